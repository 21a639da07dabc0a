package ergobench.reports.compare;

import ergobench.core.api.Estimate;
import ergobench.experiments.study.Reference;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The order of an error: its slope against the step, on logarithmic axes. */
final class Slope {
    /** The finest steps that stand clear of the noise are the ones fitted. */
    private static final int POINTS = 4;

    private static final double CLEAR = 5;

    /** Below this an error is rounding, or the reference's own. */
    private static final double SMALLEST = 1e-9;

    /** Higher terms bend the line by about this much at steps that can be afforded. */
    private static final double BEND = 0.25;

    private Slope() {}

    /** Unknown with fewer than three usable points. The error is the larger of what the noise and the scatter give. */
    static Estimate of(List<Reference.Point> errors) {
        List<Reference.Point> points = errors.stream()
                .filter(point -> Double.isFinite(point.value())
                        && point.value() > Math.max(SMALLEST, CLEAR * point.standardError()))
                .sorted(Comparator.comparingDouble(Reference.Point::at))
                .limit(POINTS)
                .toList();
        if (points.size() < 3) {
            return Estimate.UNKNOWN;
        }
        SimpleRegression line = new SimpleRegression();
        points.forEach(point -> line.addData(Math.log(point.at()), Math.log(point.value())));
        double noise = points.stream()
                .mapToDouble(point -> Math.pow(point.standardError() / point.value(), 2))
                .average()
                .orElseThrow();
        return new Estimate(line.getSlope(), Math.max(line.getSlopeStdErr(), Math.sqrt(noise / line.getXSumSquares())));
    }

    static boolean isBelow(Estimate slope, double order) {
        return slope.value() + 3 * slope.standardError() + BEND < order;
    }
}
