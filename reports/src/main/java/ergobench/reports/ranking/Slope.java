package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.study.Reference.OnCurve;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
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

    /**
     * For errors that show only at large steps, where the next term still bends the line. Of two estimates it takes the surer: p from a fit of
     * a + p log h + c h, or the straight slope, whose error then includes its distance from that p.
     */
    static Optional<Estimate> towardsZero(List<OnCurve> points) {
        return ofAll(points).map(straight -> {
            Estimate bent = withTheNextTerm(points);
            double error = StrictMath.hypot(straight.standardError(), straight.value() - bent.value());
            return error < bent.standardError() ? new Estimate(straight.value(), error) : bent;
        });
    }

    private static Estimate withTheNextTerm(List<OnCurve> points) {
        RealMatrix terms = new Array2DRowRealMatrix(points.size(), 3);
        RealVector logarithms = new ArrayRealVector(points.size());
        for (int i = 0; i < points.size(); i++) {
            OnCurve point = points.get(i);
            double weight = point.value() / point.standardError();
            terms.setRow(i, new double[] {
                weight,
                weight * StrictMath.log(point.at()),
                weight * point.at() / points.get(0).at()
            });
            logarithms.setEntry(i, weight * StrictMath.log(point.value()));
        }
        RealMatrix solution = new QRDecomposition(terms).getSolver().getInverse();
        RealVector fitted = solution.operate(logarithms);
        double scatter = terms.operate(fitted).getDistance(logarithms) / Math.sqrt(Math.max(1, points.size() - 3));
        return new Estimate(
                fitted.getEntry(1),
                Math.max(1, scatter) * solution.getRowVector(1).getNorm());
    }

    private static Optional<Estimate> ofAll(List<OnCurve> points) {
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
