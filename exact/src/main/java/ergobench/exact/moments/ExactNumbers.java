package ergobench.exact.moments;

import ergobench.core.api.Estimate;
import ergobench.exact.NoExactAnswer;
import java.math.BigDecimal;

/** Arithmetic without rounding, for the moments of polynomials, whose terms may be far larger than their sum. */
public final class ExactNumbers {
    private static final String OUT_OF_RANGE = "the average is too large or too small for double precision";

    private ExactNumbers() {}

    public static BigDecimal of(double value) {
        if (!Double.isFinite(value)) {
            throw new NoExactAnswer(OUT_OF_RANGE);
        }
        return new BigDecimal(value);
    }

    /** Unlike the rest of this class, the exponential is rounded to a double. */
    static BigDecimal exp(double exponent) {
        double value = StrictMath.exp(exponent);
        if (value < Double.MIN_NORMAL) {
            throw new NoExactAnswer(OUT_OF_RANGE);
        }
        return of(value);
    }

    public static Estimate estimate(BigDecimal exact) {
        double value = exact.doubleValue();
        if (Double.isInfinite(value) || (exact.signum() != 0 && Math.abs(value) < Double.MIN_NORMAL)) {
            throw new NoExactAnswer(OUT_OF_RANGE);
        }
        return new Estimate(value, 0);
    }

    /** ⟨xᵏ⟩ of a normal variable for k from 0 to {@code highest}: ⟨xᵏ⟩ = μ ⟨xᵏ⁻¹⟩ + (k − 1) σ² ⟨xᵏ⁻²⟩. */
    static BigDecimal[] normalMoments(BigDecimal mean, BigDecimal variance, int highest) {
        BigDecimal[] moments = new BigDecimal[highest + 1];
        moments[0] = BigDecimal.ONE;
        for (int k = 1; k <= highest; k++) {
            moments[k] = mean.multiply(moments[k - 1]);
            if (k > 1) {
                moments[k] = moments[k].add(
                        variance.multiply(BigDecimal.valueOf(k - 1L)).multiply(moments[k - 2]));
            }
        }
        return moments;
    }

    /** ⟨xᵏ⟩ of a normal variable with the mean 0. */
    static BigDecimal centredMoment(BigDecimal variance, int power) {
        return normalMoments(BigDecimal.ZERO, variance, power)[power];
    }
}
