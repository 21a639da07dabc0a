package ergobench.core.formula.careful;

/**
 * The number head + tail, where the tail is far smaller and is kept apart so that rounding cannot swallow it.
 *
 * <pre>
 *   1 + exp(−800)           head 1, tail  exp(−800)
 *   1/(1 + exp(−800))       head 1, tail −exp(−800)
 *   1 − 1/(1 + exp(−800))   the heads cancel, and exp(−800) is left with all its digits
 * </pre>
 *
 * Each operation f gives the head f(head), and the tail f(head + tail) − f(head) in a form that does not cancel.
 */
public record HeadAndTail(Wide head, Wide tail) {
    public static final HeadAndTail ZERO = of(0);
    static final HeadAndTail ONE = of(1);

    /** Unless the caller asks for less, a term below this share of another goes to the tail. */
    static final Wide SMALL = Wide.of(0x1p-12);

    private static final double LARGEST_TAIL = 0x1p-10;

    /** Heads that agree to this share differ only by their rounding, as 1 and z (1/z) do. */
    private static final double ROUNDING = 0x1p-46;

    public static HeadAndTail of(double value) {
        return of(Wide.of(value));
    }

    private static HeadAndTail of(Wide value) {
        return new HeadAndTail(value, Wide.ZERO);
    }

    /** The parts stay apart only while the tail is small. */
    private static HeadAndTail of(Wide head, Wide tail) {
        if (tail.isZero() || !head.isFinite()) {
            return of(head);
        }
        return tail.isBelow(LARGEST_TAIL, head) ? new HeadAndTail(head, tail) : of(head.plus(tail));
    }

    double toDouble() {
        return whole().toDouble();
    }

    /** With the tail added to the head. */
    public HeadAndTail rounded() {
        return tail.isZero() ? this : of(whole());
    }

    /** With the tail added to the head, unless it is below this share of the head. */
    HeadAndTail roundedFrom(Wide share) {
        return tail.isBelow(1, head.times(share)) ? this : rounded();
    }

    boolean isZero() {
        return head.isZero();
    }

    public boolean isNaN() {
        return Double.isNaN(head.mantissa());
    }

    double sign() {
        return Math.signum(head.mantissa());
    }

    public HeadAndTail plus(HeadAndTail other) {
        return plus(other, SMALL);
    }

    /** A head that is below the share {@code small} of the other goes to the tail. */
    HeadAndTail plus(HeadAndTail other, Wide small) {
        Wide tails = tail.plus(other.tail);
        if (other.head.isBelow(1, head.times(small))) {
            return of(head, tails.plus(other.head));
        }
        if (head.isBelow(1, other.head.times(small))) {
            return of(other.head, tails.plus(head));
        }
        Wide heads = head.plus(other.head);
        boolean hasTail = !tail.isZero() || !other.tail.isZero();
        return hasTail && heads.isBelow(ROUNDING, head) ? of(tails) : of(heads, tails);
    }

    HeadAndTail times(double factor) {
        return factor == 1 ? this : of(head.times(factor), tail.times(factor));
    }

    HeadAndTail times(HeadAndTail other) {
        return of(head.times(other.head), head.times(other.tail).plus(tail.times(other.whole())));
    }

    HeadAndTail over(HeadAndTail other) {
        Wide quotient = head.over(other.head);
        return of(quotient, tail.plus(quotient.times(other.tail).times(-1)).over(other.whole()));
    }

    HeadAndTail sqrt() {
        Wide root = head.sqrt();
        return tail.isZero() ? of(root) : of(root, tail.over(root.plus(whole().sqrt())));
    }

    HeadAndTail power(double exponent) {
        Wide power = head.power(exponent);
        if (tail.isZero()) {
            return of(power);
        }
        Wide logOfRatio = tail.over(head).through(StrictMath::log1p).times(exponent);
        return logOfRatio.isBelow(1, Wide.ONE)
                ? of(power, power.times(logOfRatio.through(StrictMath::expm1)))
                : of(power.times(logOfRatio.exp()));
    }

    HeadAndTail exp() {
        Wide x = whole();
        return x.isBelow(1, SMALL) ? of(Wide.ONE, x.through(StrictMath::expm1)) : of(x.exp());
    }

    HeadAndTail log() {
        return tail.isZero() ? of(head.log()) : of(head.log(), tail.over(head).through(StrictMath::log1p));
    }

    HeadAndTail sin() {
        return of(whole().through(StrictMath::sin));
    }

    /** Near 0, cos x = 1 − 2 sin²(x/2). */
    HeadAndTail cos() {
        if (!whole().isBelow(0x1p-5, Wide.ONE)) {
            return of(StrictMath.cos(toDouble()));
        }
        Wide sine = whole().times(0.5).through(StrictMath::sin);
        return of(Wide.ONE, sine.times(sine).times(-2));
    }

    /** For x > 1, tanh x = 1 − 2/(1 + exp 2x). */
    HeadAndTail tanh() {
        if (whole().isBelow(1, Wide.ONE)) {
            return of(whole().through(StrictMath::tanh));
        }
        Wide gap = Wide.of(-2).over(Wide.ONE.plus(whole().times(2 * sign()).exp()));
        return of(Wide.ONE, gap).times(sign());
    }

    /** For x > 1, atan x = π/2 − atan(1/x). */
    HeadAndTail atan() {
        return whole().isBelow(1, Wide.ONE)
                ? of(whole().through(StrictMath::atan))
                : of(Wide.of(sign() * Math.PI / 2), Wide.of(-1).over(whole()).through(StrictMath::atan));
    }

    Wide whole() {
        return tail.isZero() ? head : head.plus(tail);
    }
}
