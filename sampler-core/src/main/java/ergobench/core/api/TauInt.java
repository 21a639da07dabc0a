package ergobench.core.api;

/**
 * The integrated autocorrelation time: the integral of the normalised autocorrelation ρ from 0 to ∞. For samples Δ apart
 * it is Δ(½ + Σρ), so independent samples give Δ/2.
 *
 * @param estimate unknown unless the status is {@code OK}
 * @param durationNeeded for {@code TOO_SHORT}, the least that each chain must last; otherwise NaN
 */
public record TauInt(Status status, Estimate estimate, double durationNeeded) {
    /** Whether there is an estimate, and if not, why. */
    public enum Status {
        OK,
        /** A chain is shorter than 50 times the decay of |ρ|, or the chains disagree. */
        TOO_SHORT,
        /** The values do not vary beyond their last bits. */
        CONSTANT,
        DIVERGED
    }
}
