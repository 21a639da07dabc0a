package ergobench.core.formula.careful;

import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Elementary functions by their series, with so many digits that exp(−900) survives beside 1. */
final class Decimals {
    static final MathContext DIGITS = new MathContext(480);

    private Decimals() {}

    /** exp x = exp(x/2ⁿ), squared n times. */
    static BigDecimal exp(BigDecimal x) {
        int halvings = 30 + x.toBigInteger().bitLength();
        BigDecimal small = x.divide(BigDecimal.valueOf(2).pow(halvings), DIGITS);
        BigDecimal sum = ONE;
        BigDecimal term = ONE;
        for (int n = 1; term.signum() != 0; n++) {
            term = term.multiply(small).divide(BigDecimal.valueOf(n), DIGITS.getPrecision(), RoundingMode.DOWN);
            sum = sum.add(term);
        }
        for (int i = 0; i < halvings; i++) {
            sum = sum.multiply(sum, DIGITS);
        }
        return sum;
    }

    /** With a guess g and z = (x − exp g)/(x + exp g), log x = g + 2 (z + z³/3 + …). */
    static BigDecimal log(BigDecimal x) {
        int decade = x.precision() - x.scale() - 1;
        BigDecimal guess =
                BigDecimal.valueOf(Math.log(x.scaleByPowerOfTen(-decade).doubleValue()) + decade * Math.log(10));
        BigDecimal near = exp(guess);
        BigDecimal z = x.subtract(near, DIGITS).divide(x.add(near, DIGITS), DIGITS);
        BigDecimal square = z.multiply(z, DIGITS);
        BigDecimal power = z.add(z);
        BigDecimal sum = guess;
        for (int n = 1; n < 50; n += 2) {
            sum = sum.add(power.divide(BigDecimal.valueOf(n), DIGITS), DIGITS);
            power = power.multiply(square, DIGITS);
        }
        return sum;
    }
}
