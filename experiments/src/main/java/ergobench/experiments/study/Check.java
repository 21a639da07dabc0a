package ergobench.experiments.study;

/**
 * One comparison of a measurement with a reference.
 *
 * @param differs whether the reference is a published value that is known not to hold
 * @param threshold for a convergence time: how near the curve must stay to {@code towards}
 * @param from for a curve: points before this are left out
 */
public record Check(
        String method,
        Quantity quantity,
        String observable,
        Reference reference,
        Tolerance tolerance,
        boolean differs,
        double threshold,
        double towards,
        double from) {
    /** What is compared. */
    public enum Quantity {
        TAU_INT,
        AVERAGE,
        RELAXATION,
        CONVERGENCE_TIME,
        AUTOCORRELATION,
        HISTOGRAM;

        public Phase phase() {
            return this == RELAXATION || this == CONVERGENCE_TIME ? Phase.RELAXATION : Phase.EQUILIBRIUM;
        }

        public boolean isCurve() {
            return this == RELAXATION || this == AUTOCORRELATION || this == HISTOGRAM;
        }
    }

    /** The allowed gap is {@code sigmas} combined errors, plus {@code absolute}, plus {@code relative} times the reference. */
    public record Tolerance(double sigmas, double absolute, double relative, double maxError) {}
}
