package ergobench.reports.exact;

import ergobench.core.api.Potential;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Midpoints of equal cells over the box where a Gibbs density in one or two variables has its weight. */
final class Grid {
    private static final int SCAN = 512;
    private static final double FARTHEST = 1e6;

    /** Laid out [coordinate][point], like a block. */
    final double[] points;

    /** exp(−(U − least U)/T) at each point. */
    final double[] weights;

    final double cell;
    final double leastEnergy;

    /** The box ends where U has risen by {@code depth} times T. */
    Grid(Potential potential, double temperature, double depth, int perAxis) {
        double[][] axes = new double[potential.dimension()][];
        double stretch = StrictMath.log(2e4 * FARTHEST);
        Arrays.fill(
                axes,
                Arrays.stream(axis(-stretch, stretch, SCAN))
                        .map(u -> 1e-4 * StrictMath.sinh(u))
                        .toArray());
        for (int pass = 0; pass < 3; pass++) {
            axes = shrink(
                    axes,
                    energies(potential, product(axes)),
                    depth * temperature,
                    pass == 0,
                    pass == 2 ? perAxis : SCAN);
        }
        points = product(axes);
        double[] energy = energies(potential, points);
        double least = Arrays.stream(energy).min().orElseThrow();
        leastEnergy = least;
        weights = Arrays.stream(energy)
                .map(u -> StrictMath.exp((least - u) / temperature))
                .toArray();
        cell = Arrays.stream(axes).mapToDouble(axis -> axis[1] - axis[0]).reduce(1, (a, b) -> a * b);
    }

    double total() {
        return sum(i -> weights[i]);
    }

    double mean(double[] values) {
        return sum(i -> weights[i] == 0 ? 0 : weights[i] * values[i]) / total();
    }

    /** A plain loop: the compensated sums of streams differ between JDKs. */
    private double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    static double[] axis(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * (i + 0.5) / count)
                .toArray();
    }

    /** Where U is not a number, there is no weight. */
    static double[] energies(Potential potential, double[] points) {
        double[] energy = new double[points.length / potential.dimension()];
        potential.energy(points, energy);
        Arrays.setAll(energy, i -> Double.isNaN(energy[i]) ? Double.POSITIVE_INFINITY : energy[i]);
        return energy;
    }

    private static double[] product(double[][] axes) {
        int count = axes[0].length;
        int size = axes.length == 1 ? count : count * count;
        return IntStream.range(0, axes.length * size)
                .mapToDouble(i -> axes[i / size][index(i % size, i / size, count)])
                .toArray();
    }

    private static int index(int point, int axis, int count) {
        return axis == 0 ? point % count : point / count;
    }

    private static double[][] shrink(double[][] axes, double[] energy, double rise, boolean mustEnclose, int count) {
        double highest = Arrays.stream(energy).min().orElseThrow() + rise;
        double[][] smaller = new double[axes.length][];
        for (int axis = 0; axis < axes.length; axis++) {
            int along = axis;
            java.util.IntSummaryStatistics inside = IntStream.range(0, energy.length)
                    .filter(i -> energy[i] <= highest)
                    .map(i -> index(i, along, SCAN))
                    .summaryStatistics();
            if (!Double.isFinite(highest) || (mustEnclose && (inside.getMin() == 0 || inside.getMax() == SCAN - 1))) {
                throw new NoExactAnswer("the potential does not confine its density");
            }
            smaller[axis] = axis(
                    axes[axis][Math.max(0, inside.getMin() - 2)],
                    axes[axis][Math.min(SCAN - 1, inside.getMax() + 2)],
                    count);
        }
        return smaller;
    }
}
