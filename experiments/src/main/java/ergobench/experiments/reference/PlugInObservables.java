package ergobench.experiments.reference;

import ergobench.core.api.Noise;
import ergobench.core.api.Observable;
import ergobench.core.api.State;
import ergobench.core.simulation.Block;
import java.util.Arrays;

/** A formula shows whether it reads y. A plug-in's observable has to be tried. */
final class PlugInObservables {
    private static final int LANES = 1024;
    private static final double[] SCALES = {0.001, 1, 10, 1000};

    private PlugInObservables() {}

    /** Whether its values change with y, at random points of many sizes. */
    static boolean dependsOnY(Observable observable, int dimension) {
        Noise noise = new Block(0, LANES).noise(0, "does it read y");
        State state = new State(new double[dimension * LANES], new double[dimension * LANES]);
        double[] withoutY = new double[LANES];
        double[] withY = new double[LANES];
        for (double ofX : SCALES) {
            noise.gaussian(state.x(), ofX);
            Arrays.fill(state.y(), 0);
            observable.measure(state, withoutY);
            for (double ofY : SCALES) {
                noise.gaussian(state.y(), ofY);
                observable.measure(state, withY);
                if (!Arrays.equals(withoutY, withY)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The solver leaves y out where it does not matter, but the plug-in may still expect the array. */
    static Observable withAnAuxiliary(Observable observable) {
        return (state, values) -> observable.measure(
                state.y().length == 0 ? new State(state.x(), new double[state.x().length]) : state, values);
    }
}
