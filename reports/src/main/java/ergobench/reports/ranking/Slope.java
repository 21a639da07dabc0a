package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.study.Reference.OnCurve;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The order of an error: its slope against the step, on logarithmic axes. */
final class Slope {
    /** The finest steps that stand clear of the noise are the ones fitted. */
    private static final int POINTS = 4;

    private static final double CLEAR = 5;

    /** Below this an error is rounding, or the reference's own. */
    private static final double SMALLEST = 1e-9;

    private Slope() {}

    /** Empty with fewer than three usable points. The error is the larger of what the noise and the scatter give. */
    static Optional<Estimate> of(List<OnCurve> errors) {
        List<OnCurve> points = errors.stream()
                .filter(Slope::isClearOfTheNoise)
                .sorted(Comparator.comparingDouble(OnCurve::at))
                .limit(POINTS)
                .toList();
        return ofAll(points);
    }

    static Optional<Estimate> ofAll(List<OnCurve> points) {
        if (points.size() < 3) {
            return Optional.empty();
        }
        SimpleRegression line = new SimpleRegression();
        points.forEach(point -> line.addData(StrictMath.log(point.at()), StrictMath.log(point.value())));
        double noise = points.stream()
                        .mapToDouble(point -> StrictMath.pow(point.standardError() / point.value(), 2))
                        .reduce(0, Double::sum)
                / points.size();
        return Optional.of(new Estimate(
                line.getSlope(), Math.max(line.getSlopeStdErr(), Math.sqrt(noise / line.getXSumSquares()))));
    }

    static boolean isClearOfTheNoise(OnCurve point) {
        return Double.isFinite(point.value()) && point.value() > Math.max(SMALLEST, CLEAR * point.standardError());
    }
}
