package ergobench.core.api;

/**
 * A scheme for dx = p/m dt, dp = −∇U(x) dt. HMC is exact only with one that is reversible and preserves volume.
 * Work arrays belong in {@link #bind}.
 */
public interface HamiltonianIntegrator {
    /** The order that the scheme claims for its energy error. A comparison measures it. */
    int order();

    /** Prepares steps of length {@code h} for one block. */
    Step bind(Potential potential, double mass, double h);

    /** One step of a block. */
    @FunctionalInterface
    interface Step {
        /**
         * Advances position and momentum in place. {@code gradient} starts as ∇U(position) and is carried from step to
         * step, so a scheme that leaves it up to date saves a gradient call. Others may use it as a work array.
         */
        void advance(double[] position, double[] momentum, double[] gradient);
    }
}
