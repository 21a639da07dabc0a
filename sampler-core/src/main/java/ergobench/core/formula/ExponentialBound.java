package ergobench.core.formula;

import java.util.Optional;

/** Bounds on sign · exp(exponent), kept as bounds on the exponent, where they can neither overflow nor underflow. */
record ExponentialBound(double sign, Enclosure exponent) {
    /** Empty if the function has no one sign. */
    static Optional<ExponentialBound> of(Enclosure function) {
        Interval value = function.value();
        if (value.isZero() || (value.low() < 0 && value.high() > 0)) {
            return Optional.empty();
        }
        double sign = value.high() > 0 ? 1 : -1;
        return Optional.of(new ExponentialBound(sign, function.times(sign).log()));
    }

    Enclosure plain() {
        return exponent.exp().times(sign);
    }

    ExponentialBound times(ExponentialBound other) {
        return new ExponentialBound(sign * other.sign, exponent.plus(other.exponent));
    }

    /** Empty if terms of opposite signs may cancel. */
    Optional<ExponentialBound> plus(ExponentialBound other) {
        Interval lead = exponent.value().minus(other.exponent.value());
        if (sign == other.sign) {
            return Optional.of(new ExponentialBound(sign, logOfSum(exponent, other.exponent, lead)));
        }
        if (lead.contains(0)) {
            return Optional.empty();
        }
        return Optional.of(lead.low() > 0 ? lessASmaller(other) : other.lessASmaller(this));
    }

    /** log(eᵃ − eᵇ) = a + log(1 − exp(b − a)). */
    private ExponentialBound lessASmaller(ExponentialBound smaller) {
        Enclosure ratio = smaller.exponent.plus(exponent.times(-1)).exp();
        return new ExponentialBound(
                sign, exponent.plus(Enclosure.constant(1).plus(ratio.times(-1)).log()));
    }

    /** log(eᵃ + eᵇ) rises with a and with b, and its slope is the mean of theirs, weighted by each term's share. */
    private static Enclosure logOfSum(Enclosure a, Enclosure b, Interval leadOfA) {
        Interval shareOfA = leadOfA.through(lead -> 1 / (1 + StrictMath.exp(-lead)));
        return new Enclosure(
                new Interval(
                        logOfSum(a.value().low(), b.value().low()),
                        logOfSum(a.value().high(), b.value().high())),
                blend(shareOfA, a.byFirst(), b.byFirst()),
                blend(shareOfA, a.bySecond(), b.bySecond()));
    }

    private static double logOfSum(double a, double b) {
        return Math.max(a, b) + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
    }

    private static Interval blend(Interval share, Interval a, Interval b) {
        Interval atLeastShare = a.times(share.low()).plus(b.times(1 - share.low()));
        return atLeastShare.joinedWith(a.times(share.high()).plus(b.times(1 - share.high())));
    }
}
