package ergobench.experiments.load;

/** What one study may ask for: well above real use, and refused at once. */
final class Limits {
    static final int STUDY_BYTES = 1 << 20;
    static final int REFERENCE_BYTES = 1 << 23;
    static final int METHODS = 1000;
    static final int CHECKS = 5000;
    static final int OBSERVABLES = 32;
    static final int REPLICAS = 10_000_000;
    static final int DATA_BYTES = 1 << 26;
    static final int DATA_ROWS = 1_000_000;
    static final int DATA_NUMBERS = 4_000_000;
    static final int DRAWN_NUMBERS = 10_000_000;
    static final int SCORED_REPLICAS = 16_384;
    static final int SCORED_QUANTITIES = 10_000;
    static final int TEMPERATURES = 64;
    static final int COMPARED_TARGETS = 16;
    static final int BINS = 1000;
    static final int WINDOWS = 100_000;
    static final double STEPS = 1e12;

    private Limits() {}
}
