package ergobench.core.nuts;

/**
 * Steers the step towards a mean acceptance δ, after Hoffman and Gelman and with Stan's constants. After the nth acceptance a:
 *
 * <pre>
 *   miss    += (δ − a − miss) / (n + 10)
 *   log step = log(10 × first step) − miss √n / 0.05
 *   average += (log step − average) n^−0.75
 * </pre>
 */
final class DualAveraging {
    private final double target;
    private final double centre;
    private double count;
    private double miss;
    private double average;

    DualAveraging(double target, double firstStep) {
        this.target = target;
        centre = StrictMath.log(10 * firstStep);
        average = StrictMath.log(firstStep);
    }

    /** Returns the step to try next. */
    double learn(double acceptance) {
        count++;
        miss += (target - acceptance - miss) / (count + 10);
        double logStep = centre - miss * Math.sqrt(count) / 0.05;
        average += (logStep - average) * StrictMath.pow(count, -0.75);
        return StrictMath.exp(logStep);
    }

    /** The step to keep. */
    double finalStep() {
        return StrictMath.exp(average);
    }
}
