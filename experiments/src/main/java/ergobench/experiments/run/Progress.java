package ergobench.experiments.run;

/** Told of work in the guessed seconds of {@link Plan#seconds}, from any thread. */
public interface Progress {
    Progress NONE = (seconds, computed) -> {};

    /** Names the work that follows. */
    default void begin(String what) {}

    /** {@code computed} is false for work that was found done, or cut short by a divergence. */
    void advance(double seconds, boolean computed);

    /** For work of so many {@code seconds}, which is to count as {@code total}. What was found done has no share in either. */
    default Progress rescaled(double total, double seconds) {
        return (done, computed) -> advance(computed && seconds > 0 ? total * done / seconds : 0, true);
    }
}
