package ergobench.experiments.claim;

import ergobench.experiments.study.Claim;

/** The methods are listed from the shortest τ_int to the longest. */
public record TauIntOrder() implements ClaimRule {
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
