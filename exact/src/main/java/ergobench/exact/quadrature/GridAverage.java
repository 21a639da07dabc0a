package ergobench.exact.quadrature;

import ergobench.core.api.Estimate;
import ergobench.core.api.Potential;
import ergobench.exact.survey.EvenGrid;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** An average on two even grids, with their difference as its error. Both may miss the same mode, so it needs a check. */
public final class GridAverage {
    /** A grid ends where U has risen by this many T. */
    public static final double DEPTH = 50;

    private GridAverage() {}

    /** Empty if the grids find no box for the weight, or disagree. */
    public static Optional<Estimate> of(Potential potential, double temperature, UnaryOperator<double[]> function) {
        int perAxis = potential.dimension() == 1 ? 16_000 : 400;
        double[] means = new double[2];
        double meanMagnitude = 0;
        for (int pass = 0; pass < 2; pass++) {
            Optional<EvenGrid> found =
                    EvenGrid.ifConfined(potential, temperature, DEPTH + 10 * pass, perAxis * (2 + pass) / 2);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            EvenGrid grid = found.get();
            double[] values = function.apply(grid.points);
            means[pass] = grid.mean(values);
            meanMagnitude = grid.mean(Arrays.stream(values).map(Math::abs).toArray());
        }
        double error = Math.abs(means[1] - means[0]);
        return error <= 1e-4 * meanMagnitude
                ? Optional.of(new GibbsIntegral.Mean(means[1], error, meanMagnitude).estimate())
                : Optional.empty();
    }
}
