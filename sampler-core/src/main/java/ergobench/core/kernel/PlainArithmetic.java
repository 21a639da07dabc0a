package ergobench.core.kernel;

import ergobench.core.api.State;

final class PlainArithmetic implements Arithmetic {
    @Override
    public void scale(double s, double[] a, double[] out) {
        Bounds.require(a.length, out);
        for (int i = 0; i < a.length; i++) {
            out[i] = s * a[i];
        }
    }

    @Override
    public void multiply(double[] a, double[] b, double[] out) {
        Bounds.require(a.length, b, out);
        for (int i = 0; i < a.length; i++) {
            out[i] = a[i] * b[i];
        }
    }

    @Override
    public void scaleLanes(double[] s, double[] a, double[] out) {
        Bounds.requireRows(a.length, s.length);
        Bounds.require(a.length, out);
        for (int row = 0; row < a.length; row += s.length) {
            for (int lane = 0; lane < s.length; lane++) {
                out[row + lane] = s[lane] * a[row + lane];
            }
        }
    }

    @Override
    public void addProducts(double[] a, double[] b, double[] sums) {
        Bounds.require(a.length, b, sums);
        for (int i = 0; i < a.length; i++) {
            sums[i] = Math.fma(a[i], b[i], sums[i]);
        }
    }

    @Override
    public void sumOfRows(double[] a, int from, int to, double[] sums) {
        Bounds.requireRows(a, from, to, sums.length);
        System.arraycopy(a, from, sums, 0, sums.length);
        for (int row = from + sums.length; row < to; row += sums.length) {
            for (int lane = 0; lane < sums.length; lane++) {
                sums[lane] += a[row + lane];
            }
        }
    }

    @Override
    public void sumOfProducts(double[] a, double[] b, double[] sums) {
        Bounds.requireRows(a, 0, a.length, sums.length);
        Bounds.require(a.length, b);
        for (int lane = 0; lane < sums.length; lane++) {
            sums[lane] = a[lane] * b[lane];
        }
        for (int row = sums.length; row < a.length; row += sums.length) {
            for (int lane = 0; lane < sums.length; lane++) {
                sums[lane] += a[row + lane] * b[row + lane];
            }
        }
    }

    @Override
    public void scaleRowsAndSquares(double[] a, double[] centres, double[] s, double[] t, double[] out) {
        int rows = centres.length;
        int lanes = a.length / rows;
        Bounds.requireRows(a.length, lanes);
        Bounds.require(2 * a.length, out);
        for (int row = 0; row < rows; row++) {
            for (int i = row * lanes; i < (row + 1) * lanes; i++) {
                double d = a[i] - centres[row];
                out[i] = Math.fma(d, s[row], t[row]);
                out[a.length + i] = Math.fma(d * d, s[rows + row], t[rows + row]);
            }
        }
    }

    @Override
    public void addScaled(double[] a, double s, double[] b, double[] out) {
        Bounds.require(a.length, b, out);
        for (int i = 0; i < a.length; i++) {
            out[i] = Math.fma(s, b[i], a[i]);
        }
    }

    @Override
    public void addScaledAndAdd(double[] a, double s, double[] b, double[] c, double[] out) {
        Bounds.require(a.length, b, c, out);
        for (int i = 0; i < a.length; i++) {
            out[i] = Math.fma(s, b[i], a[i]) + c[i];
        }
    }

    @Override
    public void addScaledDifference(double[] a, double s, double[] b, double[] c, double[] out) {
        Bounds.require(a.length, b, c, out);
        for (int i = 0; i < a.length; i++) {
            out[i] = Math.fma(s, b[i] - c[i], a[i]);
        }
    }

    @Override
    public void couple(double gamma, double[] a, double[] b) {
        Bounds.require(a.length, b);
        for (int i = 0; i < a.length; i++) {
            double minusA = -a[i];
            a[i] = Math.fma(gamma, b[i], minusA);
            b[i] = Math.fma(gamma, minusA, -b[i]);
        }
    }

    @Override
    public void cubeMinusSelf(double[] a, double[] out) {
        Bounds.require(a.length, out);
        for (int i = 0; i < a.length; i++) {
            out[i] = a[i] * Math.fma(a[i], a[i], -1);
        }
    }

    @Override
    public void addCoupled(State z, double h, double gamma, State g, State kick) {
        Bounds.require(z, g, kick);
        double turn = h * gamma;
        for (int i = 0; i < z.x().length; i++) {
            z.x()[i] += Math.fma(g.y()[i], turn, Math.fma(g.x()[i], -h, kick.x()[i]));
            z.y()[i] += Math.fma(g.x()[i], -turn, Math.fma(g.y()[i], -h, kick.y()[i]));
        }
    }

    @Override
    public void addCoupledDifference(State z, double h, double gamma, State g, State earlier) {
        Bounds.require(z, g, earlier);
        double turn = h * gamma;
        for (int i = 0; i < z.x().length; i++) {
            double gx = g.x()[i] - earlier.x()[i];
            double gy = g.y()[i] - earlier.y()[i];
            z.x()[i] = Math.fma(gy, turn, Math.fma(gx, -h, z.x()[i]));
            z.y()[i] = Math.fma(gx, -turn, Math.fma(gy, -h, z.y()[i]));
        }
    }

    @Override
    public boolean allBelow(double[] a, double limit) {
        Bounds.require(a.length, a);
        for (double value : a) {
            if (!(Math.abs(value) < limit)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean allBetween(double[] a, double least, double limit) {
        Bounds.require(a.length, a);
        for (double value : a) {
            if (!(Math.abs(value) >= least && Math.abs(value) < limit)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean allBoundedBy(double[] a, double s, double[] b, double c) {
        Bounds.require(a.length, b);
        for (int i = 0; i < a.length; i++) {
            if (!(Math.abs(a[i]) <= Math.fma(Math.abs(b[i]), s, c))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void dots(double[][] a, double[][] b, int count, double[] out) {
        for (int k = 0; k < out.length; k++) {
            out[k] = dot(a[k], b[k], count);
        }
    }

    /** Four running sums, so that one addition need not wait for the last. */
    static double dot(double[] a, double[] b, int count) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int whole = count & ~3;
        for (int i = 0; i < whole; i += 4) {
            first = Math.fma(a[i], b[i], first);
            second = Math.fma(a[i + 1], b[i + 1], second);
            third = Math.fma(a[i + 2], b[i + 2], third);
            fourth = Math.fma(a[i + 3], b[i + 3], fourth);
        }
        for (int i = whole; i < count; i++) {
            first = Math.fma(a[i], b[i], first);
        }
        return (first + second) + (third + fourth);
    }
}
