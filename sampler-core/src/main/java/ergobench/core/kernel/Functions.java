package ergobench.core.kernel;

/** Elementary functions whose bits are the same on every machine. No output may be the input. */
public interface Functions {
    /** Within 5e-16 of the true values, for any angle. */
    void sinCos(double[] angle, double[] sin, double[] cos);

    /** Within 2 ulp. */
    void exp(double[] x, double[] out);

    /** Within 2 ulp from Double.MIN_NORMAL to Double.MAX_VALUE, and meaningless outside. It may work in place. */
    void logOfPositive(double[] x, double[] out);

    /** Within 2 ulp. */
    default void log(double[] x, double[] out) {
        logOfPositive(x, out);
        for (int i = 0; i < x.length; i++) {
            if (!(x[i] >= Double.MIN_NORMAL && x[i] <= Double.MAX_VALUE)) {
                out[i] = StrictMath.log(x[i]);
            }
        }
    }
}
