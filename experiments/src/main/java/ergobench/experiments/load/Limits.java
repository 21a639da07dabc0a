package ergobench.experiments.load;

/** What one study may ask for: well above real use, and refused at once. */
public final class Limits {
    static final int STUDY_BYTES = 1 << 20;
    public static final int REFERENCE_BYTES = 1 << 23;
    public static final int METHODS = 1000;
    public static final int CHECKS = 5000;
    public static final int OBSERVABLES = 32;
    public static final int REPLICAS = 10_000_000;
    static final int DATA_BYTES = 1 << 26;
    public static final int DATA_ROWS = 1_000_000;
    public static final int DATA_NUMBERS = 4_000_000;
    public static final int DRAWN_NUMBERS = 10_000_000;
    public static final int SCORED_REPLICAS = 16_384;
    public static final int SCORED_QUANTITIES = 10_000;
    public static final int TEMPERATURES = 64;
    public static final int COMPARED_TARGETS = 16;
    public static final int BINS = 1000;
    public static final int WINDOWS = 100_000;
    public static final double STEPS = 1e12;

    private Limits() {}
}
