package ergobench.core.markov;

/** Counts steps in a span of time, without being fooled by rounding: 0.3 / 1e-4 is 2999.9999999999995. */
public final class Steps {
    private Steps() {}

    /** Whether {@code span} is a whole number of steps. Only a span of exactly 0 counts as zero steps. */
    public static boolean fit(double span, double step) {
        double quotient = span / step;
        return span >= 0 && step > 0 && Math.abs(quotient - Math.rint(quotient)) <= 1e-13 * quotient;
    }

    public static long count(double span, double step) {
        if (!fit(span, step)) {
            throw new IllegalArgumentException("a time of " + span + " is not a whole number of steps of " + step);
        }
        return Math.round(span / step);
    }
}
