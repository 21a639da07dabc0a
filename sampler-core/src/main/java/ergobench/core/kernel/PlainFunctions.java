package ergobench.core.kernel;

import static ergobench.core.kernel.Coefficients.EXP;
import static ergobench.core.kernel.Coefficients.FRACTION;
import static ergobench.core.kernel.Coefficients.LARGE_ANGLE;
import static ergobench.core.kernel.Coefficients.LARGE_EXPONENT;
import static ergobench.core.kernel.Coefficients.LOG2_HIGH;
import static ergobench.core.kernel.Coefficients.LOG2_LOW;
import static ergobench.core.kernel.Coefficients.ONE;
import static ergobench.core.kernel.Coefficients.PI_HIGH;
import static ergobench.core.kernel.Coefficients.PI_LOW;
import static ergobench.core.kernel.Coefficients.ROOT_HALF;
import static ergobench.core.kernel.Coefficients.ROUNDER;
import static ergobench.core.kernel.Coefficients.ROUNDER_BITS;
import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

final class PlainFunctions implements Functions {
    /** With angle = kπ + r, the sine and cosine are those of r, times (−1)^k. */
    @Override
    public void sinCos(double[] angle, double[] sin, double[] cos) {
        Bounds.require(angle.length, sin, cos);
        for (int i = 0; i < angle.length; i++) {
            double rounded = Math.fma(angle[i], 1 / PI_HIGH, ROUNDER);
            double k = rounded - ROUNDER;
            double r = Math.fma(k, -PI_LOW, Math.fma(k, -PI_HIGH, angle[i]));
            double z = r * r;
            double s = Math.fma(Coefficients.SIN_7, z, Coefficients.SIN_6);
            s = Math.fma(s, z, Coefficients.SIN_5);
            s = Math.fma(s, z, Coefficients.SIN_4);
            s = Math.fma(s, z, Coefficients.SIN_3);
            s = Math.fma(s, z, Coefficients.SIN_2);
            s = Math.fma(s, z, Coefficients.SIN_1);
            s = Math.fma(s, z, Coefficients.SIN_0);
            double c = Math.fma(Coefficients.COS_7, z, Coefficients.COS_6);
            c = Math.fma(c, z, Coefficients.COS_5);
            c = Math.fma(c, z, Coefficients.COS_4);
            c = Math.fma(c, z, Coefficients.COS_3);
            c = Math.fma(c, z, Coefficients.COS_2);
            c = Math.fma(c, z, Coefficients.COS_1);
            c = Math.fma(c, z, Coefficients.COS_0);
            long sign = doubleToRawLongBits(rounded) << 63;
            sin[i] = longBitsToDouble(doubleToRawLongBits(Math.fma(s, r * z, r)) ^ sign);
            cos[i] = longBitsToDouble(doubleToRawLongBits(Math.fma(c, z, 1)) ^ sign);
        }
        redoLargeAngles(angle, sin, cos);
    }

    static void redoLargeAngles(double[] angle, double[] sin, double[] cos) {
        for (int i = 0; i < angle.length; i++) {
            if (!(Math.abs(angle[i]) < LARGE_ANGLE)) {
                sin[i] = StrictMath.sin(angle[i]);
                cos[i] = StrictMath.cos(angle[i]);
            }
        }
    }

    /** With x = k log 2 + r, exp x is exp r with k added to its exponent. */
    @Override
    public void exp(double[] x, double[] out) {
        Bounds.require(x.length, out);
        for (int i = 0; i < x.length; i++) {
            double rounded = Math.fma(x[i], 1 / LOG2_HIGH, ROUNDER);
            double k = rounded - ROUNDER;
            double r = Math.fma(k, -LOG2_LOW, Math.fma(k, -LOG2_HIGH, x[i]));
            double series = EXP[EXP.length - 1];
            for (int n = EXP.length - 2; n >= 0; n--) {
                series = Math.fma(series, r, EXP[n]);
            }
            out[i] = longBitsToDouble(doubleToRawLongBits(series) + (doubleToRawLongBits(rounded) << 52));
        }
        redoLargeExponents(x, out);
    }

    static void redoLargeExponents(double[] x, double[] out) {
        for (int i = 0; i < x.length; i++) {
            if (!(Math.abs(x[i]) < LARGE_EXPONENT)) {
                out[i] = StrictMath.exp(x[i]);
            }
        }
    }

    /** With x = 2^k (1 + f), 1 + f in [√½, √2) and s = f/(2 + f): log x = k log 2 + f + s (z P(z) − f). */
    @Override
    public void logOfPositive(double[] x, double[] out) {
        Bounds.require(x.length, out);
        for (int i = 0; i < x.length; i++) {
            long shifted = doubleToRawLongBits(x[i]) + (ONE - ROOT_HALF);
            double k = longBitsToDouble((shifted >>> 52) | ROUNDER_BITS) - (ROUNDER + 1023);
            double f = longBitsToDouble((shifted & FRACTION) + ROOT_HALF) - 1;
            double s = f / (f + 2);
            double z = s * s;
            double p = Math.fma(Coefficients.LOG_6, z, Coefficients.LOG_5);
            p = Math.fma(p, z, Coefficients.LOG_4);
            p = Math.fma(p, z, Coefficients.LOG_3);
            p = Math.fma(p, z, Coefficients.LOG_2);
            p = Math.fma(p, z, Coefficients.LOG_1);
            p = Math.fma(p, z, Coefficients.LOG_0);
            out[i] = Math.fma(k, LOG2_HIGH, Math.fma(s, Math.fma(p, z, -f), f));
        }
    }
}
