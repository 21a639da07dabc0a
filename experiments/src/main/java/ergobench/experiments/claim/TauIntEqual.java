package ergobench.experiments.claim;

import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import ergobench.experiments.text.Numbers;
import java.util.Optional;

/** The methods have the τ_int of the one that they are compared with. */
public record TauIntEqual(
        @Parameter(
                value = "The largest standard error of a ratio that can show an agreement.",
                required = true,
                positive = true)
        double maxError,

        @Parameter(Per.MEANING) Optional<Per> per)
        implements RuleOnTauInt {
    public TauIntEqual() {
        this(1, Optional.empty());
    }

    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SOME, Count.ONE, Count.ONE);
    }

    @Override
    public String describe(Claim claim) {
        return "It fails if a ratio of the τ_int of " + claim.observable()
                + " is surely not 1. It holds if none is, and each is known to " + Numbers.exact(maxError) + ".";
    }
}
