package ergobench.exact.hmc;

import ergobench.core.api.State;
import ergobench.exact.HmcChain;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.Problem;
import ergobench.exact.math.PointLists;
import ergobench.exact.math.Vectors;
import ergobench.exact.survey.EvenGrid;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * One transition of HMC as a matrix P on a grid of x, such that P f is the mean of f after it:
 *
 * <pre>
 *   (P f)(x) = ∫ dp N(p) [a f(X) + (1 − a) f(x)]
 * </pre>
 *
 * X is the end of the trajectory from (x, p), and a its chance of acceptance. f(X) is interpolated between the grid's points.
 * The leapfrog steps are written out here, so that the answer shares no code with the sampler that it is to check.
 */
public final class HmcMatrix {
    /** The grid ends where U has risen by this many T, and the momenta where their energy has. */
    private static final double DEPTH = 30;

    private static final int POINTS_OF_INTERPOLATION = 6;

    /** Of the density's total weight, and of the observable's standard deviation. */
    private static final double MISMATCH = 1e-4;

    private final Problem problem;
    private final HmcChain chain;
    private final EvenGrid grid;
    private final int size;
    private final double[] observed;
    private final DMatrixRMaj transition;

    public HmcMatrix(Problem problem, HmcChain chain, int size) {
        this.problem = problem;
        this.chain = chain;
        this.size = size;
        grid = new EvenGrid(problem.target(), problem.temperature(), DEPTH, size);
        observed = observe(grid.points);
        transition = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            Departure row = rowFrom(grid.points[i]);
            System.arraycopy(row.moves.data, 0, transition.data, i * size, size);
            transition.add(i, i, row.stays);
        }
    }

    /** From one point: the weight of each of the grid's points among the accepted ends, and the chance of a rejection. */
    private record Departure(DMatrixRMaj moves, double stays) {}

    public boolean seesTheDensity(double trueLogWeight, double trueMean) {
        double logWeight =
                StrictMath.log(grid.totalWeight() * grid.cellVolume) - grid.leastEnergy / problem.temperature();
        return Math.abs(logWeight - trueLogWeight) <= MISMATCH
                && Math.abs(grid.mean(observed) - trueMean) <= MISMATCH * deviation();
    }

    public double deviation() {
        return Math.sqrt(covariance(centred()));
    }

    /** 1 + ρ₁ + ρ₂ + … = ⟨f (1 − P)⁻¹ f⟩ / ⟨f²⟩, for f with the mean 0. Adding the mean to 1 − P makes it invertible. With thinning, a power of P stands for P. */
    public double sumOfAutocorrelations(long thinning) {
        DMatrixRMaj betweenSamples = power(thinning);
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        double total = grid.totalWeight();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix.set(i, j, (i == j ? 1 : 0) - betweenSamples.get(i, j) + grid.weights[j] / total);
            }
        }
        DMatrixRMaj solution = new DMatrixRMaj(size, 1);
        if (!CommonOps_DDRM.solve(matrix, DMatrixRMaj.wrap(size, 1, centred()), solution)) {
            throw new NoExactAnswer("the chain does not mix");
        }
        return covariance(solution.data) / covariance(centred());
    }

    private DMatrixRMaj power(long exponent) {
        if (exponent == 1) {
            return transition;
        }
        DMatrixRMaj half = power(exponent / 2);
        DMatrixRMaj square = CommonOps_DDRM.mult(half, half, null);
        return exponent % 2 == 0 ? square : CommonOps_DDRM.mult(square, transition, null);
    }

    /** The mean of the observable after 0, 1, … transitions from one point, which need not be one of the grid's. */
    public double[] meansAfterEachTransition(double start, int transitions) {
        if (start < grid.points[0] || start > grid.points[size - 1]) {
            throw new NoExactAnswer("the start lies too far out in the density's tail");
        }
        Departure first = rowFrom(start);
        double[] means = new double[transitions + 1];
        means[0] = observe(filled(start))[0];
        DMatrixRMaj onTheGrid = DMatrixRMaj.wrap(size, 1, observed);
        for (int n = 1; n <= transitions; n++) {
            means[n] = Vectors.dot(first.moves.data, onTheGrid.data) + first.stays * means[n - 1];
            onTheGrid = CommonOps_DDRM.mult(transition, onTheGrid, null);
        }
        return means;
    }

    private Departure rowFrom(double start) {
        double temperature = problem.temperature();
        double fastest = Math.sqrt(2 * DEPTH * chain.mass() * temperature);
        double[] drawn = EvenGrid.midpoints(-fastest, fastest, size);
        double[] x = filled(start);
        double[] p = drawn.clone();
        double energyAtTheStart = PointLists.energies(problem.target(), x)[0];
        leapfrog(x, p);
        double[] energy = PointLists.energies(problem.target(), x);
        double[] moves = new double[size];
        double total = 0;
        double accepted = 0;
        for (int k = 0; k < size; k++) {
            double weight = StrictMath.exp(-kinetic(drawn[k]) / temperature);
            double rise = energy[k] + kinetic(p[k]) - energyAtTheStart - kinetic(drawn[k]);
            total += weight;
            // An end beyond the grid has no weight to speak of, and counts as rejected.
            if (x[k] >= grid.points[0] && x[k] <= grid.points[size - 1] && Double.isFinite(rise)) {
                double chance = Math.min(1, StrictMath.exp(-rise / temperature));
                spread(x[k], weight * chance, moves);
                accepted += weight * chance;
            }
        }
        DMatrixRMaj shares = DMatrixRMaj.wrap(1, size, moves);
        CommonOps_DDRM.divide(shares, total);
        return new Departure(shares, 1 - accepted / total);
    }

    private void leapfrog(double[] x, double[] p) {
        double h = chain.dt();
        double[] gradient = new double[size];
        problem.target().gradient(x, gradient);
        for (long step = 0; step < chain.steps(); step++) {
            for (int k = 0; k < size; k++) {
                p[k] -= h / 2 * gradient[k];
                x[k] += h / chain.mass() * p[k];
            }
            problem.target().gradient(x, gradient);
            for (int k = 0; k < size; k++) {
                p[k] -= h / 2 * gradient[k];
            }
        }
    }

    /** Shares a weight at x among the nearest points, by Lagrange's formula. */
    private void spread(double x, double weight, double[] row) {
        double place = (x - grid.points[0]) / grid.cellVolume;
        int first =
                Math.max(0, Math.min(size - POINTS_OF_INTERPOLATION, (int) place - POINTS_OF_INTERPOLATION / 2 + 1));
        for (int j = first; j < first + POINTS_OF_INTERPOLATION; j++) {
            double share = weight;
            for (int other = first; other < first + POINTS_OF_INTERPOLATION; other++) {
                share *= other == j ? 1 : (place - other) / (j - other);
            }
            row[j] += share;
        }
    }

    private double kinetic(double momentum) {
        return momentum * momentum / (2 * chain.mass());
    }

    private double[] filled(double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    private double[] observe(double[] points) {
        double[] values = new double[size];
        problem.observable().measure(new State(points, new double[0]), values);
        return values;
    }

    private double[] centred() {
        double mean = grid.mean(observed);
        return Arrays.stream(observed).map(value -> value - mean).toArray();
    }

    /** With the observable. */
    private double covariance(double[] values) {
        double[] products = centred();
        Arrays.setAll(products, i -> products[i] * values[i]);
        return grid.mean(products);
    }
}
