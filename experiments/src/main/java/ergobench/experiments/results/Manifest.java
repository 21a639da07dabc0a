package ergobench.experiments.results;

import ergobench.experiments.study.Study;
import java.util.Map;

/**
 * What is stored beside the measurements.
 *
 * @param numerics rises with any change to the bits of a result
 * @param fingerprint a digest of all the measurements
 * @param files the digest of each file of measurements
 */
public record Manifest(
        int format,
        int numerics,
        String fingerprint,
        Map<String, String> files,
        String command,
        Work cost,
        Environment environment,
        Study study) {
    public static final int FORMAT = 1;
    public static final int NUMERICS = 1;

    /** {@code reused} blocks were found on disk; {@code damaged} ones were found there and computed again. */
    public record Work(double seconds, int threads, int blocks, int reused, int damaged, double coordinateSteps) {}
}
