package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.experiments.study.Check;
import ergobench.experiments.text.Numbers;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * How far a measurement may lie from its reference. {@code sigmas} fixes a false-alarm rate, that of a Gaussian. The
 * number of standard errors is raised to keep that rate where the error is itself estimated from few replicas, and where
 * many points are compared.
 */
record AllowedGap(Check.Tolerance tolerance, double standardErrors) {
    /** Past this, the Gaussian's tail is too small to compute with. */
    private static final double LARGEST_SIGMAS = 20;

    static AllowedGap of(Check.Tolerance tolerance, int independentValues, int points) {
        if (tolerance.sigmas() == 0 || tolerance.sigmas() > LARGEST_SIGMAS) {
            return new AllowedGap(tolerance, tolerance.sigmas());
        }
        double tail = NormalDistribution.of(0, 1).survivalProbability(tolerance.sigmas()) / points;
        // Rounded, because the last bits of a library's special functions differ between machines.
        return new AllowedGap(
                tolerance,
                Numbers.round(
                        TDistribution.of(Math.max(1, independentValues - 1)).inverseSurvivalProbability(tail), 3));
    }

    /** Whether the errors rest on so few replicas that the limit has more than doubled, and would let almost anything pass. */
    static boolean isTooWide(Check.Tolerance tolerance, int independentValues, int points) {
        return independentValues < 2
                || of(tolerance, independentValues, points).standardErrors
                        > 2 * of(tolerance, 1_000_000, points).standardErrors;
    }

    double between(Estimate measured, Estimate reference) {
        return standardErrors * StrictMath.hypot(measured.standardError(), reference.standardError())
                + fixed(reference.value());
    }

    static String describe(double gap, double allowed) {
        return "off by " + Numbers.brief(gap, 2) + " where " + Numbers.brief(allowed, 2) + " is allowed";
    }

    double fixed(double reference) {
        return tolerance.absolute() + tolerance.relative() * Math.abs(reference);
    }
}
