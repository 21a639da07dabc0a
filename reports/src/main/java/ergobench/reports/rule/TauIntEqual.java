package ergobench.reports.rule;

import ergobench.core.api.Estimate;
import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Contest;
import java.util.Optional;

/** The methods have the τ_int of the one that they are compared with. */
record TauIntEqual(
        @Parameter(value = "The largest standard error of a ratio that can show an agreement.", positive = true)
        double maxError,

        @Parameter(Per.MEANING) Optional<Per> per)
        implements RuleOnTauInt {
    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SOME, Count.ONE, Count.ONE);
    }

    @Override
    public String condition(Claim claim) {
        return "It fails if a ratio of the τ_int of " + claim.observable()
                + " is surely not 1. It holds if none is, and each is known to " + Numbers.exact(maxError) + ".";
    }

    @Override
    public Judgement judgeInOneUnit(Hearing at) {
        Estimate other = tau(at, at.claim().against().get(0));
        Decision outcome = Decision.ofParts(at.claim().methods().stream().map(method -> {
            Estimate ratio = Contest.ratio(tau(at, method), other);
            Estimate gap = new Estimate(Math.abs(ratio.value() - 1), ratio.standardError());
            return Decision.ofAgreement(at.above(gap, 0), ratio.standardError() < maxError);
        }));
        return judgement(at, outcome, taus(at, at.claim().everyMethod()));
    }
}
