package ergobench.experiments.claim;

import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import java.util.Optional;

/** The methods are listed from the shortest τ_int to the longest. */
public record TauIntOrder(@Parameter(Per.MEANING) Optional<Per> per) implements RuleOnTauInt {
    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SEVERAL, Count.NONE, Count.ONE);
    }

    @Override
    public String describe(Claim claim) {
        return "It holds if each τ_int of " + claim.observable()
                + " is surely below the next, and fails if one is surely above the next.";
    }
}
