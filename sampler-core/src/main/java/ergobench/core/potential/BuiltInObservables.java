package ergobench.core.potential;

import static ergobench.core.kernel.Kernels.ARITHMETIC;
import static ergobench.core.kernel.Kernels.FUNCTIONS;

import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.kernel.Kernels;
import java.util.Arrays;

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

    /** A plug-in may ask about a few points, which need not fill the lanes of a block. */
    public static void sumOfRows(double[] rows, double[] sums) {
        if (sums.length % Kernels.LANE_MULTIPLE == 0) {
            ARITHMETIC.sumOfRows(rows, 0, rows.length, sums);
            return;
        }
        System.arraycopy(rows, 0, sums, 0, sums.length);
        for (int i = sums.length; i < rows.length; i++) {
            sums[i % sums.length] += rows[i];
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

    /** The squared length of the mean of the vectors (cos x_i, sin x_i). */
    public static Observable magnetizationLengthSquared() {
        WorkArray sines = new WorkArray();
        WorkArray cosines = new WorkArray();
        WorkArray across = new WorkArray();
        return (state, values) -> {
            int size = state.x().length;
            FUNCTIONS.sinCos(state.x(), sines.ofLength(size), cosines.ofLength(size));
            double[] meanCosine = across.ofLength(values.length);
            meanOfRows(sines.ofLength(size), values);
            meanOfRows(cosines.ofLength(size), meanCosine);
            Arrays.setAll(values, lane -> values[lane] * values[lane] + meanCosine[lane] * meanCosine[lane]);
        };
    }
}
