package ergobench.reports.exact;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.api.Potential;
import ergobench.core.api.State;
import ergobench.core.kernel.Kernels;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** Averages over the Gibbs density. The error is the change between two grids. */
final class Quadrature {
    private static final double DEPTH = 50;
    private static final int POINTS_IN_BIN = 512;

    private Quadrature() {}

    static Estimate average(Model model) {
        Potential joint = model.observesY() ? pair(model.target(), requireNonNull(model.auxiliary())) : model.target();
        int perAxis = joint.dimension() == 1 ? 16_000 : 400;
        double[] means = new double[2];
        double size = 0;
        for (int pass = 0; pass < 2; pass++) {
            Grid grid = new Grid(joint, model.temperature(), DEPTH + 10 * pass, perAxis * (2 + pass) / 2);
            double[] values = new double[grid.weights.length];
            model.observable()
                    .measure(model.observesY() ? halves(grid.points) : new State(grid.points, new double[0]), values);
            means[pass] = grid.mean(values);
            size = grid.mean(Arrays.stream(values).map(Math::abs).toArray());
        }
        double error = Math.abs(means[1] - means[0]);
        if (!(error <= 1e-4 * size)) {
            throw new NoExactAnswer("the quadrature has not converged");
        }
        // An average that symmetry makes zero should read as zero.
        return new Estimate(Math.abs(means[1]) < 1e-12 * size ? 0 : means[1], error);
    }

    /** The mean density of x between two values. */
    static DoubleBinaryOperator density(Potential target, double temperature) {
        Grid grid = new Grid(target, temperature, DEPTH, 24_000);
        double area = grid.total() * grid.cell;
        return (from, to) -> Arrays.stream(Grid.energies(target, Grid.axis(from, to, POINTS_IN_BIN)))
                        .map(u -> StrictMath.exp((grid.leastEnergy - u) / temperature))
                        .reduce(0, Double::sum)
                / (POINTS_IN_BIN * area);
    }

    private static State halves(double[] points) {
        return new State(
                Arrays.copyOf(points, points.length / 2), Arrays.copyOfRange(points, points.length / 2, points.length));
    }

    /** H_x(x) + H_y(y), as one potential in two coordinates. */
    private static Potential pair(Potential first, Potential second) {
        return new Potential() {
            @Override
            public int dimension() {
                return 2;
            }

            @Override
            public void energy(double[] points, double[] energy) {
                State z = halves(points);
                first.energy(z.x(), energy);
                Kernels.ARITHMETIC.addScaled(energy, 1, Grid.energies(second, z.y()), energy);
            }

            @Override
            public void gradient(double[] points, double[] gradient) {
                throw new UnsupportedOperationException("quadrature needs energies only");
            }
        };
    }
}
