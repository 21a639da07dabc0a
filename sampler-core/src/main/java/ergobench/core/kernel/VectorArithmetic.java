package ergobench.core.kernel;

import static ergobench.core.kernel.Species.DOUBLES;
import static ergobench.core.kernel.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import ergobench.core.api.State;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The JIT vectorises the plain loops too, but its scalar lead-in and tail cost too much on arrays this short. */
final class VectorArithmetic implements Arithmetic {
    private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

    @Override
    public void scale(double s, double[] a, double[] out) {
        Bounds.require(a.length, out);
        for (int i = 0; i < a.length; i += WIDTH) {
            fromArray(DOUBLES, a, i).mul(s).intoArray(out, i);
        }
    }

    @Override
    public void multiply(double[] a, double[] b, double[] out) {
        Bounds.require(a.length, b, out);
        for (int i = 0; i < a.length; i += WIDTH) {
            fromArray(DOUBLES, a, i).mul(fromArray(DOUBLES, b, i)).intoArray(out, i);
        }
    }

    @Override
    public void scaleLanes(double[] s, double[] a, double[] out) {
        Bounds.requireRows(a.length, s.length);
        Bounds.require(a.length, out);
        for (int lane = 0; lane < s.length; lane += WIDTH) {
            DoubleVector factor = fromArray(DOUBLES, s, lane);
            for (int i = lane; i < a.length; i += s.length) {
                fromArray(DOUBLES, a, i).mul(factor).intoArray(out, i);
            }
        }
    }

    @Override
    public void addProducts(double[] a, double[] b, double[] sums) {
        Bounds.require(a.length, b, sums);
        for (int i = 0; i < a.length; i += WIDTH) {
            fromArray(DOUBLES, a, i)
                    .fma(fromArray(DOUBLES, b, i), fromArray(DOUBLES, sums, i))
                    .intoArray(sums, i);
        }
    }

    @Override
    public void sumOfRows(double[] a, int from, int to, double[] sums) {
        Bounds.requireRows(a, from, to, sums.length);
        for (int lane = 0; lane < sums.length; lane += WIDTH) {
            DoubleVector sum = fromArray(DOUBLES, a, from + lane);
            for (int i = from + sums.length + lane; i < to; i += sums.length) {
                sum = sum.add(fromArray(DOUBLES, a, i));
            }
            sum.intoArray(sums, lane);
        }
    }

    @Override
    public void sumOfProducts(double[] a, double[] b, double[] sums) {
        Bounds.requireRows(a, 0, a.length, sums.length);
        Bounds.require(a.length, b);
        for (int lane = 0; lane < sums.length; lane += WIDTH) {
            DoubleVector sum = fromArray(DOUBLES, a, lane).mul(fromArray(DOUBLES, b, lane));
            for (int i = sums.length + lane; i < a.length; i += sums.length) {
                sum = sum.add(fromArray(DOUBLES, a, i).mul(fromArray(DOUBLES, b, i)));
            }
            sum.intoArray(sums, lane);
        }
    }

    @Override
    public void scaleRowsAndSquares(double[] a, double[] centres, double[] s, double[] t, double[] out) {
        int rows = centres.length;
        int lanes = a.length / rows;
        Bounds.requireRows(a.length, lanes);
        Bounds.require(2 * a.length, out);
        for (int lane = 0; lane < lanes; lane += WIDTH) {
            for (int row = 0; row < rows; row++) {
                int i = row * lanes + lane;
                DoubleVector d = fromArray(DOUBLES, a, i).sub(centres[row]);
                d.fma(s[row], t[row]).intoArray(out, i);
                d.mul(d).fma(s[rows + row], t[rows + row]).intoArray(out, a.length + i);
            }
        }
    }

    @Override
    public void addScaled(double[] a, double s, double[] b, double[] out) {
        Bounds.require(a.length, b, out);
        DoubleVector factor = broadcast(DOUBLES, s);
        for (int i = 0; i < a.length; i += WIDTH) {
            fromArray(DOUBLES, b, i).fma(factor, fromArray(DOUBLES, a, i)).intoArray(out, i);
        }
    }

    @Override
    public void addScaledAndAdd(double[] a, double s, double[] b, double[] c, double[] out) {
        Bounds.require(a.length, b, c, out);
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
        Bounds.require(a.length, b, c, out);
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
        Bounds.require(a.length, b);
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
        Bounds.require(a.length, out);
        DoubleVector minusOne = broadcast(DOUBLES, -1.0);
        for (int i = 0; i < a.length; i += WIDTH) {
            DoubleVector value = fromArray(DOUBLES, a, i);
            value.fma(value, minusOne).mul(value).intoArray(out, i);
        }
    }

    @Override
    public void addCoupled(State z, double h, double gamma, State g, State kick) {
        Bounds.require(z, g, kick);
        double[] x = z.x();
        double[] y = z.y();
        double[] gradientX = g.x();
        double[] gradientY = g.y();
        double[] kickX = kick.x();
        double[] kickY = kick.y();
        DoubleVector down = broadcast(DOUBLES, -h);
        DoubleVector forth = broadcast(DOUBLES, h * gamma);
        DoubleVector back = forth.neg();
        for (int i = 0; i < x.length; i += WIDTH) {
            DoubleVector gx = fromArray(DOUBLES, gradientX, i);
            DoubleVector gy = fromArray(DOUBLES, gradientY, i);
            DoubleVector newX =
                    gy.fma(forth, gx.fma(down, fromArray(DOUBLES, kickX, i))).add(fromArray(DOUBLES, x, i));
            DoubleVector newY =
                    gx.fma(back, gy.fma(down, fromArray(DOUBLES, kickY, i))).add(fromArray(DOUBLES, y, i));
            newX.intoArray(x, i);
            newY.intoArray(y, i);
        }
    }

    @Override
    public void addCoupledDifference(State z, double h, double gamma, State g, State earlier) {
        Bounds.require(z, g, earlier);
        double[] x = z.x();
        double[] y = z.y();
        double[] gradientX = g.x();
        double[] gradientY = g.y();
        double[] earlierX = earlier.x();
        double[] earlierY = earlier.y();
        DoubleVector down = broadcast(DOUBLES, -h);
        DoubleVector forth = broadcast(DOUBLES, h * gamma);
        DoubleVector back = forth.neg();
        for (int i = 0; i < x.length; i += WIDTH) {
            DoubleVector gx = fromArray(DOUBLES, gradientX, i).sub(fromArray(DOUBLES, earlierX, i));
            DoubleVector gy = fromArray(DOUBLES, gradientY, i).sub(fromArray(DOUBLES, earlierY, i));
            DoubleVector newX = gy.fma(forth, gx.fma(down, fromArray(DOUBLES, x, i)));
            DoubleVector newY = gx.fma(back, gy.fma(down, fromArray(DOUBLES, y, i)));
            newX.intoArray(x, i);
            newY.intoArray(y, i);
        }
    }

    @Override
    public boolean allBelow(double[] a, double limit) {
        Bounds.require(a.length, a);
        for (int i = 0; i < a.length; i += WIDTH) {
            if (!fromArray(DOUBLES, a, i).abs().lt(limit).allTrue()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean allBetween(double[] a, double least, double limit) {
        Bounds.require(a.length, a);
        for (int i = 0; i < a.length; i += WIDTH) {
            DoubleVector size = fromArray(DOUBLES, a, i).abs();
            if (size.lt(least).anyTrue() || !size.lt(limit).allTrue()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean allBoundedBy(double[] a, double s, double[] b, double c) {
        Bounds.require(a.length, b);
        DoubleVector factor = broadcast(DOUBLES, s);
        DoubleVector offset = broadcast(DOUBLES, c);
        for (int i = 0; i < a.length; i += WIDTH) {
            DoubleVector bound = fromArray(DOUBLES, b, i).abs().fma(factor, offset);
            if (!fromArray(DOUBLES, a, i)
                    .abs()
                    .compare(VectorOperators.LE, bound)
                    .allTrue()) {
                return false;
            }
        }
        return true;
    }

    /** Each vector holds the four running sums of the plain twin. Four products at once keep the adder busy. */
    @Override
    public void dots(double[][] a, double[][] b, int count, double[] out) {
        int k = 0;
        for (; WIDTH >= FOUR.length() && k + 4 <= out.length; k += 4) {
            fourDots(a, b, k, count, out);
        }
        for (; k < out.length; k++) {
            out[k] = PlainArithmetic.dot(a[k], b[k], count);
        }
    }

    private static void fourDots(double[][] a, double[][] b, int k, int count, double[] out) {
        DoubleVector first = DoubleVector.zero(FOUR);
        DoubleVector second = first;
        DoubleVector third = first;
        DoubleVector fourth = first;
        int whole = count & ~3;
        for (int row = k; row < k + 4; row++) {
            Bounds.requireThat(a[row].length >= whole && b[row].length >= whole);
        }
        for (int i = 0; i < whole; i += 4) {
            first = fromArray(FOUR, a[k], i).fma(fromArray(FOUR, b[k], i), first);
            second = fromArray(FOUR, a[k + 1], i).fma(fromArray(FOUR, b[k + 1], i), second);
            third = fromArray(FOUR, a[k + 2], i).fma(fromArray(FOUR, b[k + 2], i), third);
            fourth = fromArray(FOUR, a[k + 3], i).fma(fromArray(FOUR, b[k + 3], i), fourth);
        }
        // A vector that is passed to a method would be boxed, so each is taken apart here.
        out[k] = (addRest(first.lane(0), a[k], b[k], count) + first.lane(1)) + (first.lane(2) + first.lane(3));
        out[k + 1] = (addRest(second.lane(0), a[k + 1], b[k + 1], count) + second.lane(1))
                + (second.lane(2) + second.lane(3));
        out[k + 2] =
                (addRest(third.lane(0), a[k + 2], b[k + 2], count) + third.lane(1)) + (third.lane(2) + third.lane(3));
        out[k + 3] = (addRest(fourth.lane(0), a[k + 3], b[k + 3], count) + fourth.lane(1))
                + (fourth.lane(2) + fourth.lane(3));
    }

    /** The last elements, which do not fill a vector, go to the first running sum. */
    private static double addRest(double sum, double[] a, double[] b, int count) {
        double total = sum;
        for (int i = count & ~3; i < count; i++) {
            total = Math.fma(a[i], b[i], total);
        }
        return total;
    }
}
