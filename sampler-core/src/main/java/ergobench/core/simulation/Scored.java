package ergobench.core.simulation;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Observable;
import ergobench.core.api.State;
import java.util.List;

/** The quantities whose running means an accuracy run holds to their true ones. An instance serves one block. */
@FunctionalInterface
public interface Scored {
    /** Writes them laid out [quantity][lane]. */
    void measure(State state, double[] values);

    /** The square of each coordinate. */
    static Scored squares() {
        return (state, values) -> ARITHMETIC.multiply(state.x(), state.x(), values);
    }

    static Scored observables(List<Observable> observables, int lanes) {
        double[] row = new double[lanes];
        return (state, values) -> {
            for (int i = 0; i < observables.size(); i++) {
                observables.get(i).measure(state, row);
                System.arraycopy(row, 0, values, i * lanes, lanes);
            }
        };
    }
}
