package ergobench.core.kernel;

import static ergobench.core.kernel.Coefficients.EXP;
import static ergobench.core.kernel.Coefficients.FRACTION;
import static ergobench.core.kernel.Coefficients.LARGE_ANGLE;
import static ergobench.core.kernel.Coefficients.LOG2_HIGH;
import static ergobench.core.kernel.Coefficients.LOG2_LOW;
import static ergobench.core.kernel.Coefficients.ONE;
import static ergobench.core.kernel.Coefficients.PI_HIGH;
import static ergobench.core.kernel.Coefficients.PI_LOW;
import static ergobench.core.kernel.Coefficients.ROOT_HALF;
import static ergobench.core.kernel.Coefficients.ROUNDER;
import static ergobench.core.kernel.Coefficients.ROUNDER_BITS;
import static ergobench.core.kernel.Species.DOUBLES;
import static ergobench.core.kernel.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** {@link PlainFunctions}, operation for operation. */
final class VectorFunctions implements Functions {
    private static final VectorArithmetic RANGES = new VectorArithmetic();

    @Override
    public void sinCos(double[] angle, double[] sin, double[] cos) {
        Bounds.require(angle.length, sin, cos);
        // In one pass, the chain of dependent operations is too long for the CPU to overlap, and the constants overflow
        // its registers.
        boolean allAreSmall = reduceToAHalfTurn(angle, sin, cos);
        evaluateInPlace(angle.length, sin, cos);
        if (!allAreSmall) {
            PlainFunctions.redoLargeAngles(angle, sin, cos);
        }
    }

    /** Writes each angle as kπ + rest. {@code signs} gets the sign bit alone, which is set where k is odd. */
    private static boolean reduceToAHalfTurn(double[] angle, double[] rest, double[] signs) {
        DoubleVector sizes = DoubleVector.zero(DOUBLES);
        for (int i = 0; i < angle.length; i += WIDTH) {
            DoubleVector x = fromArray(DOUBLES, angle, i);
            sizes = sizes.add(x.abs());
            DoubleVector rounded = x.fma(1 / PI_HIGH, ROUNDER);
            DoubleVector k = rounded.sub(ROUNDER);
            k.fma(broadcast(DOUBLES, -PI_LOW), k.fma(broadcast(DOUBLES, -PI_HIGH), x))
                    .intoArray(rest, i);
            rounded.reinterpretAsLongs()
                    .lanewise(LSHL, 63)
                    .reinterpretAsDoubles()
                    .intoArray(signs, i);
        }
        // The sum only decides whether to look: each element is then judged alone, whatever the vector width.
        return sizes.lt(LARGE_ANGLE).allTrue();
    }

    /** {@code sin} holds the rests at first, and {@code cos} the signs. */
    private static void evaluateInPlace(int length, double[] sin, double[] cos) {
        for (int i = 0; i < length; i += WIDTH) {
            DoubleVector r = fromArray(DOUBLES, sin, i);
            DoubleVector z = r.mul(r);
            DoubleVector s = z.fma(Coefficients.SIN_7, Coefficients.SIN_6)
                    .fma(z, broadcast(DOUBLES, Coefficients.SIN_5))
                    .fma(z, broadcast(DOUBLES, Coefficients.SIN_4))
                    .fma(z, broadcast(DOUBLES, Coefficients.SIN_3))
                    .fma(z, broadcast(DOUBLES, Coefficients.SIN_2))
                    .fma(z, broadcast(DOUBLES, Coefficients.SIN_1))
                    .fma(z, broadcast(DOUBLES, Coefficients.SIN_0))
                    .fma(r.mul(z), r);
            DoubleVector c = z.fma(Coefficients.COS_7, Coefficients.COS_6)
                    .fma(z, broadcast(DOUBLES, Coefficients.COS_5))
                    .fma(z, broadcast(DOUBLES, Coefficients.COS_4))
                    .fma(z, broadcast(DOUBLES, Coefficients.COS_3))
                    .fma(z, broadcast(DOUBLES, Coefficients.COS_2))
                    .fma(z, broadcast(DOUBLES, Coefficients.COS_1))
                    .fma(z, broadcast(DOUBLES, Coefficients.COS_0))
                    .fma(z, broadcast(DOUBLES, 1.0));
            LongVector sign = fromArray(DOUBLES, cos, i).reinterpretAsLongs();
            s.reinterpretAsLongs().lanewise(XOR, sign).reinterpretAsDoubles().intoArray(sin, i);
            c.reinterpretAsLongs().lanewise(XOR, sign).reinterpretAsDoubles().intoArray(cos, i);
        }
    }

    @Override
    public void exp(double[] x, double[] out) {
        Bounds.require(x.length, out);
        for (int i = 0; i < x.length; i += WIDTH) {
            DoubleVector value = fromArray(DOUBLES, x, i);
            DoubleVector rounded = value.fma(1 / LOG2_HIGH, ROUNDER);
            DoubleVector k = rounded.sub(ROUNDER);
            DoubleVector r = k.fma(broadcast(DOUBLES, -LOG2_LOW), k.fma(broadcast(DOUBLES, -LOG2_HIGH), value));
            DoubleVector series = r.fma(EXP[13], EXP[12])
                    .fma(r, broadcast(DOUBLES, EXP[11]))
                    .fma(r, broadcast(DOUBLES, EXP[10]))
                    .fma(r, broadcast(DOUBLES, EXP[9]))
                    .fma(r, broadcast(DOUBLES, EXP[8]))
                    .fma(r, broadcast(DOUBLES, EXP[7]))
                    .fma(r, broadcast(DOUBLES, EXP[6]))
                    .fma(r, broadcast(DOUBLES, EXP[5]))
                    .fma(r, broadcast(DOUBLES, EXP[4]))
                    .fma(r, broadcast(DOUBLES, EXP[3]))
                    .fma(r, broadcast(DOUBLES, EXP[2]))
                    .fma(r, broadcast(DOUBLES, EXP[1]))
                    .fma(r, broadcast(DOUBLES, EXP[0]));
            series.reinterpretAsLongs()
                    .add(rounded.reinterpretAsLongs().lanewise(LSHL, 52))
                    .reinterpretAsDoubles()
                    .intoArray(out, i);
        }
        if (!RANGES.allBelow(x, Coefficients.LARGE_EXPONENT)) {
            PlainFunctions.redoLargeExponents(x, out);
        }
    }

    @Override
    public void logOfPositive(double[] x, double[] out) {
        Bounds.require(x.length, out);
        for (int i = 0; i < x.length; i += WIDTH) {
            LongVector shifted = fromArray(DOUBLES, x, i).reinterpretAsLongs().add(ONE - ROOT_HALF);
            DoubleVector k = shifted.lanewise(LSHR, 52)
                    .or(ROUNDER_BITS)
                    .reinterpretAsDoubles()
                    .sub(ROUNDER + 1023);
            DoubleVector f =
                    shifted.and(FRACTION).add(ROOT_HALF).reinterpretAsDoubles().sub(1.0);
            DoubleVector s = f.div(f.add(2.0));
            DoubleVector z = s.mul(s);
            DoubleVector p = z.fma(Coefficients.LOG_6, Coefficients.LOG_5)
                    .fma(z, broadcast(DOUBLES, Coefficients.LOG_4))
                    .fma(z, broadcast(DOUBLES, Coefficients.LOG_3))
                    .fma(z, broadcast(DOUBLES, Coefficients.LOG_2))
                    .fma(z, broadcast(DOUBLES, Coefficients.LOG_1))
                    .fma(z, broadcast(DOUBLES, Coefficients.LOG_0));
            k.fma(broadcast(DOUBLES, LOG2_HIGH), s.fma(p.fma(z, f.neg()), f)).intoArray(out, i);
        }
    }
}
