package ergobench.core.formula;

import static ergobench.core.kernel.Kernels.ARITHMETIC;
import static ergobench.core.kernel.Kernels.FUNCTIONS;

/** All that a formula can do, with operands a and b and a constant c. */
enum Operation {
    ONE,
    VARIABLE,
    /** c a */
    SCALE,
    /** a + c b */
    ADD,
    MULTIPLY,
    DIVIDE,
    /** a^c */
    POWER,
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

    void apply(double[] a, double[] b, double c, double[] out, double[] work) {
        switch (this) {
            case SCALE -> ARITHMETIC.scale(c, a, out);
            case ADD -> ARITHMETIC.addScaled(a, c, b, out);
            case MULTIPLY -> ARITHMETIC.multiply(a, b, out);
            case DIVIDE -> divide(a, b, out);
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

    private static void divide(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] / b[i];
        }
    }
}
