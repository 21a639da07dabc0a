package ergobench.reports.check;

/** The outcome of a check. */
public enum Verdict {
    PASS,
    FAIL,
    /** The run is stuck, too short, diverged or too noisy to say, or there is no reference. */
    INCONCLUSIVE,
    /** The measurement disagrees with a published value, as the study expects. */
    DIFFERS;

    public boolean holds() {
        return this == PASS || this == DIFFERS;
    }
}
