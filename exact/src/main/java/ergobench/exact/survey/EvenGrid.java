package ergobench.exact.survey;

import ergobench.core.api.Potential;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.math.PointLists;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Midpoints of equal cells over the box where a Gibbs density in one or two variables has its weight. Three scans find the
 * box, and they can miss a narrow mode, so whatever rests on a grid is checked against a {@link Survey}.
 */
public final class EvenGrid {
    private static final int SCAN_POINTS = 512;
    private static final double FARTHEST = 1e6;

    /** Laid out [coordinate][point], like a block. */
    public final double[] points;

    /** exp(−(U − least U)/T) at each point. */
    public final double[] weights;

    public final double cellVolume;
    public final double leastEnergy;

    /** The box ends where U has risen by {@code depth} times T. */
    public EvenGrid(Potential potential, double temperature, double depth, int perAxis) {
        double[][] axes = new double[potential.dimension()][];
        Arrays.fill(axes, onAllScales(1e-4, FARTHEST, SCAN_POINTS));
        for (int pass = 0; pass < 3; pass++) {
            double[] scanned = PointLists.energies(potential, allPoints(axes));
            boolean mustEnclose = pass == 0;
            axes = shrink(axes, scanned, depth * temperature, mustEnclose, pass == 2 ? perAxis : SCAN_POINTS);
        }
        points = allPoints(axes);
        double[] energy = PointLists.energies(potential, points);
        double least = Arrays.stream(energy).min().orElseThrow();
        leastEnergy = least;
        weights = Arrays.stream(energy)
                .map(u -> StrictMath.exp((least - u) / temperature))
                .toArray();
        cellVolume = Arrays.stream(axes).mapToDouble(axis -> axis[1] - axis[0]).reduce(1, (a, b) -> a * b);
    }

    /** Empty if the scans find no box that holds the weight. */
    public static Optional<EvenGrid> ifConfined(Potential potential, double temperature, double depth, int perAxis) {
        try {
            return Optional.of(new EvenGrid(potential, temperature, depth, perAxis));
        } catch (NoExactAnswer e) {
            return Optional.empty();
        }
    }

    /** Points that crowd towards 0, so that one scan finds a well of any width. Within {@code near} they are about evenly spaced. */
    static double[] onAllScales(double near, double far, int count) {
        double stretch = StrictMath.log(2 * far / near);
        return Arrays.stream(midpoints(-stretch, stretch, count))
                .map(u -> near * StrictMath.sinh(u))
                .toArray();
    }

    List<List<Double>> positions() {
        return IntStream.range(0, weights.length)
                .mapToObj(i -> PointLists.pointOf(points, i, weights.length))
                .toList();
    }

    public double totalWeight() {
        return sum(i -> weights[i]);
    }

    public double mean(double[] values) {
        return sum(i -> weights[i] == 0 ? 0 : weights[i] * values[i]) / totalWeight();
    }

    /** A plain loop: the compensated sums of streams differ between JDKs. */
    private double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    public static double[] midpoints(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * (i + 0.5) / count)
                .toArray();
    }

    /** Every combination of one point from each axis. */
    private static double[] allPoints(double[][] axes) {
        int count = axes[0].length;
        int size = axes.length == 1 ? count : count * count;
        return IntStream.range(0, axes.length * size)
                .mapToDouble(i -> axes[i / size][indexAlong(i % size, i / size, count)])
                .toArray();
    }

    private static int indexAlong(int point, int axis, int count) {
        return axis == 0 ? point % count : point / count;
    }

    /** New axes of {@code count} points, over the part of the old ones where U is within {@code rise} of its least. */
    private static double[][] shrink(double[][] axes, double[] energy, double rise, boolean mustEnclose, int count) {
        double highest = Arrays.stream(energy).min().orElseThrow() + rise;
        double[][] smaller = new double[axes.length][];
        for (int axis = 0; axis < axes.length; axis++) {
            int along = axis;
            IntSummaryStatistics inside = IntStream.range(0, energy.length)
                    .filter(i -> energy[i] <= highest)
                    .map(i -> indexAlong(i, along, SCAN_POINTS))
                    .summaryStatistics();
            if (!Double.isFinite(highest)
                    || (mustEnclose && (inside.getMin() == 0 || inside.getMax() == SCAN_POINTS - 1))) {
                throw new NoExactAnswer("the potential does not confine its density within 1e6 of the origin");
            }
            smaller[axis] = midpoints(
                    axes[axis][Math.max(0, inside.getMin() - 2)],
                    axes[axis][Math.min(SCAN_POINTS - 1, inside.getMax() + 2)],
                    count);
        }
        return smaller;
    }
}
