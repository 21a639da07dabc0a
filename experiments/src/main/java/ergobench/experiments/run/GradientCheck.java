package ergobench.experiments.run;

import static ergobench.core.kernel.Kernels.LANE_MULTIPLE;

import ergobench.core.api.Potential;
import ergobench.core.simulation.Block;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Holds a plug-in's gradient to central differences of its energy. A slip there would sample another target unseen. */
final class GradientCheck {
    private static final int MOST_COORDINATES = 32;
    private static final double NUDGE = 1e-6;

    private GradientCheck() {}

    /** {@code start} has eight lanes. One kink may fall on a point by chance, so a few mismatches are let through. */
    static void near(double[] start, Potential potential) {
        double[] x = new double[start.length];
        new Block(0, LANE_MULTIPLE).noise(0, "gradient check").gaussian(x, 0.05);
        Arrays.setAll(x, i -> x[i] + start[i]);
        double[] gradient = new double[x.length];
        potential.gradient(x, gradient);
        int count = Math.min(x.length, MOST_COORDINATES * LANE_MULTIPLE);
        long wrong = IntStream.range(0, count)
                .filter(i -> {
                    double above = energy(potential, x, i, NUDGE);
                    double slope = (above - energy(potential, x, i, -NUDGE)) / (2 * NUDGE);
                    return Math.abs(slope - gradient[i]) > 1e-3 * Math.abs(slope) + 1e-7 * (1 + Math.abs(above));
                })
                .count();
        if (wrong > 2) {
            throw new IllegalArgumentException(
                    "near the start, the gradient is not that of the energy. Coordinate c of lane r is x[c * lanes + r]");
        }
    }

    private static double energy(Potential potential, double[] x, int element, double nudge) {
        double[] moved = x.clone();
        moved[element] += nudge;
        double[] energy = new double[LANE_MULTIPLE];
        potential.energy(moved, energy);
        return energy[element % LANE_MULTIPLE];
    }
}
