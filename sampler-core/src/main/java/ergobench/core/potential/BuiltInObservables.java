package ergobench.core.potential;

import static ergobench.core.kernel.Kernels.ARITHMETIC;
import static ergobench.core.kernel.Kernels.FUNCTIONS;

import ergobench.core.api.Observable;
import ergobench.core.api.Potential;

/** The built-in observables. Each is a mean over the coordinates of a replica. */
public final class BuiltInObservables {
    private BuiltInObservables() {}

    public static Observable x() {
        return (state, values) -> meanOfRows(state.x(), values);
    }

    public static Observable xSquared() {
        return meanOf((x, out, work) -> ARITHMETIC.multiply(x, x, out));
    }

    /** The paper's m = Σ sin x_i / N. */
    public static Observable magnetization() {
        return meanOf(FUNCTIONS::sinCos);
    }

    public static Observable energy(Potential potential) {
        return (state, values) -> {
            potential.energy(state.x(), values);
            ARITHMETIC.scale(1.0 / potential.dimension(), values, values);
        };
    }

    public static void meanOfRows(double[] rows, double[] means) {
        sumOfRows(rows, means);
        ARITHMETIC.scale((double) means.length / rows.length, means, means);
    }

    public static void sumOfRows(double[] rows, double[] sums) {
        System.arraycopy(rows, 0, sums, 0, sums.length);
        for (int row = sums.length; row < rows.length; row += sums.length) {
            for (int lane = 0; lane < sums.length; lane++) {
                sums[lane] += rows[row + lane];
            }
        }
    }

    private interface Elementwise {
        void apply(double[] x, double[] out, double[] work);
    }

    private static Observable meanOf(Elementwise function) {
        WorkArray terms = new WorkArray();
        WorkArray work = new WorkArray();
        return (state, values) -> {
            double[] mapped = terms.ofLength(state.x().length);
            function.apply(state.x(), mapped, work.ofLength(mapped.length));
            meanOfRows(mapped, values);
        };
    }
}
