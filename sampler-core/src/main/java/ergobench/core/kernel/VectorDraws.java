package ergobench.core.kernel;

import static ergobench.core.kernel.Coefficients.FRACTION;
import static ergobench.core.kernel.Coefficients.ONE;
import static ergobench.core.kernel.Coefficients.PI_HIGH;
import static ergobench.core.kernel.Coefficients.SIGN;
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
    /**
     * The four words of a vector's lanes lie together. With a row for each word, a store to one and a load of another could
     * be a multiple of 4 kB apart, which stalls the CPU.
     */
    @Override
    public int wordAt(int lane, int word) {
        return 4 * (lane - lane % WIDTH) + word * WIDTH + lane % WIDTH;
    }

    /** A transition needs only a few uniform numbers for each lane, so a plain loop serves. */
    @Override
    public void uniform(long[] state, double[] out) {
        Bounds.requireDraws(state, out, out);
        int lanes = state.length / 4;
        for (int row = 0; row < out.length; row += lanes) {
            for (int lane = 0; lane < lanes; lane++) {
                out[row + lane] = PlainDraws.unit(PlainDraws.next(state, wordAt(lane, 0), WIDTH));
            }
        }
    }

    @Override
    public void polar(long[] state, double[] radial, double[] angular) {
        Bounds.requireDraws(state, radial, angular);
        if (4 * radial.length == state.length) {
            polarOfOneRow(state, radial, angular);
        } else {
            polarOfRows(state, radial, angular);
        }
    }

    /** Keeps each generator in registers while it fills its column. */
    private static void polarOfRows(long[] state, double[] radial, double[] angular) {
        int lanes = state.length / 4;
        for (int lane = 0; lane < lanes; lane += WIDTH) {
            LongVector a = LongVector.fromArray(LONGS, state, 4 * lane);
            LongVector b = LongVector.fromArray(LONGS, state, 4 * lane + WIDTH);
            LongVector c = LongVector.fromArray(LONGS, state, 4 * lane + 2 * WIDTH);
            LongVector d = LongVector.fromArray(LONGS, state, 4 * lane + 3 * WIDTH);
            for (int i = lane; i < radial.length; i += lanes) {
                LongVector first = a.add(d).lanewise(ROL, 23).add(a);
                c = c.lanewise(XOR, a);
                d = d.lanewise(XOR, b);
                LongVector a1 = a.lanewise(XOR, d);
                LongVector b1 = b.lanewise(XOR, c);
                c = c.lanewise(XOR, b.lanewise(LSHL, 17));
                d = d.lanewise(ROL, 45);

                LongVector second = a1.add(d).lanewise(ROL, 23).add(a1);
                c = c.lanewise(XOR, a1);
                d = d.lanewise(XOR, b1);
                a = a1.lanewise(XOR, d);
                b = b1.lanewise(XOR, c);
                c = c.lanewise(XOR, b1.lanewise(LSHL, 17));
                d = d.lanewise(ROL, 45);

                broadcast(DOUBLES, 2.0)
                        .sub(first.lanewise(LSHR, 12).or(ONE).reinterpretAsDoubles())
                        .intoArray(radial, i);
                second.and(SIGN | FRACTION).or(ONE).reinterpretAsDoubles().intoArray(angular, i);
            }
            a.intoArray(state, 4 * lane);
            b.intoArray(state, 4 * lane + WIDTH);
            c.intoArray(state, 4 * lane + 2 * WIDTH);
            d.intoArray(state, 4 * lane + 3 * WIDTH);
        }
    }

    /** The same with no inner loop, which makes a whole step of a target in one variable about 3% faster. */
    private static void polarOfOneRow(long[] state, double[] radial, double[] angular) {
        for (int lane = 0; lane < radial.length; lane += WIDTH) {
            LongVector a = LongVector.fromArray(LONGS, state, 4 * lane);
            LongVector b = LongVector.fromArray(LONGS, state, 4 * lane + WIDTH);
            LongVector c = LongVector.fromArray(LONGS, state, 4 * lane + 2 * WIDTH);
            LongVector d = LongVector.fromArray(LONGS, state, 4 * lane + 3 * WIDTH);
            LongVector first = a.add(d).lanewise(ROL, 23).add(a);
            c = c.lanewise(XOR, a);
            d = d.lanewise(XOR, b);
            LongVector a1 = a.lanewise(XOR, d);
            LongVector b1 = b.lanewise(XOR, c);
            c = c.lanewise(XOR, b.lanewise(LSHL, 17));
            d = d.lanewise(ROL, 45);

            LongVector second = a1.add(d).lanewise(ROL, 23).add(a1);
            c = c.lanewise(XOR, a1);
            d = d.lanewise(XOR, b1);
            a = a1.lanewise(XOR, d);
            b = b1.lanewise(XOR, c);
            c = c.lanewise(XOR, b1.lanewise(LSHL, 17));
            d = d.lanewise(ROL, 45);

            broadcast(DOUBLES, 2.0)
                    .sub(first.lanewise(LSHR, 12).or(ONE).reinterpretAsDoubles())
                    .intoArray(radial, lane);
            second.and(SIGN | FRACTION).or(ONE).reinterpretAsDoubles().intoArray(angular, lane);
            a.intoArray(state, 4 * lane);
            b.intoArray(state, 4 * lane + WIDTH);
            c.intoArray(state, 4 * lane + 2 * WIDTH);
            d.intoArray(state, 4 * lane + 3 * WIDTH);
        }
    }

    @Override
    public void boxMuller(double standardDeviation, double[] logRadial, double[] angular) {
        Bounds.require(angular.length, logRadial);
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
            DoubleVector sin = z.fma(Coefficients.NEAR_SIN_5, Coefficients.NEAR_SIN_4)
                    .fma(z, broadcast(DOUBLES, Coefficients.NEAR_SIN_3))
                    .fma(z, broadcast(DOUBLES, Coefficients.NEAR_SIN_2))
                    .fma(z, broadcast(DOUBLES, Coefficients.NEAR_SIN_1))
                    .fma(z, broadcast(DOUBLES, Coefficients.NEAR_SIN_0))
                    .fma(theta.mul(z), theta);
            DoubleVector cos = z.fma(Coefficients.NEAR_COS_5, Coefficients.NEAR_COS_4)
                    .fma(z, broadcast(DOUBLES, Coefficients.NEAR_COS_3))
                    .fma(z, broadcast(DOUBLES, Coefficients.NEAR_COS_2))
                    .fma(z, broadcast(DOUBLES, Coefficients.NEAR_COS_1))
                    .fma(z, broadcast(DOUBLES, Coefficients.NEAR_COS_0))
                    .fma(z, broadcast(DOUBLES, 1.0));
            DoubleVector twice = r.add(r).mul(sin);
            twice.neg().fma(sin, r).intoArray(logRadial, i);
            twice.mul(cos).intoArray(angular, i);
        }
    }
}
