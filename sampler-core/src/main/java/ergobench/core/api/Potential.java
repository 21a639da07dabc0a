package ergobench.core.api;

/**
 * An energy U(x), evaluated for all the replicas of a block at once. The target is the density ∝ exp(−U(x)/T).
 *
 * <p>Coordinate {@code c} of the replica in lane {@code r} is {@code x[c * lanes + r]}. An instance serves one thread at a time, so it may keep work arrays.
 */
public interface Potential {
    /** The number of coordinates of one replica. A block has {@code x.length / dimension()} lanes. */
    int dimension();

    /** Writes U of each replica to {@code energy}, which has one element for each lane. */
    void energy(double[] x, double[] energy);

    /** Writes ∇U to {@code gradient}, which is laid out like {@code x} and is never the same array. */
    void gradient(double[] x, double[] gradient);

    /** Writes both, for a potential that can share work between them. It counts as one call of each. */
    default void energyAndGradient(double[] x, double[] energy, double[] gradient) {
        energy(x, energy);
        gradient(x, gradient);
    }
}
