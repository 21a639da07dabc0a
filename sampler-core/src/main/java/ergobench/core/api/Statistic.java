package ergobench.core.api;

/** Something that a sampler says about its own work, such as its acceptance. The report shows its mean after the burn-in. */
@FunctionalInterface
public interface Statistic {
    /** Adds one value for the replica in this lane. To count events, add 1 when one happens and 0 when it does not. */
    void add(int lane, double value);
}
