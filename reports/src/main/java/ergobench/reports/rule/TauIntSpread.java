package ergobench.reports.rule;

import ergobench.core.api.Estimate;
import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Contest;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** τ_int depends on the choice among the methods. */
record TauIntSpread(
        @Parameter(value = "The ratio of the longest τ_int to the shortest that counts.", least = 1)
        double factor,

        @Parameter(Per.MEANING) Optional<Per> per)
        implements RuleOnTauInt {
    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SEVERAL, Count.NONE, Count.ONE);
    }

    @Override
    public String condition(Claim claim) {
        return "It holds if the longest τ_int of " + claim.observable() + " is surely more than "
                + Numbers.exact(factor) + " times the shortest, and fails if it is surely less.";
    }

    /** Methods whose τ_int is hidden could only widen the spread, so with them the claim cannot fail. */
    @Override
    public Judgement judgeInOneUnit(Hearing at) {
        List<String> methods = at.claim().methods();
        List<Estimate> known = methods.stream()
                .map(method -> tau(at, method))
                .filter(tau -> tau.value() > 0)
                .sorted(Comparator.comparingDouble(Estimate::value))
                .toList();
        Decision outcome = known.size() < 2
                ? Decision.CANNOT_BE_TOLD
                : at.above(Contest.ratio(known.get(known.size() - 1), known.get(0)), factor);
        return judgement(
                at,
                Decision.decide(outcome == Decision.HOLDS, outcome == Decision.FAILS && known.size() == methods.size()),
                taus(at, methods));
    }
}
