package ergobench.core.api;

/** What a {@link Sampler} is given for one block. */
public interface Setting {
    /** The target's potential. Its calls are counted as the sampler's cost. */
    Potential potential();

    double temperature();

    /** The step size. */
    double dt();

    int lanes();

    Noise noise();

    /** Counts one rejected proposal of the replica in this lane. */
    void countRejection(int lane);
}
