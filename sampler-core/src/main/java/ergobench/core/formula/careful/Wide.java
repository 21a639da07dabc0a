package ergobench.core.formula.careful;

import java.util.function.DoubleUnaryOperator;

/**
 * The number mantissa × 2^(512 scale). It has the 53 bits of a double, but exp(−10⁶) and exp(10⁶) are within its range.
 * The mantissa lies between 2⁻²⁵⁶ and 2²⁵⁶ in size, unless it is zero, infinite or NaN; then the scale is 0.
 */
record Wide(double mantissa, double scale) {
    static final Wide ZERO = new Wide(0, 0);
    static final Wide ONE = new Wide(1, 0);

    // log 2⁵¹², as the nearest double and the remainder.
    private static final double LOG_STEP_HIGH = 512 * 0.6931471805599453;
    private static final double LOG_STEP_LOW = 512 * 2.3190468138462996e-17;

    /** From here on, neighbouring doubles are so far apart that their exponentials share no digit. */
    private static final double COARSE_EXPONENT = 1e17;

    static Wide of(double value) {
        return normalised(value, 0);
    }

    private static Wide normalised(double value, double steps) {
        if (value == 0 || !Double.isFinite(value)) {
            return new Wide(value, 0);
        }
        double mantissa = value;
        double scale = steps;
        for (; Math.abs(mantissa) >= 0x1p256; scale++) {
            mantissa *= 0x1p-512;
        }
        for (; Math.abs(mantissa) < 0x1p-256; scale--) {
            mantissa *= 0x1p512;
        }
        return new Wide(mantissa, scale);
    }

    /** Zero or infinite, with the right sign, if it is beyond a double. */
    double toDouble() {
        return scale == 0 ? mantissa : Math.scalb(mantissa, 512 * (int) Math.max(-4, Math.min(4, scale)));
    }

    boolean isZero() {
        return mantissa == 0;
    }

    boolean isFinite() {
        return Double.isFinite(mantissa);
    }

    /** Whether |this| &lt; share × |other|. */
    boolean isBelow(double share, Wide other) {
        return scale == other.scale
                ? Math.abs(mantissa) < share * Math.abs(other.mantissa)
                : Math.abs(over(other).toDouble()) < share;
    }

    Wide plus(Wide other) {
        if (scale == other.scale || !isFinite() || !other.isFinite()) {
            return normalised(mantissa + other.mantissa, scale);
        }
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (scale < other.scale) {
            return other.plus(this);
        }
        return scale - other.scale == 1 ? normalised(mantissa + other.mantissa * 0x1p-512, scale) : this;
    }

    Wide times(Wide other) {
        return normalised(mantissa * other.mantissa, scale + other.scale);
    }

    Wide times(double factor) {
        return times(of(factor));
    }

    Wide over(Wide other) {
        return normalised(mantissa / other.mantissa, scale - other.scale);
    }

    Wide sqrt() {
        return scale % 2 == 0
                ? normalised(Math.sqrt(mantissa), scale / 2)
                : normalised(Math.sqrt(mantissa * 0x1p512), (scale - 1) / 2);
    }

    Wide exp() {
        double x = toDouble();
        if (!Double.isFinite(x)) {
            return of(StrictMath.exp(x));
        }
        double steps = Math.rint(x / LOG_STEP_HIGH);
        double rest = Math.fma(steps, -LOG_STEP_LOW, Math.fma(steps, -LOG_STEP_HIGH, x));
        return normalised(Math.abs(x) < COARSE_EXPONENT ? StrictMath.exp(rest) : 1, steps);
    }

    Wide log() {
        return of(Math.fma(scale, LOG_STEP_HIGH, Math.fma(scale, LOG_STEP_LOW, StrictMath.log(mantissa))));
    }

    Wide power(double exponent) {
        double plain = StrictMath.pow(mantissa, exponent);
        boolean inRange = scale == 0 && Math.abs(plain) >= Double.MIN_NORMAL && Double.isFinite(plain);
        if (inRange || isZero() || !isFinite() || Double.isNaN(plain)) {
            return of(plain);
        }
        Wide size = new Wide(Math.abs(mantissa), scale).log().times(exponent).exp();
        return size.times(Math.copySign(1, plain));
    }

    /** For a function with f(0) = 0 and f′(0) = 1, which leaves a tiny number as it is. */
    Wide through(DoubleUnaryOperator function) {
        boolean isTiny = scale < 0 || isZero();
        return isTiny ? this : of(function.applyAsDouble(toDouble()));
    }
}
