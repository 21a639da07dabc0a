package ergobench.exact.survey;

import ergobench.core.api.Potential;
import ergobench.core.formula.bounds.Interval;
import ergobench.exact.math.PointLists;
import java.util.Arrays;
import java.util.List;

/** The energy at 64 evenly spaced points of a box, its corners included. It is infinite where it is not a number. */
final class BoxSamples {
    private static final int COUNT = 64;

    final int perAxis;

    private final Box box;
    private final double[] energy;
    private final int lowest;

    BoxSamples(Potential potential, Box box) {
        this.box = box;
        perAxis = box.dimension() == 1 ? COUNT : 8;
        double[] points = new double[box.dimension() * COUNT];
        Arrays.setAll(points, i -> coordinate(i / COUNT, place(i % COUNT, i / COUNT)));
        energy = PointLists.energies(potential, points);
        int best = 0;
        for (int i = 0; i < COUNT; i++) {
            best = energy[i] < energy[best] ? i : best;
        }
        lowest = best;
    }

    double least() {
        return energy[lowest];
    }

    double highest() {
        return Arrays.stream(energy).max().orElseThrow();
    }

    /** The largest second difference along an axis, scaled to the whole side, plus a part of the largest rise. */
    double bend(int axis) {
        double largest = 0;
        for (int i = 0; i < COUNT; i++) {
            if (place(i, axis) + 2 < perAxis) {
                double step = energy[i + stride(axis)] - energy[i];
                double bend = Math.abs(secondDifference(i, axis)) * perAxis * perAxis + Math.abs(step) / perAxis;
                largest = bend > largest ? bend : largest;
            }
        }
        return largest;
    }

    /** How far a smooth energy may fall below the lowest sample, between it and its neighbours. */
    double possibleDip() {
        double dip = 0;
        for (int axis = 0; axis < box.dimension(); axis++) {
            int place = place(lowest, axis);
            int first = lowest + stride(axis) * (Math.max(0, Math.min(perAxis - 3, place - 1)) - place);
            double second = Math.abs(secondDifference(first, axis));
            // A parabola whose vertex is the sample at the end of the side has no dip, however steep it is.
            double rise = energy[first + stride(axis)] - least();
            boolean endsAtAVertex = Math.abs(2 * rise - second) < 1e-9 * second;
            dip += Double.isFinite(second) && !endsAtAVertex ? second : 0;
        }
        return dip;
    }

    /** The part of the box between the neighbours of the lowest sample. */
    Box aroundTheLowest() {
        Box around = box;
        for (int axis = 0; axis < box.dimension(); axis++) {
            int place = place(lowest, axis);
            around = around.with(
                    axis,
                    new Interval(
                            coordinate(axis, Math.max(0, place - 1)),
                            coordinate(axis, Math.min(perAxis - 1, place + 1))));
        }
        return around;
    }

    /** Whether a finite and an infinite sample are neighbours along this axis. */
    boolean crossesAWall(int axis) {
        boolean crosses = false;
        for (int i = 0; i < COUNT; i++) {
            crosses |= place(i, axis) > 0 && Double.isFinite(energy[i]) != Double.isFinite(energy[i - stride(axis)]);
        }
        return crosses;
    }

    /** The least of the samples that surround a point. */
    double leastAround(List<Double> point) {
        int corner = 0;
        for (int axis = 0; axis < box.dimension(); axis++) {
            double share =
                    (point.get(axis) - box.side(axis).low()) / box.side(axis).width();
            corner += stride(axis) * Math.min(perAxis - 2, (int) (share * (perAxis - 1)));
        }
        double least = Math.min(energy[corner], energy[corner + 1]);
        return box.dimension() == 1
                ? least
                : Math.min(least, Math.min(energy[corner + perAxis], energy[corner + perAxis + 1]));
    }

    private double secondDifference(int first, int axis) {
        return energy[first] - 2 * energy[first + stride(axis)] + energy[first + 2 * stride(axis)];
    }

    private double coordinate(int axis, int place) {
        return box.side(axis).low() + box.side(axis).width() * place / (perAxis - 1);
    }

    private int place(int sample, int axis) {
        return sample / stride(axis) % perAxis;
    }

    private int stride(int axis) {
        return axis == 0 ? 1 : perAxis;
    }
}
