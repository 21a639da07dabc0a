package ergobench.exact.survey;

import ergobench.core.formula.bounds.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A piece of the line or of the plane, with one side for each coordinate. */
public record Box(List<Interval> sides) {
    /** No search looks further from 0 than this, which is about 10¹⁵. */
    public static final double REACH = 0x1p50;

    /** Weight beyond this is taken as a sign of more weight out of reach. */
    public static final double FAR = 0x1p40;

    private static final double NARROWEST = 1e-40;

    static Box everywhere(int dimension) {
        return new Box(Collections.nCopies(dimension, new Interval(-REACH, REACH)));
    }

    int dimension() {
        return sides.size();
    }

    public Interval side(int axis) {
        return sides.get(axis);
    }

    List<Double> centre() {
        return sides.stream().map(Interval::middle).toList();
    }

    public double logVolume() {
        return StrictMath.log(side(0).width() * (dimension() == 1 ? 1 : side(1).width()));
    }

    boolean isFar() {
        return sides.stream().anyMatch(side -> side.low() >= FAR || side.high() <= -FAR);
    }

    boolean contains(List<Double> point) {
        return side(0).contains(point.get(0)) && (dimension() == 1 || side(1).contains(point.get(1)));
    }

    int widestAxis() {
        return dimension() == 2 && side(1).width() > side(0).width() ? 1 : 0;
    }

    /** The axis with the larger of two numbers, or the widest if they are equal. */
    int axisWithMore(double alongFirst, double alongSecond) {
        if (alongFirst == alongSecond) {
            return widestAxis();
        }
        return alongFirst > alongSecond ? 0 : 1;
    }

    boolean canBeCut(int axis) {
        return side(axis).width() > 64 * Math.ulp(side(axis).magnitude()) + NARROWEST;
    }

    List<Box> cutAlong(int axis) {
        Interval side = side(axis);
        double cut = cutOf(side.low(), side.high());
        return List.of(with(axis, new Interval(side.low(), cut)), with(axis, new Interval(cut, side.high())));
    }

    Box with(int axis, Interval side) {
        List<Interval> changed = new ArrayList<>(sides);
        changed.set(axis, side);
        return new Box(changed);
    }

    /** A side that spans orders of magnitude is cut between them, so that a few cuts reach any scale. */
    private static double cutOf(double low, double high) {
        if (high <= 0) {
            return -cutOf(-high, -low);
        }
        if (low <= 0) {
            return low < 0 ? 0 : high / 16;
        }
        return high > 2 * low ? Math.sqrt(low * high) : (low + high) / 2;
    }
}
