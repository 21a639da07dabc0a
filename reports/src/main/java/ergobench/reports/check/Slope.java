package ergobench.reports.check;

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
public final class Slope {
    /** The finest steps that stand clear of the noise are the ones fitted. */
    private static final int POINTS = 4;

    private static final double CLEAR = 5;

    /** Below this an error is rounding, or the reference's own. */
    private static final double SMALLEST = 1e-9;

    /** The usual size of c in {@link #towardsZero}, about log 2: at the largest step, the next term may well double an error or halve it. */
    private static final double USUAL_NEXT_TERM = 0.7;

    /** The terms after the next can move a fitted power by this much, however precise the points are. */
    private static final double FURTHER_TERMS = 0.2;

    private Slope() {}

    /** Empty with fewer than three usable points. The error is the larger of what the noise and the scatter give. */
    public static Optional<Estimate> of(List<OnCurve> errors) {
        List<OnCurve> points = errors.stream()
                .filter(Slope::isClearOfTheNoise)
                .sorted(Comparator.comparingDouble(OnCurve::at))
                .limit(POINTS)
                .toList();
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

    /**
     * For errors that show only at large steps, where the next term still bends the line: p from a fit of a + p log h + c h,
     * with h in units of the largest step.
     * A few points say little about c, so its usual size counts as one more point. The {@code points} begin with the smallest step. Empty with fewer than three.
     */
    public static Optional<Estimate> towardsZero(List<OnCurve> points) {
        if (points.size() < 3) {
            return Optional.empty();
        }
        RealMatrix terms = new Array2DRowRealMatrix(points.size() + 1, 3);
        RealVector logarithms = new ArrayRealVector(points.size() + 1);
        terms.setEntry(points.size(), 2, 1 / USUAL_NEXT_TERM);
        for (int i = 0; i < points.size(); i++) {
            OnCurve point = points.get(i);
            double weight = point.value() / point.standardError();
            terms.setRow(i, new double[] {
                weight,
                weight * StrictMath.log(point.at()),
                weight * point.at() / points.get(points.size() - 1).at()
            });
            logarithms.setEntry(i, weight * StrictMath.log(point.value()));
        }
        RealMatrix solution = new QRDecomposition(terms).getSolver().getInverse();
        RealVector fitted = solution.operate(logarithms);
        double scatter = terms.operate(fitted).getDistance(logarithms) / Math.sqrt(points.size() - 2);
        return Optional.of(new Estimate(
                fitted.getEntry(1),
                Math.max(1, scatter) * solution.getRowVector(1).getNorm()));
    }

    /** For a power from {@link #towardsZero} that is shown with no other allowance. */
    public static Estimate allowingForFurtherTerms(Estimate power) {
        return new Estimate(power.value(), Math.max(FURTHER_TERMS, power.standardError()));
    }

    public static boolean isClearOfTheNoise(OnCurve point) {
        return Double.isFinite(point.value()) && point.value() > Math.max(SMALLEST, CLEAR * point.standardError());
    }
}
