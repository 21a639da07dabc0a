package ergobench.reports.rule;

/** What τ_int is counted in. */
public enum Per {
    TIME("simulated time"),
    TRANSITION("transitions"),
    GRADIENT_CALL("gradient calls");

    static final String MEANING = "What τ_int is counted in. The default is time.";

    private final String inWords;

    Per(String inWords) {
        this.inWords = inWords;
    }

    /** Such as "transitions". */
    public String inWords() {
        return inWords;
    }
}
