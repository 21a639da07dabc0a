package ergobench.core.potential;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Potential;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The Gaussian in which coordinates i and j have the correlation ρ^|i − j|. With u for x over its standard deviation:
 *
 * <pre>
 *   U = u₁²/2 + Σ (uᵢ − ρ uᵢ₋₁)² / (2 (1 − ρ²))
 * </pre>
 *
 * So ∇U is a tridiagonal matrix times x, and U = x·∇U/2.
 */
public final class CorrelatedGaussian implements Potential {
    private final Gaussian marginals;
    private final double correlation;
    private final WorkArray neighbours = new WorkArray();
    private final WorkArray slopes = new WorkArray();

    // The matrix's three diagonals, for each element of a block.
    private double[] own = new double[0];
    private double[] below = own;
    private double[] above = own;

    /** Each coordinate has the variance that it has in {@code marginals}. */
    public CorrelatedGaussian(Gaussian marginals, double correlation) {
        this.marginals = marginals;
        this.correlation = correlation;
    }

    public Gaussian marginals() {
        return marginals;
    }

    /** At T = 1. Coordinates count from 0. */
    public double covariance(int i, int j) {
        return i == j
                ? marginals.variance(i)
                : StrictMath.pow(correlation, Math.abs(i - j)) * deviation(i) * deviation(j);
    }

    @Override
    public int dimension() {
        return marginals.dimension();
    }

    @Override
    public void energy(double[] x, double[] energy) {
        double[] work = slopes.ofLength(x.length);
        gradient(x, work);
        halfOfTheProduct(x, work, energy);
    }

    @Override
    public void energyAndGradient(double[] x, double[] energy, double[] gradient) {
        gradient(x, gradient);
        halfOfTheProduct(x, gradient, energy);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        int lanes = x.length / dimension();
        if (own.length != x.length) {
            own = forEachElement(lanes, row -> precision(row, row));
            below = forEachElement(lanes, row -> precision(row, row - 1));
            above = forEachElement(lanes, row -> precision(row, row + 1));
        }
        // The end rows have no neighbour, and meet a factor of 0.
        double[] shifted = neighbours.ofLength(x.length);
        ARITHMETIC.multiply(own, x, gradient);
        System.arraycopy(x, 0, shifted, 0, lanes);
        System.arraycopy(x, 0, shifted, lanes, x.length - lanes);
        ARITHMETIC.addProducts(below, shifted, gradient);
        System.arraycopy(x, lanes, shifted, 0, x.length - lanes);
        ARITHMETIC.addProducts(above, shifted, gradient);
    }

    private void halfOfTheProduct(double[] x, double[] gradient, double[] energy) {
        double[] products = neighbours.ofLength(x.length);
        ARITHMETIC.multiply(x, gradient, products);
        BuiltInObservables.sumOfRows(products, energy);
        ARITHMETIC.scale(0.5, energy, energy);
    }

    private double[] forEachElement(int lanes, IntToDoubleFunction ofTheRow) {
        double[] block = new double[lanes * dimension()];
        for (int row = 0; row < dimension(); row++) {
            Arrays.fill(block, row * lanes, (row + 1) * lanes, ofTheRow.applyAsDouble(row));
        }
        return block;
    }

    /** For a row and itself or a neighbour. There is no coupling past the ends. */
    private double precision(int row, int column) {
        if (column < 0 || column >= dimension()) {
            return 0;
        }
        int neighbourCount = (row > 0 ? 1 : 0) + (row < dimension() - 1 ? 1 : 0);
        double entry = row == column ? 1 + (neighbourCount - 1) * correlation * correlation : -correlation;
        return entry / ((1 - correlation * correlation) * deviation(row) * deviation(column));
    }

    private double deviation(int row) {
        return Math.sqrt(marginals.variance(row));
    }
}
