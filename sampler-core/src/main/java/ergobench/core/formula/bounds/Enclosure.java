package ergobench.core.formula.bounds;

/** Ranges that hold a function and its derivatives by the first and second coordinate, everywhere in a box. */
public record Enclosure(Interval value, Interval byFirst, Interval bySecond) {
    static Enclosure constant(double value) {
        return new Enclosure(Interval.of(value), Interval.ZERO, Interval.ZERO);
    }

    static Enclosure coordinate(int axis, Interval range) {
        return axis == 0
                ? new Enclosure(range, Interval.ONE, Interval.ZERO)
                : new Enclosure(range, Interval.ZERO, Interval.ONE);
    }

    public Interval slope(int axis) {
        return axis == 0 ? byFirst : bySecond;
    }

    boolean isConstant() {
        return value.width() == 0 && byFirst.isZero() && bySecond.isZero();
    }

    Enclosure plus(Enclosure other) {
        return new Enclosure(value.plus(other.value), byFirst.plus(other.byFirst), bySecond.plus(other.bySecond));
    }

    Enclosure times(double factor) {
        return new Enclosure(value.times(factor), byFirst.times(factor), bySecond.times(factor));
    }

    Enclosure times(Enclosure other) {
        return new Enclosure(
                value.times(other.value),
                byFirst.times(other.value).plus(other.byFirst.times(value)),
                bySecond.times(other.value).plus(other.bySecond.times(value)));
    }

    /** The chain rule, from the ranges of an outer function and of its derivative. */
    Enclosure inside(Interval outer, Interval derivative) {
        return new Enclosure(outer, byFirst.times(derivative), bySecond.times(derivative));
    }

    Enclosure exp() {
        Interval exponential = value.exp();
        return inside(exponential, exponential);
    }

    /** Of the part that is not negative. */
    Enclosure log() {
        Interval argument = value.notNegative();
        return inside(argument.log(), argument.reciprocal());
    }

    Enclosure narrowedBy(Enclosure other) {
        return new Enclosure(
                value.narrowedBy(other.value), byFirst.narrowedBy(other.byFirst), bySecond.narrowedBy(other.bySecond));
    }

    /**
     * By the mean value theorem, f(box) lies in f(centre) + ∇f(box) · (box − centre). Unlike plain interval arithmetic,
     * this sees terms cancel.
     */
    Enclosure narrowedAround(Interval atCentre, double firstRadius, double secondRadius) {
        double reach = byFirst.abs()
                .times(firstRadius)
                .plus(bySecond.abs().times(secondRadius))
                .high();
        return new Enclosure(value.narrowedBy(atCentre.plus(new Interval(-reach, reach))), byFirst, bySecond);
    }
}
