package ergobench.reports.rule;

import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import java.util.List;
import java.util.Optional;

/** The methods are listed from the shortest τ_int to the longest. */
record TauIntOrder(@Parameter(Per.MEANING) Optional<Per> per) implements RuleOnTauInt {
    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SEVERAL, Count.NONE, Count.ONE);
    }

    @Override
    public String condition(Claim claim) {
        return "It holds if each τ_int of " + claim.observable()
                + " is surely below the next, and fails if one is surely above the next.";
    }

    @Override
    public Judgement judgeInOneUnit(Hearing at) {
        List<String> methods = at.claim().methods();
        return judgement(at, Hearing.inOrder(methods, (a, b) -> at.below(tau(at, a), tau(at, b))), taus(at, methods));
    }
}
