package ergobench.core.formula.bounds;

import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Interval arithmetic for one node of a formula. A node that is built from exponentials is bounded twice, as a plain number
 * and by its logarithm, so that log(eᵃ + eᵇ) has tight bounds however large a and b are. One that all but reaches a constant
 * also keeps its {@link Saturation}, so that log(1 − p) has tight bounds however close p is to 1.
 */
record NodeBound(
        Enclosure plain,
        @Nullable ExponentialBound exponential,
        @Nullable Saturation saturation) {
    /** From here on, tanh is within exp(−20) of ±1. */
    private static final double SATURATED_TANH = 10;

    static NodeBound of(Enclosure plain) {
        return new NodeBound(plain, null, null);
    }

    static NodeBound constant(double value) {
        return of(Enclosure.constant(value));
    }

    boolean isZero() {
        return exponential == null && plain.value().isZero();
    }

    boolean isNegative() {
        return plain.value().high() < 0;
    }

    NodeBound plus(NodeBound other) {
        return combined(other, plain.plus(other.plain), ExponentialBound::plus).with(saturationOfSum(other));
    }

    private Optional<Saturation> saturationOfSum(NodeBound other) {
        if (plain.isConstant()) {
            return other.asSaturation().flatMap(b -> b.plus(plain.value().low()));
        }
        if (other.plain.isConstant()) {
            return other.saturationOfSum(this);
        }
        return saturation == null && other.saturation == null
                ? Optional.empty()
                : asSaturation().flatMap(a -> other.asSaturation().flatMap(a::plus));
    }

    NodeBound times(double factor) {
        return exponential == null && saturation == null ? of(plain.times(factor)) : times(constant(factor));
    }

    NodeBound times(NodeBound other) {
        return combined(other, plain.times(other.plain), (a, b) -> Optional.of(a.times(b)))
                .with(saturationOfProduct(other));
    }

    private Optional<Saturation> saturationOfProduct(NodeBound other) {
        if (saturation == null) {
            return other.saturation == null ? Optional.empty() : other.saturationOfProduct(this);
        }
        if (other.plain.isConstant()) {
            return saturation.times(other.plain.value().low());
        }
        return other.saturation == null ? Optional.empty() : saturation.times(other.saturation, other.plain);
    }

    NodeBound power(double n) {
        return powerWithoutSaturation(n).with(Optional.ofNullable(saturation).flatMap(base -> base.power(n, plain)));
    }

    private NodeBound powerWithoutSaturation(double n) {
        Interval base = plain.value();
        Enclosure power;
        if (n == 2) {
            power = plain.inside(base.square(), base.times(2));
        } else if (n == -1) {
            power = plain.inside(base.reciprocal(), base.reciprocal().square().times(-1));
        } else {
            power = plain.inside(base.power(n), base.power(n - 1).times(n));
        }
        if (exponential == null || (exponential.sign() < 0 && n != Math.rint(n))) {
            return of(power);
        }
        double sign = n % 2 == 0 ? 1 : exponential.sign();
        return both(power, new ExponentialBound(sign, exponential.exponent().times(n)));
    }

    NodeBound exp() {
        return new NodeBound(plain.exp(), new ExponentialBound(1, plain), null)
                .with(asSaturation().flatMap(argument -> argument.exp(plain)));
    }

    NodeBound log() {
        return logWithoutSaturation().with(Optional.ofNullable(saturation).flatMap(argument -> argument.log(plain)));
    }

    private NodeBound logWithoutSaturation() {
        if (exponential == null || exponential.sign() < 0) {
            return of(plain.log());
        }
        // A plain value below the smallest normal double has lost its digits.
        boolean plainIsPrecise = plain.value().low() >= Double.MIN_NORMAL;
        return of(plainIsPrecise ? exponential.exponent().narrowedBy(plain.log()) : exponential.exponent());
    }

    NodeBound sin() {
        return of(plain.inside(plain.value().sin(), plain.value().cos()));
    }

    NodeBound cos() {
        return of(plain.inside(plain.value().cos(), plain.value().sin().times(-1)));
    }

    NodeBound tanh() {
        Interval tanh = plain.value().tanh();
        NodeBound bound = of(plain.inside(tanh, Interval.ONE.minus(tanh.square())));
        if (plain.value().contains(0) || plain.value().magnitude() < SATURATED_TANH) {
            return bound;
        }
        // For u > 0, tanh u = 2/(1 + exp(−2u)) − 1.
        double sign = isNegative() ? -1 : 1;
        NodeBound sigmoid = constant(1).plus(times(-2 * sign).exp()).power(-1);
        return bound.saturatingLike(sigmoid.times(2 * sign).plus(constant(-sign)));
    }

    NodeBound atan() {
        Interval slope = Interval.ONE.plus(plain.value().square()).reciprocal();
        return of(plain.inside(plain.value().atan(), slope));
    }

    NodeBound abs() {
        return of(plain.inside(plain.value().abs(), plain.value().sign()));
    }

    NodeBound sign() {
        Interval sign = plain.value().sign();
        return of(plain.inside(sign, sign.width() == 0 ? Interval.ZERO : Interval.ALL));
    }

    /** Takes the saturation from another spelling of the same function. */
    NodeBound saturatingLike(NodeBound same) {
        return with(Optional.ofNullable(same.saturation));
    }

    /** Where the levels have cancelled, the gap is the whole function. */
    private NodeBound with(Optional<Saturation> found) {
        if (found.isEmpty()) {
            return this;
        }
        if (found.get().level() != 0) {
            return new NodeBound(plain, exponential, found.get());
        }
        ExponentialBound gap = found.get().gap();
        return both(plain, asExponential().map(gap::narrowedBy).orElse(gap));
    }

    private Optional<Saturation> asSaturation() {
        return saturation != null
                ? Optional.of(saturation)
                : Optional.ofNullable(exponential).flatMap(Saturation::atZero);
    }

    private NodeBound combined(
            NodeBound other,
            Enclosure result,
            BiFunction<ExponentialBound, ExponentialBound, Optional<ExponentialBound>> operation) {
        if (exponential == null && other.exponential == null) {
            return of(result);
        }
        return asExponential()
                .flatMap(a -> other.asExponential().flatMap(b -> operation.apply(a, b)))
                .map(bound -> both(result, bound))
                .orElseGet(() -> of(result));
    }

    private Optional<ExponentialBound> asExponential() {
        return exponential == null ? ExponentialBound.of(plain) : Optional.of(exponential);
    }

    private static NodeBound both(Enclosure plain, ExponentialBound exponential) {
        return new NodeBound(plain.narrowedBy(exponential.plain()), exponential, null);
    }
}
