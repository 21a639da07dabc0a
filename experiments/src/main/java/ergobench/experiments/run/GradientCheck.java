package ergobench.experiments.run;

import static ergobench.core.kernel.Kernels.LANE_MULTIPLE;

import ergobench.core.api.Potential;
import ergobench.core.model.Model;
import ergobench.core.simulation.Block;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.stream.IntStream;

/** Holds a plug-in's gradient to central differences of its energy. A slip there would sample another target unseen. */
final class GradientCheck {
    private static final int MOST_COORDINATES = 1000;
    private static final int AT_EACH_END = 32;

    /** The others serve a coordinate that is very narrow, and an energy that is only good to a few digits. */
    private static final List<Double> NUDGES = List.of(1e-6, 1e-9, 1e-4);

    /** One kink may fall on a point by chance. */
    private static final int MISMATCHES_LET_THROUGH = 2;

    private static final String LAYOUT = "Coordinate c of chain r is x[c * lanes + r] in Java, and x[r, c] in Python";

    private final Model model;
    private final Potential potential;
    private final double[] x;

    private GradientCheck(Model model, double[] x) {
        this.model = model;
        this.x = x;
        potential = model.potential();
    }

    /** {@code start} has eight lanes. */
    static void near(double[] start, Model model) {
        double[] x = new double[start.length];
        new Block(0, LANE_MULTIPLE).noise(0, "gradient check").gaussian(x, 0.05);
        Arrays.setAll(x, i -> x[i] + start[i]);
        GradientCheck check = new GradientCheck(model, x);
        check.requireOneEnergyForAPoint();
        check.requireTheSlopes();
    }

    /** Another thread has an instance of its own, and for Python a process of its own. There the first point has other neighbours. */
    private void requireOneEnergyForAPoint() {
        double[] here = energies(potential, x);
        double[] allAtTheFirst = new double[x.length];
        Arrays.setAll(allAtTheFirst, i -> x[i - i % LANE_MULTIPLE]);
        ExecutorService thread = Pools.of(1);
        try {
            double[] there = Pools.await(thread.submit(() -> energies(model.potential(), x)));
            if (IntStream.range(0, LANE_MULTIPLE).anyMatch(lane -> differ(here[lane], there[lane]))) {
                throw new InputException(
                        "each worker gets another energy for the same point. If the target draws random data, give that a fixed seed");
            }
        } finally {
            thread.shutdownNow();
        }
        if (differ(here[0], energies(potential, allAtTheFirst)[0])) {
            throw new InputException("the energy of one chain depends on the others. " + LAYOUT);
        }
    }

    private static boolean differ(double one, double other) {
        return Math.abs(one - other) > 1e-6 * (1 + Math.abs(one));
    }

    /** Of a large target, the coordinates at either end are tried, and others at random. */
    private void requireTheSlopes() {
        double[] gradient = new double[x.length];
        potential.gradient(x, gradient);
        int dimension = potential.dimension();
        int mismatches = 0;
        Random choice = new Random(0);
        int[] rows = IntStream.range(0, dimension)
                .filter(row -> Math.min(row, dimension - 1 - row) < AT_EACH_END
                        || choice.nextInt(dimension) < MOST_COORDINATES)
                .toArray();
        for (int row : rows) {
            List<Mismatch> found = mismatchesIn(row, gradient);
            mismatches += found.size();
            if (mismatches > MISMATCHES_LET_THROUGH) {
                throw new InputException("near the start, the gradient is not that of the energy. Along "
                        + model.coordinates().nameOf(row) + " it is " + Numbers.brief(found.get(0).gradient, 5)
                        + " at a point where the energy has the slope " + Numbers.brief(found.get(0).slope, 5) + ". "
                        + LAYOUT);
            }
        }
    }

    private record Mismatch(double gradient, double slope) {}

    /** The lanes in which no nudge gives the gradient. */
    private List<Mismatch> mismatchesIn(int row, double[] gradient) {
        SortedMap<Integer, Mismatch> byLane = mismatchesIn(row, gradient, NUDGES.get(0));
        for (int i = 1; i < NUDGES.size() && !byLane.isEmpty(); i++) {
            byLane.keySet().retainAll(mismatchesIn(row, gradient, NUDGES.get(i)).keySet());
        }
        return List.copyOf(byLane.values());
    }

    private SortedMap<Integer, Mismatch> mismatchesIn(int row, double[] gradient, double nudge) {
        double[] above = energies(potential, moved(row, nudge));
        double[] below = energies(potential, moved(row, -nudge));
        SortedMap<Integer, Mismatch> byLane = new TreeMap<>();
        for (int lane = 0; lane < LANE_MULTIPLE; lane++) {
            double slope = (above[lane] - below[lane]) / (2 * nudge);
            double given = gradient[row * LANE_MULTIPLE + lane];
            if (Math.abs(slope - given) > 1e-3 * Math.abs(slope) + 1e-7 * (1 + Math.abs(above[lane]))) {
                byLane.put(lane, new Mismatch(given, slope));
            }
        }
        return byLane;
    }

    private double[] moved(int row, double nudge) {
        double[] moved = x.clone();
        for (int i = row * LANE_MULTIPLE; i < (row + 1) * LANE_MULTIPLE; i++) {
            moved[i] += nudge;
        }
        return moved;
    }

    private static double[] energies(Potential potential, double[] points) {
        double[] energies = new double[LANE_MULTIPLE];
        potential.energy(points, energies);
        return energies;
    }
}
