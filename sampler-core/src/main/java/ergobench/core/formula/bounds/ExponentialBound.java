package ergobench.core.formula.bounds;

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

    /** By another bound on the same function. */
    ExponentialBound narrowedBy(ExponentialBound other) {
        return sign == other.sign ? new ExponentialBound(sign, exponent.narrowedBy(other.exponent)) : this;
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
        Shares least = Shares.at(leadOfA.low());
        Shares most = Shares.at(leadOfA.high());
        return new Enclosure(
                new Interval(
                        logOfSum(a.value().low(), b.value().low()).low(),
                        logOfSum(a.value().high(), b.value().high()).high()),
                least.blend(a.byFirst(), b.byFirst()).joinedWith(most.blend(a.byFirst(), b.byFirst())),
                least.blend(a.bySecond(), b.bySecond()).joinedWith(most.blend(a.bySecond(), b.bySecond())));
    }

    private static Interval logOfSum(double a, double b) {
        double distance = Math.abs(a - b);
        double excess = StrictMath.log1p(StrictMath.exp(-distance));
        // The exponential magnifies the rounding of the distance, until it underflows.
        double error = (4 + Math.min(distance, 750)) * 2 * Math.ulp(excess);
        return Interval.of(Math.max(a, b)).plus(new Interval(Math.max(0, excess - error), excess + error));
    }

    /** The shares of eᵃ and eᵇ in their sum. Each is computed by itself, since 1 less the larger has no digits. */
    private record Shares(Interval ofA, Interval ofB) {
        static Shares at(double leadOfA) {
            Interval ratio = Interval.of(-Math.abs(leadOfA)).exp();
            Interval larger = Interval.ONE.plus(ratio).reciprocal();
            Interval smaller = ratio.times(larger);
            return leadOfA >= 0 ? new Shares(larger, smaller) : new Shares(smaller, larger);
        }

        Interval blend(Interval a, Interval b) {
            return a.times(ofA).plus(b.times(ofB));
        }
    }
}
