package ergobench.core.kernel;

import ergobench.core.api.State;

/** Element-by-element arithmetic. A product that is followed by a sum is fused: it is rounded once. */
public interface Arithmetic {
    /** out = s a */
    void scale(double s, double[] a, double[] out);

    /** out = a b */
    void multiply(double[] a, double[] b, double[] out);

    /** out = s a, where s has one factor for each lane */
    void scaleLanes(double[] s, double[] a, double[] out);

    /** sums += a b */
    void addProducts(double[] a, double[] b, double[] sums);

    /** For each lane, the sum of the rows that fill a from one index up to another. They are added in their order. */
    void sumOfRows(double[] a, int from, int to, double[] sums);

    /** The same as {@link #multiply} and then {@link #sumOfRows}, in one pass. So here each product is rounded. */
    void sumOfProducts(double[] a, double[] b, double[] sums);

    /** With d for row r of a, less centres[r], out has the rows s[r] d + t[r]. Then come the rows s[n + r] d² + t[n + r], where n counts the centres. */
    void scaleRowsAndSquares(double[] a, double[] centres, double[] s, double[] t, double[] out);

    /** out = a + s b */
    void addScaled(double[] a, double s, double[] b, double[] out);

    /** out = a + s b + c */
    void addScaledAndAdd(double[] a, double s, double[] b, double[] c, double[] out);

    /** out = a + s (b − c) */
    void addScaledDifference(double[] a, double s, double[] b, double[] c, double[] out);

    /** (a, b) = (γ b − a, −γ a − b): turns the two gradients into the two drifts. */
    void couple(double gamma, double[] a, double[] b);

    /** out = a³ − a */
    void cubeMinusSelf(double[] a, double[] out);

    /** z += h M g + kick, where M g = (γ g_y − g_x, −γ g_x − g_y). */
    void addCoupled(State z, double h, double gamma, State g, State kick);

    /** z += h M (g − earlier), with the same M. */
    void addCoupledDifference(State z, double h, double gamma, State g, State earlier);

    /** Whether every |a| is below the limit, and so none is NaN. */
    boolean allBelow(double[] a, double limit);

    /** Whether least ≤ |a| &lt; limit everywhere, and so none is NaN. */
    boolean allBetween(double[] a, double least, double limit);

    /** Whether |a| ≤ s |b| + c everywhere, and so none is NaN. */
    boolean allBoundedBy(double[] a, double s, double[] b, double c);

    /** out[k] = Σ a[k][i] b[k][i] over the first {@code count} elements, which may be any number. */
    void dots(double[][] a, double[][] b, int count, double[] out);
}
