package ergobench.core.formula;

import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Interval arithmetic for one node of a formula. A node that is built from exponentials is bounded twice, as a plain number
 * and by its logarithm, so that log(eᵃ + eᵇ) has tight bounds however large a and b are.
 */
record NodeBound(Enclosure plain, @Nullable ExponentialBound exponential) {
    static NodeBound of(Enclosure plain) {
        return new NodeBound(plain, null);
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
        return combined(other, plain.plus(other.plain), ExponentialBound::plus);
    }

    NodeBound times(double factor) {
        return exponential == null ? of(plain.times(factor)) : times(constant(factor));
    }

    NodeBound times(NodeBound other) {
        return combined(other, plain.times(other.plain), (a, b) -> Optional.of(a.times(b)));
    }

    NodeBound power(double n) {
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
        return new NodeBound(plain.exp(), new ExponentialBound(1, plain));
    }

    NodeBound log() {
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
        Interval tanh = plain.value().through(StrictMath::tanh);
        return of(plain.inside(tanh, Interval.ONE.minus(tanh.square())));
    }

    NodeBound atan() {
        Interval slope = Interval.ONE.plus(plain.value().square()).reciprocal();
        return of(plain.inside(plain.value().through(StrictMath::atan), slope));
    }

    NodeBound abs() {
        return of(plain.inside(plain.value().abs(), plain.value().through(Math::signum)));
    }

    NodeBound sign() {
        Interval sign = plain.value().through(Math::signum);
        return of(plain.inside(sign, sign.width() == 0 ? Interval.ZERO : Interval.ALL));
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
        return new NodeBound(plain.narrowedBy(exponential.plain()), exponential);
    }
}
