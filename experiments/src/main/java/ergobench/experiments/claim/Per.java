package ergobench.experiments.claim;

/** What τ_int is counted in. */
public enum Per {
    TIME("simulated time"),
    TRANSITION("transitions"),
    GRADIENT_CALL("gradient calls");

    static final String MEANING = "What τ_int is counted in. The default is time.";

    private final String unit;

    Per(String unit) {
        this.unit = unit;
    }

    /** Such as "transitions". */
    public String unit() {
        return unit;
    }
}
