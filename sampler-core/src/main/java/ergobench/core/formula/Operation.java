package ergobench.core.formula;

import static ergobench.core.kernel.Kernels.ARITHMETIC;
import static ergobench.core.kernel.Kernels.FUNCTIONS;

/** All that a formula can do, with operands a and b and a constant c. */
public enum Operation {
    ONE,
    VARIABLE,
    /** A column of a table of data. */
    COLUMN,
    /** c a */
    SCALE,
    /** a + c b */
    ADD,
    MULTIPLY,
    DIVIDE,
    /** a^c */
    POWER,
    /** a^b */
    RAISE,
    SIN,
    COS,
    EXP,
    LOG,
    SQRT,
    TANH,
    ATAN,
    ABS,
    SIGN;

    /** Applies a function of one operand. */
    double of(double a, double c) {
        return switch (this) {
            case POWER -> StrictMath.pow(a, c);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case SQRT -> Math.sqrt(a);
            case TANH -> StrictMath.tanh(a);
            case ATAN -> StrictMath.atan(a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            default -> throw new IllegalStateException(this + " is not a function of one operand");
        };
    }

    public void apply(double[] a, double[] b, double c, double[] out, double[] work) {
        switch (this) {
            case SCALE -> ARITHMETIC.scale(c, a, out);
            case ADD -> ARITHMETIC.addScaled(a, c, b, out);
            case MULTIPLY -> ARITHMETIC.multiply(a, b, out);
            case DIVIDE -> divide(a, b, out);
            case RAISE -> raise(a, b, out, work);
            case SIN -> FUNCTIONS.sinCos(a, out, work);
            case COS -> FUNCTIONS.sinCos(a, work, out);
            case EXP -> FUNCTIONS.exp(a, out);
            case LOG -> FUNCTIONS.log(a, out);
            default -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = of(a[i], c);
                }
            }
        }
    }

    /**
     * Like {@link #apply}, but slower, and a product with a factor of zero is zero even if the other factor is infinite
     * or undefined. So y log p vanishes in a row with y = 0, as it does when that 0 is written in a formula.
     */
    public void applyKeepingZeros(double[] a, double[] b, double c, double[] out, double[] work) {
        apply(a, b, c, out, work);
        for (int i = 0; i < out.length; i++) {
            if (Double.isNaN(out[i])) {
                out[i] = switch (this) {
                    case SCALE -> c == 0 || a[i] == 0 ? 0 : out[i];
                    case ADD -> c == 0 || b[i] == 0 ? a[i] : out[i];
                    case MULTIPLY -> a[i] == 0 || b[i] == 0 ? 0 : out[i];
                    case DIVIDE -> a[i] == 0 ? 0 : out[i];
                    default -> out[i];
                };
            }
        }
    }

    private static void raise(double[] base, double[] exponent, double[] out, double[] work) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.abs(base[i]);
        }
        FUNCTIONS.log(out, work);
        ARITHMETIC.multiply(work, exponent, work);
        FUNCTIONS.exp(work, out);
        for (int i = 0; i < out.length; i++) {
            if (exponent[i] == Math.rint(exponent[i])) {
                out[i] = wholePower(base[i], exponent[i]);
            } else if (base[i] < 0) {
                out[i] = Double.NaN;
            }
        }
    }

    /** By repeated squaring. */
    private static double wholePower(double base, double exponent) {
        if (Math.abs(exponent) > Graph.LARGEST_MULTIPLIED_POWER) {
            return StrictMath.pow(base, exponent);
        }
        double power = 1;
        double square = base;
        for (int rest = (int) Math.abs(exponent); rest > 0; rest >>= 1) {
            power *= (rest & 1) == 0 ? 1 : square;
            square *= square;
        }
        return exponent < 0 ? 1 / power : power;
    }

    private static void divide(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] / b[i];
        }
    }
}
