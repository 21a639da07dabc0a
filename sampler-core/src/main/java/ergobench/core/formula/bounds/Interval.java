package ergobench.core.formula.bounds;

import static ergobench.core.formula.bounds.Rounding.productBelow;
import static ergobench.core.formula.bounds.Rounding.quotientBelow;
import static ergobench.core.formula.bounds.Rounding.sumBelow;

import java.util.function.DoubleUnaryOperator;

/**
 * A range that holds an unknown real number. Every operation rounds its ends outwards. A number that
 * overflows lies between the largest double and infinity, and an end that cannot be computed is infinite.
 */
public record Interval(double low, double high) {
    static final Interval ZERO = of(0);
    static final Interval ONE = of(1);
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final Interval UP_TO_ONE = new Interval(-1, 1);

    /** No function of StrictMath errs by more units in the last place. */
    private static final int ULPS_OF_A_FUNCTION = 3;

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
        return new Interval(sumBelow(low, other.low), -sumBelow(-high, -other.high));
    }

    Interval minus(Interval other) {
        return new Interval(sumBelow(low, -other.high), -sumBelow(-high, other.low));
    }

    Interval times(double factor) {
        return factor < 0
                ? new Interval(productBelow(high, factor), -productBelow(low, -factor))
                : new Interval(productBelow(low, factor), -productBelow(high, -factor));
    }

    Interval times(Interval other) {
        return times(other.low).joinedWith(times(other.high));
    }

    Interval reciprocal() {
        if (low >= 0 && high > 0) {
            return new Interval(quotientBelow(1, high), -quotientBelow(-1, Math.abs(low)));
        }
        return low < 0 && high <= 0 ? times(-1).reciprocal().times(-1) : ALL;
    }

    Interval abs() {
        return new Interval(contains(0) ? 0 : Math.min(Math.abs(low), Math.abs(high)), magnitude());
    }

    Interval square() {
        Interval size = abs();
        return new Interval(productBelow(size.low, size.low), -productBelow(size.high, -size.high));
    }

    Interval exp() {
        Interval image = through(StrictMath::exp);
        return new Interval(Math.max(low >= 0 ? 1 : 0, image.low), high <= 0 ? Math.min(1, image.high) : image.high);
    }

    /** Of the part that is not negative. */
    Interval log() {
        Interval image = notNegative().through(StrictMath::log);
        return new Interval(low == 1 ? 0 : image.low, high == 1 ? 0 : image.high);
    }

    Interval tanh() {
        return throughOdd(StrictMath::tanh).narrowedBy(UP_TO_ONE);
    }

    Interval atan() {
        return throughOdd(StrictMath::atan);
    }

    Interval sign() {
        return new Interval(Math.signum(low), Math.signum(high));
    }

    /** Of the part that is not negative, unless the exponent is whole. */
    Interval power(double exponent) {
        if (exponent < 0) {
            return power(-exponent).reciprocal();
        }
        Interval base = exponent != Math.rint(exponent) ? notNegative() : this;
        if (exponent == 0 || (low == 1 && high == 1)) {
            return ONE;
        }
        return (exponent % 2 == 0 ? base.abs() : base).throughOdd(value -> StrictMath.pow(value, exponent));
    }

    Interval notNegative() {
        return new Interval(Math.max(0, low), Math.max(0, high));
    }

    Interval sin() {
        boolean rises = magnitude() < 1.5;
        return rises ? throughOdd(StrictMath::sin) : wave(StrictMath::sin, Math.PI / 2);
    }

    Interval cos() {
        return wave(StrictMath::cos, 0);
    }

    /** The image under a function that only rises or only falls. */
    private Interval through(DoubleUnaryOperator monotonic) {
        double atLow = monotonic.applyAsDouble(low);
        Interval nearest = between(atLow, low == high ? atLow : monotonic.applyAsDouble(high));
        return new Interval(
                nearest.low - ULPS_OF_A_FUNCTION * Math.ulp(nearest.low),
                nearest.high + ULPS_OF_A_FUNCTION * Math.ulp(nearest.high));
    }

    /** The image under a rising function that keeps the sign of its argument. */
    private Interval throughOdd(DoubleUnaryOperator rising) {
        Interval image = through(rising);
        return new Interval(
                low >= 0 ? Math.max(0, image.low) : image.low, high <= 0 ? Math.min(0, image.high) : image.high);
    }

    Interval joinedWith(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** What two ranges of one number share. If the number is undefined they may lie apart, and then it is the gap. */
    Interval narrowedBy(Interval other) {
        return between(Math.max(low, other.low), Math.min(high, other.high));
    }

    private Interval wave(DoubleUnaryOperator function, double crest) {
        if (!(width() < 2 * Math.PI)) {
            return UP_TO_ONE;
        }
        Interval ends = through(function).narrowedBy(UP_TO_ONE);
        return new Interval(passes(crest + Math.PI) ? -1 : ends.low, passes(crest) ? 1 : ends.high);
    }

    private boolean passes(double angle) {
        double rounding = 4 * Math.ulp(magnitude() + 2 * Math.PI);
        return Math.floor((high - angle + rounding) / (2 * Math.PI))
                > Math.floor((low - angle - rounding) / (2 * Math.PI));
    }

    private static Interval between(double a, double b) {
        return new Interval(Math.min(a, b), Math.max(a, b));
    }
}
