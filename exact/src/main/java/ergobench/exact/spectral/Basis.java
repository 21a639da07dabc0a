package ergobench.exact.spectral;

import ergobench.core.api.Potential;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.math.Vectors;
import ergobench.exact.survey.EvenGrid;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The first polynomials p_k that are orthonormal under exp(−H/T), built on a grid by the Lanczos recurrence. */
public final class Basis {
    /** Row k holds p_k times the root of each point's weight, so that inner products are dot products. */
    private final double[][] weightedPolynomials;

    /** The recurrence: x p_k = offDiagonal[k + 1] p_(k+1) + diagonal[k] p_k + offDiagonal[k] p_(k−1). */
    private final double[] diagonal;

    private final double[] offDiagonal;

    /** H′/T at each point. */
    private final double[] slopes;

    final double[] points;

    /** The logarithm of ∫ exp(−H/T), as the grid sees it. */
    final double logWeight;

    Basis(Potential potential, double temperature, int size) {
        // A polynomial of degree n has weight out to where H/T is about 2n.
        EvenGrid grid = EvenGrid.ifConfined(potential, temperature, 3.0 * size + 80, 16 * Math.max(size, 16))
                .orElseThrow(() -> new NoExactAnswer(
                        "the density's tails are too heavy for the basis, or reach beyond 1e6 from the origin"));
        points = grid.points;
        logWeight = StrictMath.log(grid.totalWeight() * grid.cellVolume) - grid.leastEnergy / temperature;
        slopes = new double[points.length];
        potential.gradient(points, slopes);
        Arrays.setAll(slopes, i -> grid.weights[i] > 0 ? slopes[i] / temperature : 0);
        weightedPolynomials = new double[size][];
        diagonal = new double[size];
        offDiagonal = new double[size];
        double[] next = Arrays.stream(grid.weights).map(Math::sqrt).toArray();
        for (int k = 0; k < size; k++) {
            offDiagonal[k] = Vectors.normalise(next);
            weightedPolynomials[k] = next;
            next = times(points, next);
            diagonal[k] = Vectors.orthogonalise(next, weightedPolynomials, k + 1)[k];
        }
    }

    public int size() {
        return weightedPolynomials.length;
    }

    /** ⟨(H′/T)²⟩, as the grid sees it. */
    double meanSquareSlope() {
        double[] weighted = times(slopes, weightedPolynomials[0]);
        return Vectors.dot(weighted, weighted);
    }

    /** The coefficients of H′/T, as the generator has them. */
    double[] slopeCoefficients() {
        return Arrays.copyOf(derivative().data, size());
    }

    /** D_jk = ⟨p_j, p_k′⟩, which integration by parts turns into ⟨p_j, p_k H′/T⟩ for j below k, and is 0 elsewhere. */
    DMatrixRMaj derivative() {
        DMatrixRMaj matrix = new DMatrixRMaj(size(), size());
        for (int k = 1; k < size(); k++) {
            double[] column = times(slopes, weightedPolynomials[k]);
            double rounding = 1e-11 * Math.sqrt(Vectors.dot(column, column));
            for (int j = 0; j < k; j++) {
                double entry = Vectors.dot(weightedPolynomials[j], column);
                matrix.set(j, k, Math.abs(entry) > rounding ? entry : 0);
            }
        }
        return matrix;
    }

    /**
     * Whether the polynomials capture H′. A ripple that is too fine for them would change the answer, and yet leave two
     * bases in agreement.
     */
    boolean resolvesThePotential() {
        double[] captured = expand(slopes);
        return Vectors.dot(captured, captured) > 0.999 * meanSquareSlope();
    }

    /** The coefficients of a function, from its values at the points. */
    double[] expand(double[] values) {
        double[] weighted = times(values, weightedPolynomials[0]);
        return Arrays.stream(weightedPolynomials)
                .mapToDouble(row -> Vectors.dot(row, weighted))
                .toArray();
    }

    /** The value of each polynomial. */
    double[] at(double x) {
        double[] p = new double[size()];
        p[0] = 1;
        for (int k = 1; k < p.length; k++) {
            p[k] = ((x - diagonal[k - 1]) * p[k - 1] - (k > 1 ? offDiagonal[k - 1] * p[k - 2] : 0)) / offDiagonal[k];
        }
        return p;
    }

    private static double[] times(double[] factors, double[] row) {
        return IntStream.range(0, row.length)
                .mapToDouble(i -> row[i] == 0 ? 0 : factors[i] * row[i])
                .toArray();
    }
}
