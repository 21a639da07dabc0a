package ergobench.experiments.run;

/** Told of work in the guessed seconds of {@link Plan#seconds}, from any thread. */
public interface Progress {
    Progress NONE = (seconds, computed) -> {};

    /** Names the work that follows. */
    default void begin(String what) {}

    /** A rough guess at the time, by the clock, that some tests and searches will take. */
    default void expect(double seconds) {}

    /** {@code computed} is false for work that was found done, or cut short by a divergence. */
    void advance(double seconds, boolean computed);
}
