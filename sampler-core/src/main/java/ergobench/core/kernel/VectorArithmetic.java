package ergobench.core.kernel;

import static ergobench.core.kernel.Species.DOUBLES;
import static ergobench.core.kernel.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** The JIT vectorises the plain loops too, but its scalar lead-in and tail cost too much on arrays this short. */
final class VectorArithmetic implements Arithmetic {
    @Override
    public void scale(double s, double[] a, double[] out) {
        for (int i = 0; i < a.length; i += WIDTH) {
            fromArray(DOUBLES, a, i).mul(s).intoArray(out, i);
        }
    }

    @Override
    public void multiply(double[] a, double[] b, double[] out) {
        for (int i = 0; i < a.length; i += WIDTH) {
            fromArray(DOUBLES, a, i).mul(fromArray(DOUBLES, b, i)).intoArray(out, i);
        }
    }

    @Override
    public void addScaled(double[] a, double s, double[] b, double[] out) {
        DoubleVector factor = broadcast(DOUBLES, s);
        for (int i = 0; i < a.length; i += WIDTH) {
            fromArray(DOUBLES, b, i).fma(factor, fromArray(DOUBLES, a, i)).intoArray(out, i);
        }
    }

    @Override
    public void addScaledAndAdd(double[] a, double s, double[] b, double[] c, double[] out) {
        DoubleVector factor = broadcast(DOUBLES, s);
        for (int i = 0; i < a.length; i += WIDTH) {
            fromArray(DOUBLES, b, i)
                    .fma(factor, fromArray(DOUBLES, a, i))
                    .add(fromArray(DOUBLES, c, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void addScaledDifference(double[] a, double s, double[] b, double[] c, double[] out) {
        DoubleVector factor = broadcast(DOUBLES, s);
        for (int i = 0; i < a.length; i += WIDTH) {
            fromArray(DOUBLES, b, i)
                    .sub(fromArray(DOUBLES, c, i))
                    .fma(factor, fromArray(DOUBLES, a, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void couple(double gamma, double[] a, double[] b) {
        DoubleVector factor = broadcast(DOUBLES, gamma);
        for (int i = 0; i < a.length; i += WIDTH) {
            DoubleVector minusA = fromArray(DOUBLES, a, i).neg();
            DoubleVector second = fromArray(DOUBLES, b, i);
            second.fma(factor, minusA).intoArray(a, i);
            minusA.fma(factor, second.neg()).intoArray(b, i);
        }
    }

    @Override
    public void cubeMinusSelf(double[] a, double[] out) {
        DoubleVector minusOne = broadcast(DOUBLES, -1.0);
        for (int i = 0; i < a.length; i += WIDTH) {
            DoubleVector value = fromArray(DOUBLES, a, i);
            value.fma(value, minusOne).mul(value).intoArray(out, i);
        }
    }
}
