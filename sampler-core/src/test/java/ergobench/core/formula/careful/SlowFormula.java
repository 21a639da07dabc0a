package ergobench.core.formula.careful;

import static ergobench.core.formula.careful.Decimals.DIGITS;

import java.math.BigDecimal;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A formula in x and y as text, together with its value in long decimals. It shares no code with {@code Formula}. */
record SlowFormula(String text, BinaryOperator<BigDecimal> value) {
    static final SlowFormula X = new SlowFormula("x", (x, y) -> x);
    static final SlowFormula Y = new SlowFormula("y", (x, y) -> y);
    static final SlowFormula ONE = number(1);

    private static final BigDecimal STEP = new BigDecimal("1e-15");

    static SlowFormula number(double number) {
        return new SlowFormula("(" + number + ")", (x, y) -> new BigDecimal(number));
    }

    /** The value, and the central differences by x and by y. */
    double[] valueAndSlopes(double atX, double atY) {
        BigDecimal x = new BigDecimal(atX);
        BigDecimal y = new BigDecimal(atY);
        return new double[] {
            value.apply(x, y).doubleValue(), slope(h -> value.apply(x.add(h), y)), slope(h -> value.apply(x, y.add(h)))
        };
    }

    private static double slope(UnaryOperator<BigDecimal> shifted) {
        BigDecimal rise = shifted.apply(STEP).subtract(shifted.apply(STEP.negate()), DIGITS);
        return rise.divide(STEP.add(STEP), DIGITS).doubleValue();
    }

    SlowFormula plus(SlowFormula other) {
        return join("+", other, (a, b) -> a.add(b, DIGITS));
    }

    SlowFormula minus(SlowFormula other) {
        return join("-", other, (a, b) -> a.subtract(b, DIGITS));
    }

    SlowFormula times(SlowFormula other) {
        return join("*", other, (a, b) -> a.multiply(b, DIGITS));
    }

    SlowFormula times(double factor) {
        return number(factor).times(this);
    }

    SlowFormula over(SlowFormula other) {
        return join("/", other, (a, b) -> a.divide(b, DIGITS));
    }

    SlowFormula power(int n) {
        return map("(" + text + "^" + n + ")", a -> a.pow(n, DIGITS));
    }

    SlowFormula sqrt() {
        return map("sqrt(" + text + ")", a -> a.sqrt(DIGITS));
    }

    SlowFormula exp() {
        return map("exp(" + text + ")", Decimals::exp);
    }

    SlowFormula log() {
        return map("log(" + text + ")", Decimals::log);
    }

    SlowFormula cosh() {
        return map("cosh(" + text + ")", a -> halfSum(Decimals.exp(a), 1));
    }

    SlowFormula sinh() {
        return map("sinh(" + text + ")", a -> halfSum(Decimals.exp(a), -1));
    }

    SlowFormula tanh() {
        return map("tanh(" + text + ")", a -> {
            BigDecimal growth = Decimals.exp(a);
            return halfSum(growth, -1).divide(halfSum(growth, 1), DIGITS);
        });
    }

    /** (z + sign/z)/2 */
    private static BigDecimal halfSum(BigDecimal z, int sign) {
        return z.add(BigDecimal.valueOf(sign).divide(z, DIGITS), DIGITS).multiply(new BigDecimal("0.5"));
    }

    private SlowFormula map(String written, UnaryOperator<BigDecimal> function) {
        return new SlowFormula(written, (x, y) -> function.apply(value.apply(x, y)));
    }

    private SlowFormula join(String symbol, SlowFormula other, BinaryOperator<BigDecimal> operation) {
        return new SlowFormula(
                "(" + text + symbol + other.text + ")",
                (x, y) -> operation.apply(value.apply(x, y), other.value.apply(x, y)));
    }

    @Override
    public String toString() {
        return text;
    }
}
