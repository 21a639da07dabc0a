package ergobench.core.formula.bounds;

/** Arithmetic that rounds down. To round up, negate an operand and the result. An exact result stays exact. */
final class Rounding {
    /** Below this size, the error of a product may itself underflow. */
    private static final double TINY = 0x1p-960;

    private Rounding() {}

    /** The error of the nearest double is found by Knuth's two-sum. */
    static double sumBelow(double a, double b) {
        double sum = a + b;
        double partOfB = sum - a;
        double error = (a - (sum - partOfB)) + (b - partOfB);
        return error >= 0 ? sum : Math.nextDown(sum);
    }

    /** An infinite factor stands for a finite number, so zero times it is zero. */
    static double productBelow(double a, double b) {
        if (a == 0 || b == 0) {
            return 0;
        }
        double product = a * b;
        if (Math.abs(product) < TINY) {
            return product == 0 && (a > 0) == (b > 0) ? 0 : Math.nextDown(product);
        }
        return Math.fma(a, b, -product) >= 0 ? product : Math.nextDown(product);
    }

    /** The divisor is not negative, and the dividend is 1 or −1. */
    static double quotientBelow(double dividend, double divisor) {
        double quotient = dividend / divisor;
        return quotient == 0 || Math.fma(quotient, divisor, -dividend) <= 0 ? quotient : Math.nextDown(quotient);
    }
}
