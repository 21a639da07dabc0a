package ergobench.reports.check;

/** The outcome of a check. */
public enum Verdict {
    PASS,
    FAIL,
    /** There is no measurement or no reference, or the measurement is too noisy to say. */
    INCONCLUSIVE,
    /** The measurement disagrees with a published value, as the study expects. */
    DIFFERS;

    public boolean holds() {
        return this == PASS || this == DIFFERS;
    }
}
