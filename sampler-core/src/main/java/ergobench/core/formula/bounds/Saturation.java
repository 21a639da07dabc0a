package ergobench.core.formula.bounds;

import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Bounds on level + gap, where the level is exact and the gap may be too small to show beside it. A sigmoid p at 50 has the
 * level 1 and a gap near −exp(−50), so 1 − p keeps its digits. It is to a box what {@code HeadAndTail} is to a point.
 */
record Saturation(double level, ExponentialBound gap) {
    /** A gap above exp(−20) throughout a box shows well enough in plain bounds. */
    private static final double LOG_OF_SMALL = -20;

    /** Empty if the gap is nowhere small. */
    static Optional<Saturation> atZero(ExponentialBound gap) {
        return gap.exponent().value().low() < LOG_OF_SMALL ? Optional.of(new Saturation(0, gap)) : Optional.empty();
    }

    /** Empty, here and below, if the new level is not exact or the new gap has no one sign. */
    Optional<Saturation> plus(Saturation other) {
        return gap.plus(other.gap).flatMap(sum -> new Saturation(level, sum).plus(other.level));
    }

    Optional<Saturation> plus(double constant) {
        return of(Interval.of(level).plus(Interval.of(constant)), gap);
    }

    Optional<Saturation> times(double constant) {
        return scaled(Interval.of(level).times(constant), Enclosure.constant(constant));
    }

    /** (l + g)(m + h) = l m + g (m + h) + l h, where {@code whole} bounds m + h. */
    Optional<Saturation> times(Saturation other, Enclosure whole) {
        return scaled(Interval.ZERO, whole).flatMap(first -> other.times(level).flatMap(first::plus));
    }

    /** Here and below, {@code whole} bounds level + gap. */
    Optional<Saturation> power(double n, Enclosure whole) {
        Interval base = Interval.of(level);
        return through(
                n == 2 ? base.square() : base.power(n),
                whole,
                range -> range.power(n).times(range.reciprocal()).times(n),
                range -> range.power(n)
                        .times(range.square().reciprocal())
                        .times(n)
                        .times(Interval.of(n).minus(Interval.ONE)));
    }

    Optional<Saturation> exp(Enclosure whole) {
        return through(Interval.of(level).exp(), whole, Interval::exp, Interval::exp);
    }

    Optional<Saturation> log(Enclosure whole) {
        return through(
                Interval.of(level).log(),
                whole,
                Interval::reciprocal,
                range -> range.square().reciprocal().times(-1));
    }

    /** f(level + gap) = f(level) + gap · m, where m is a mean of f′ between the two, and dm/dgap is a mean of f″/2. */
    private Optional<Saturation> through(
            Interval newLevel, Enclosure whole, UnaryOperator<Interval> slope, UnaryOperator<Interval> curvature) {
        Interval range = whole.value().joinedWith(Interval.of(level));
        return scaled(
                newLevel,
                whole.inside(slope.apply(range), curvature.apply(range).times(0.5)));
    }

    private Optional<Saturation> scaled(Interval newLevel, Enclosure factorOfGap) {
        return ExponentialBound.of(factorOfGap).flatMap(factor -> of(newLevel, gap.times(factor)));
    }

    private static Optional<Saturation> of(Interval level, ExponentialBound gap) {
        return level.width() == 0 ? Optional.of(new Saturation(level.low(), gap)) : Optional.empty();
    }
}
