package ergobench.exact.math;

import java.util.Arrays;

/** The polynomial Σ c_k T_k(t) through values at the points t_j = cos(jπ/n), for j from 0 to the degree n. */
public final class Chebyshev {
    private final int degree;

    /** cos(jπ/n) over a whole turn. */
    private final double[] cosines;

    public Chebyshev(int degree) {
        this.degree = degree;
        cosines = new double[2 * degree];
        Arrays.setAll(cosines, j -> StrictMath.cos(j * Math.PI / degree));
    }

    public double point(int j) {
        return cosines[j];
    }

    /** What the value at point j adds to c_k, per unit. */
    double share(int j, int k) {
        return 2.0 / degree * halfAtEnds(j) * halfAtEnds(k) * cosines[j * k % cosines.length];
    }

    /** For each of the last few coefficients, the share of every point. */
    public double[][] lastShares(int count) {
        double[][] shares = new double[count][degree + 1];
        for (int k = 0; k < count; k++) {
            for (int j = 0; j <= degree; j++) {
                shares[k][j] = share(j, degree - k);
            }
        }
        return shares;
    }

    public double coefficient(double[] values, int k) {
        double sum = 0;
        for (int j = 0; j <= degree; j++) {
            sum += share(j, k) * values[j];
        }
        return sum;
    }

    /** The weight of each point in the integral from −1 to 1: the rule of Clenshaw and Curtis. */
    public double[] integrationWeights() {
        double[] weights = new double[degree + 1];
        for (int j = 0; j <= degree; j++) {
            for (int k = 0; k <= degree; k += 2) {
                weights[j] += share(j, k) * 2 / (1 - k * k);
            }
        }
        return weights;
    }

    /** By Clenshaw's recurrence. */
    public static double evaluate(double[] coefficients, double t) {
        double next = 0;
        double afterNext = 0;
        for (int k = coefficients.length - 1; k > 0; k--) {
            double current = coefficients[k] - afterNext + 2 * t * next;
            afterNext = next;
            next = current;
        }
        return coefficients[0] - afterNext + t * next;
    }

    private double halfAtEnds(int index) {
        return index == 0 || index == degree ? 0.5 : 1;
    }
}
