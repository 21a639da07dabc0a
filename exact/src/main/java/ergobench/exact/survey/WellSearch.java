package ergobench.exact.survey;

import ergobench.core.api.Potential;
import ergobench.exact.math.PointLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the wells of a potential whose formula is not known. It scans on all scales at once, and descends along the gradient
 * from the dips in the scans and from every visited point.
 */
final class WellSearch {
    record Well(List<Double> point, double energy) {}

    private static final int SCAN_POINTS_ON_A_LINE = 65_536;
    private static final int SCAN_POINTS_A_SIDE = 384;
    private static final int MOST_DIPS = 256;
    private static final int DESCENT_STEPS = 160;

    private WellSearch() {}

    static List<Well> find(Potential potential, List<List<Double>> visited) {
        List<List<Double>> starts = new ArrayList<>(visited);
        starts.addAll(dips(potential, Collections.nCopies(potential.dimension(), 0.0), 1e-9, Box.FAR));
        List<Well> wells = new ArrayList<>(descend(potential, starts));
        // Other wells are most likely to lie at moderate distances from the deepest one.
        deepest(wells).ifPresent(well -> wells.addAll(descend(potential, dips(potential, well.point(), 0.5, 1e3))));
        return wells.stream().distinct().toList();
    }

    static Optional<Well> deepest(List<Well> wells) {
        return wells.stream().min(Comparator.comparingDouble(Well::energy));
    }

    /** The lowest local minima of a scan whose spacing, beyond {@code near}, grows with the distance from its centre. */
    private static List<List<Double>> dips(Potential potential, List<Double> centre, double near, double far) {
        int dimension = potential.dimension();
        int perAxis = dimension == 1 ? SCAN_POINTS_ON_A_LINE : SCAN_POINTS_A_SIDE;
        int count = dimension == 1 ? perAxis : perAxis * perAxis;
        double[] offsets = EvenGrid.onAllScales(near, far, perAxis);
        double[] points = new double[dimension * count];
        Arrays.setAll(points, i -> centre.get(i / count) + offsets[i < count ? i % perAxis : (i - count) / perAxis]);
        double[] energy = PointLists.energies(potential, points);
        return IntStream.range(0, count)
                .filter(i -> isADip(energy, i, 1) && (dimension == 1 || isADip(energy, i, perAxis)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> energy[i]))
                .limit(MOST_DIPS)
                .map(i -> PointLists.pointOf(points, i, count))
                .toList();
    }

    private static boolean isADip(double[] energy, int i, int stride) {
        return i >= stride
                && i + stride < energy.length
                && energy[i] < energy[i - stride]
                && energy[i] <= energy[i + stride];
    }

    /** Steps begin tiny, so that none leaves a narrow well. They double while U falls, and are halved when it does not. */
    private static List<Well> descend(Potential potential, List<List<Double>> starts) {
        if (starts.isEmpty()) {
            return List.of();
        }
        double[] x = PointLists.block(starts);
        double[] energy = PointLists.energies(potential, x);
        int lanes = energy.length;
        double[] step = new double[lanes];
        Arrays.setAll(step, lane -> 1e-12 * (length(x, lane, lanes) + 1e-3));
        double[] gradient = new double[x.length];
        double[] trial = new double[x.length];
        for (int n = 0; n < DESCENT_STEPS; n++) {
            potential.gradient(x, gradient);
            Arrays.setAll(trial, i -> {
                double moved = x[i] - step[i % lanes] * (gradient[i] / length(gradient, i % lanes, lanes));
                return Math.abs(moved) < Box.REACH ? moved : x[i];
            });
            double[] tried = PointLists.energies(potential, trial);
            Arrays.setAll(x, i -> tried[i % lanes] < energy[i % lanes] ? trial[i] : x[i]);
            // A step that is too short to change U at all must grow as well.
            Arrays.setAll(step, lane -> step[lane] * (tried[lane] <= energy[lane] ? 2 : 0.5));
            Arrays.setAll(energy, lane -> Math.min(energy[lane], tried[lane]));
        }
        return IntStream.range(0, starts.size())
                .filter(lane -> Double.isFinite(energy[lane]))
                .mapToObj(lane -> new Well(PointLists.pointOf(x, lane, lanes), energy[lane]))
                .toList();
    }

    private static double length(double[] block, int lane, int lanes) {
        return Math.abs(block[lane]) + (block.length > lanes ? Math.abs(block[lanes + lane]) : 0);
    }
}
