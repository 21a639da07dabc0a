package ergobench.core.api;

/** Random numbers for a block. Each lane has a stream of its own, fixed by the seed, the method and the replica. */
public interface Noise {
    /** Fills an array of whole rows of lanes with independent Gaussians of mean 0. */
    void gaussian(double[] values, double standardDeviation);

    /** Fills an array of whole rows of lanes with independent uniform numbers in (0, 1]. */
    void uniform(double[] values);

    /**
     * Fills x and y with the next Gaussian increments of the Brownian path that drives the dynamics. When strong order
     * is measured, these are the draws that all step sizes share.
     */
    void kick(State kick, double standardDeviation);

    /** Fills x and y with the space-time Lévy areas that go with the last kick, given that kick's standard deviation. */
    default void area(State area, double deviationOfTheKick) {
        kick(area, deviationOfTheKick / Math.sqrt(12));
    }
}
