package ergobench.core.api;

/** One number for each replica. An instance serves one thread at a time, so it may keep work arrays. */
@FunctionalInterface
public interface Observable {
    /** Writes the value of each replica to {@code values}, which has one element for each lane. */
    void measure(State state, double[] values);
}
