package ergobench.exact;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.api.Potential;
import ergobench.core.api.State;
import ergobench.core.kernel.Kernels;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** Averages over the Gibbs density. The error is the change between two grids. */
public final class Quadrature {
    /** A grid ends where U has risen by this many T. */
    private static final double DEPTH = 50;

    private static final int POINTS_IN_BIN = 512;

    private Quadrature() {}

    public static Estimate average(Problem problem) {
        Potential joint = problem.observesY()
                ? jointEnergy(problem.target(), requireNonNull(problem.auxiliary()))
                : problem.target();
        int perAxis = joint.dimension() == 1 ? 16_000 : 400;
        double[] means = new double[2];
        double meanMagnitude = 0;
        for (int pass = 0; pass < 2; pass++) {
            Grid grid = new Grid(joint, problem.temperature(), DEPTH + 10 * pass, perAxis * (2 + pass) / 2);
            double[] values = new double[grid.weights.length];
            State points = problem.observesY() ? splitIntoXAndY(grid.points) : new State(grid.points, new double[0]);
            problem.observable().measure(points, values);
            means[pass] = grid.mean(values);
            meanMagnitude = grid.mean(Arrays.stream(values).map(Math::abs).toArray());
        }
        double error = Math.abs(means[1] - means[0]);
        if (!(error <= 1e-4 * meanMagnitude)) {
            throw new NoExactAnswer("the quadrature has not converged");
        }
        // An average that symmetry makes zero should read as zero.
        return new Estimate(Math.abs(means[1]) < 1e-12 * meanMagnitude ? 0 : means[1], error);
    }

    /** The mean density of x between two values, for a target in one variable. */
    public static DoubleBinaryOperator density(Potential target, double temperature, Evidence evidence) {
        Problem.requireOneVariable(target);
        Grid grid = new Grid(target, temperature, DEPTH, 24_000);
        double area = grid.totalWeight() * grid.cellVolume;
        return (from, to) -> {
            double weight = 0;
            for (double energy : Grid.energies(target, Grid.midpoints(from, to, POINTS_IN_BIN))) {
                weight += StrictMath.exp((grid.leastEnergy - energy) / temperature);
            }
            return weight / (POINTS_IN_BIN * area);
        };
    }

    private static State splitIntoXAndY(double[] points) {
        return new State(
                Arrays.copyOf(points, points.length / 2), Arrays.copyOfRange(points, points.length / 2, points.length));
    }

    /** H_x(x) + H_y(y), as one potential in two coordinates. */
    private static Potential jointEnergy(Potential first, Potential second) {
        return new Potential() {
            @Override
            public int dimension() {
                return 2;
            }

            @Override
            public void energy(double[] points, double[] energy) {
                State z = splitIntoXAndY(points);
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
