package ergobench.core.kernel;

import static ergobench.core.kernel.Constants.FRACTION;
import static ergobench.core.kernel.Constants.ONE;
import static ergobench.core.kernel.Constants.PI_HIGH;
import static ergobench.core.kernel.Constants.SIGN;
import static ergobench.core.kernel.Species.DOUBLES;
import static ergobench.core.kernel.Species.LONGS;
import static ergobench.core.kernel.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * {@link PlainDraws}, operation for operation. The generator's step is written out each time, because a vector that
 * crosses a call which the JIT does not inline is boxed on the heap.
 */
final class VectorDraws implements Draws {
    /** Uniform numbers are drawn once a transition at most, so the plain loop serves. */
    @Override
    public void uniform(long[] state, double[] out) {
        PlainDraws.fillUniform(state, out);
    }

    @Override
    public void polar(long[] state, double[] radial, double[] angular) {
        int lanes = state.length / 4;
        int lane = 0;
        for (int i = 0; i < radial.length; i += WIDTH) {
            LongVector a = LongVector.fromArray(LONGS, state, lane);
            LongVector b = LongVector.fromArray(LONGS, state, lanes + lane);
            LongVector c = LongVector.fromArray(LONGS, state, 2 * lanes + lane).lanewise(XOR, a);
            LongVector d = LongVector.fromArray(LONGS, state, 3 * lanes + lane);
            LongVector first = a.add(d).lanewise(ROL, 23).add(a);
            d = d.lanewise(XOR, b);
            LongVector a1 = a.lanewise(XOR, d);
            LongVector b1 = b.lanewise(XOR, c);
            LongVector c1 = c.lanewise(XOR, b.lanewise(LSHL, 17)).lanewise(XOR, a1);
            LongVector d1 = d.lanewise(ROL, 45);
            LongVector second = a1.add(d1).lanewise(ROL, 23).add(a1);
            d1 = d1.lanewise(XOR, b1);
            a1.lanewise(XOR, d1).intoArray(state, lane);
            b1.lanewise(XOR, c1).intoArray(state, lanes + lane);
            c1.lanewise(XOR, b1.lanewise(LSHL, 17)).intoArray(state, 2 * lanes + lane);
            d1.lanewise(ROL, 45).intoArray(state, 3 * lanes + lane);
            broadcast(DOUBLES, 2.0)
                    .sub(first.lanewise(LSHR, 12).or(ONE).reinterpretAsDoubles())
                    .intoArray(radial, i);
            second.and(SIGN | FRACTION).or(ONE).reinterpretAsDoubles().intoArray(angular, i);
            lane = lane + WIDTH == lanes ? 0 : lane + WIDTH;
        }
    }

    @Override
    public void boxMuller(double standardDeviation, double[] logRadial, double[] angular) {
        double factor = -2 * standardDeviation * standardDeviation;
        for (int i = 0; i < angular.length; i += WIDTH) {
            DoubleVector size = fromArray(DOUBLES, logRadial, i).mul(factor).sqrt();
            DoubleVector signed = fromArray(DOUBLES, angular, i);
            DoubleVector r = signed.reinterpretAsLongs()
                    .and(SIGN)
                    .lanewise(XOR, size.reinterpretAsLongs())
                    .reinterpretAsDoubles();
            DoubleVector theta = signed.abs().fma(PI_HIGH / 2, -0.75 * PI_HIGH);
            DoubleVector z = theta.mul(theta);
            DoubleVector sin = z.fma(Constants.NEAR_SIN_5, Constants.NEAR_SIN_4)
                    .fma(z, broadcast(DOUBLES, Constants.NEAR_SIN_3))
                    .fma(z, broadcast(DOUBLES, Constants.NEAR_SIN_2))
                    .fma(z, broadcast(DOUBLES, Constants.NEAR_SIN_1))
                    .fma(z, broadcast(DOUBLES, Constants.NEAR_SIN_0))
                    .fma(theta.mul(z), theta);
            DoubleVector cos = z.fma(Constants.NEAR_COS_5, Constants.NEAR_COS_4)
                    .fma(z, broadcast(DOUBLES, Constants.NEAR_COS_3))
                    .fma(z, broadcast(DOUBLES, Constants.NEAR_COS_2))
                    .fma(z, broadcast(DOUBLES, Constants.NEAR_COS_1))
                    .fma(z, broadcast(DOUBLES, Constants.NEAR_COS_0))
                    .fma(z, broadcast(DOUBLES, 1.0));
            DoubleVector twice = r.add(r).mul(sin);
            twice.neg().fma(sin, r).intoArray(logRadial, i);
            twice.mul(cos).intoArray(angular, i);
        }
    }
}
