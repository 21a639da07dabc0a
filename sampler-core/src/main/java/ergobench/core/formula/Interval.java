package ergobench.core.formula;

import java.util.function.DoubleUnaryOperator;

/**
 * A range that holds an unknown real number. Its ends are rounded to the nearest double, not outwards. A number that
 * overflows lies between the largest double and infinity, and an end that cannot be computed is infinite.
 */
public record Interval(double low, double high) {
    static final Interval ZERO = of(0);
    static final Interval ONE = of(1);
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Interval {
        low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : Math.min(low, Double.MAX_VALUE);
        high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : Math.max(high, -Double.MAX_VALUE);
    }

    public static Interval of(double value) {
        return new Interval(value, value);
    }

    public double width() {
        return high - low;
    }

    public double middle() {
        return low / 2 + high / 2;
    }

    /** The largest absolute value. */
    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    boolean isZero() {
        return low == 0 && high == 0;
    }

    Interval plus(Interval other) {
        return new Interval(low + other.low, high + other.high);
    }

    Interval minus(Interval other) {
        return new Interval(low - other.high, high - other.low);
    }

    Interval times(double factor) {
        return between(product(low, factor), product(high, factor));
    }

    Interval times(Interval other) {
        return times(other.low).joinedWith(times(other.high));
    }

    Interval reciprocal() {
        if (low >= 0 && high > 0) {
            return new Interval(1 / high, 1 / Math.abs(low));
        }
        return low < 0 && high <= 0 ? new Interval(-1 / Math.abs(high), 1 / low) : ALL;
    }

    Interval abs() {
        return new Interval(contains(0) ? 0 : Math.min(Math.abs(low), Math.abs(high)), magnitude());
    }

    Interval square() {
        return abs().through(value -> value * value);
    }

    Interval exp() {
        return new Interval(StrictMath.exp(low), Math.max(Double.MIN_VALUE, StrictMath.exp(high)));
    }

    /** Of the part that is not negative, unless the exponent is whole. */
    Interval power(double exponent) {
        if (exponent < 0) {
            return power(-exponent).reciprocal();
        }
        Interval base = exponent != Math.rint(exponent) ? notNegative() : this;
        return (exponent % 2 == 0 ? base.abs() : base).through(value -> StrictMath.pow(value, exponent));
    }

    Interval notNegative() {
        return new Interval(Math.max(0, low), Math.max(0, high));
    }

    Interval sin() {
        return wave(StrictMath::sin, Math.PI / 2);
    }

    Interval cos() {
        return wave(StrictMath::cos, 0);
    }

    /** The image under a function that only rises or only falls. */
    Interval through(DoubleUnaryOperator monotonic) {
        double atLow = monotonic.applyAsDouble(low);
        return between(atLow, low == high ? atLow : monotonic.applyAsDouble(high));
    }

    Interval joinedWith(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** What two ranges of one number share. If rounding has moved them apart, it is the gap between them. */
    Interval narrowedBy(Interval other) {
        return between(Math.max(low, other.low), Math.min(high, other.high));
    }

    private Interval wave(DoubleUnaryOperator function, double crest) {
        if (!(width() < 2 * Math.PI)) {
            return new Interval(-1, 1);
        }
        Interval ends = through(function);
        return new Interval(passes(crest + Math.PI) ? -1 : ends.low, passes(crest) ? 1 : ends.high);
    }

    private boolean passes(double angle) {
        return Math.floor((high - angle) / (2 * Math.PI)) > Math.floor((low - angle) / (2 * Math.PI));
    }

    private static Interval between(double a, double b) {
        return new Interval(Math.min(a, b), Math.max(a, b));
    }

    /** An infinite end stands for a finite number, so zero times it is zero. */
    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }
}
