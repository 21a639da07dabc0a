package ergobench.experiments.claim;

import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import ergobench.experiments.text.Numbers;
import java.util.Optional;

/** τ_int depends on the choice among the methods. */
public record TauIntSpread(
        @Parameter(value = "The ratio of the longest τ_int to the shortest that counts.", required = true, least = 1)
        double factor,

        @Parameter(Per.MEANING) Optional<Per> per)
        implements RuleOnTauInt {
    public TauIntSpread() {
        this(1, Optional.empty());
    }

    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SEVERAL, Count.NONE, Count.ONE);
    }

    @Override
    public String describe(Claim claim) {
        return "It holds if the longest τ_int of " + claim.observable() + " is surely more than "
                + Numbers.exact(factor) + " times the shortest, and fails if it is surely less.";
    }
}
