package ergobench.core.potential;

/** An array that is kept from call to call, and made anew only when another length is wanted. */
public final class WorkArray {
    private double[] values = new double[0];

    public double[] ofLength(int length) {
        if (values.length != length) {
            values = new double[length];
        }
        return values;
    }
}
