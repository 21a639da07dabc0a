package ergobench.core.potential;

import static ergobench.core.kernel.Kernels.FUNCTIONS;

import ergobench.core.api.Potential;
import ergobench.core.kernel.Kernels;
import java.util.Arrays;

/**
 * Neal's funnel, U = θ²/18 + Σ (z² exp(−θ) + θ)/2. The first coordinate is θ, and the others are the z. At T = 1, θ has
 * the variance 9, and each z has the variance exp θ.
 */
public final class Funnel implements Potential {
    public static final double VARIANCE_OF_THETA = 9;

    private final int dimension;

    /** One for each lane, padded for the kernel. */
    private double[] minusTheta = new double[0];

    private double[] precision = new double[0];

    /** These two are laid out like a block. Copies line rows up, as the JIT vectorises only loops with one index. */
    private double[] scratch = new double[0];

    private double[] squares = new double[0];

    public Funnel(int dimension) {
        if (dimension < 2) {
            throw new IllegalArgumentException("the funnel needs a dimension of at least 2");
        }
        this.dimension = dimension;
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public void energy(double[] x, double[] energy) {
        prepare(x);
        takeSlopesAndSquares(x, scratch);
        for (int lane = 0; lane < energy.length; lane++) {
            double theta = x[lane];
            energy[lane] = 0.5 * (theta * theta / VARIANCE_OF_THETA + squares[lane] + (dimension - 1) * theta);
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        prepare(x);
        takeSlopesAndSquares(x, gradient);
        int lanes = x.length / dimension;
        double count = dimension - 1;
        for (int lane = 0; lane < lanes; lane++) {
            gradient[lane] = x[lane] / VARIANCE_OF_THETA + 0.5 * (count - squares[lane]);
        }
    }

    private void prepare(double[] x) {
        if (squares.length != x.length) {
            minusTheta = new double[Kernels.lanesFor(x.length / dimension)];
            precision = new double[minusTheta.length];
            scratch = new double[x.length];
            squares = new double[x.length];
        }
    }

    /** Writes z exp(−θ) to the rows of the z in {@code out}, and Σ z² exp(−θ) to the first row of the squares. */
    private void takeSlopesAndSquares(double[] x, double[] out) {
        int lanes = x.length / dimension;
        for (int lane = 0; lane < lanes; lane++) {
            minusTheta[lane] = -x[lane];
        }
        FUNCTIONS.exp(minusTheta, precision);
        System.arraycopy(precision, 0, out, 0, lanes);
        for (int filled = lanes; filled < x.length; filled += Math.min(filled, x.length - filled)) {
            System.arraycopy(out, 0, out, filled, Math.min(filled, x.length - filled));
        }
        double[] terms = squares;
        for (int i = 0; i < x.length; i++) {
            out[i] *= x[i];
            terms[i] = out[i] * x[i];
        }
        Arrays.fill(terms, 0, lanes, 0);
        sumRows(terms, lanes, scratch);
    }

    /** Adds the later half of the rows to the earlier half, until one is left. */
    private static void sumRows(double[] terms, int lanes, double[] work) {
        for (int rows = terms.length / lanes; rows > 1; rows -= rows / 2) {
            int moved = rows / 2 * lanes;
            System.arraycopy(terms, rows * lanes - moved, work, 0, moved);
            for (int i = 0; i < moved; i++) {
                terms[i] += work[i];
            }
        }
    }
}
