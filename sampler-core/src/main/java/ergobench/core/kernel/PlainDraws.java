package ergobench.core.kernel;

import static ergobench.core.kernel.Coefficients.FRACTION;
import static ergobench.core.kernel.Coefficients.ONE;
import static ergobench.core.kernel.Coefficients.PI_HIGH;
import static ergobench.core.kernel.Coefficients.SIGN;
import static java.lang.Double.longBitsToDouble;

final class PlainDraws implements Draws {
    @Override
    public int wordAt(int lane, int word) {
        return 4 * lane + word;
    }

    @Override
    public void uniform(long[] state, double[] out) {
        Bounds.requireDraws(state, out, out);
        int lanes = state.length / 4;
        for (int row = 0; row < out.length; row += lanes) {
            for (int lane = 0; lane < lanes; lane++) {
                out[row + lane] = unit(next(state, 4 * lane, 1));
            }
        }
    }

    @Override
    public void polar(long[] state, double[] radial, double[] angular) {
        Bounds.requireDraws(state, radial, angular);
        int lanes = state.length / 4;
        for (int row = 0; row < radial.length; row += lanes) {
            for (int lane = 0; lane < lanes; lane++) {
                radial[row + lane] = unit(next(state, 4 * lane, 1));
                angular[row + lane] = longBitsToDouble((next(state, 4 * lane, 1) & (SIGN | FRACTION)) | ONE);
            }
        }
    }

    /**
     * The angle θ is uniform in ±π/4, where short polynomials suffice. Doubling it covers half of the circle, and a
     * random sign on the radius r covers the rest: the pair is r (1 − 2 sin²θ) and 2r sin θ cos θ.
     */
    @Override
    public void boxMuller(double standardDeviation, double[] logRadial, double[] angular) {
        Bounds.require(angular.length, logRadial);
        double factor = -2 * standardDeviation * standardDeviation;
        for (int i = 0; i < angular.length; i++) {
            double size = Math.sqrt(logRadial[i] * factor);
            double r = angular[i] < 0 ? -size : size;
            double theta = Math.fma(Math.abs(angular[i]), PI_HIGH / 2, -0.75 * PI_HIGH);
            double z = theta * theta;
            double s = Math.fma(Coefficients.NEAR_SIN_5, z, Coefficients.NEAR_SIN_4);
            s = Math.fma(s, z, Coefficients.NEAR_SIN_3);
            s = Math.fma(s, z, Coefficients.NEAR_SIN_2);
            s = Math.fma(s, z, Coefficients.NEAR_SIN_1);
            s = Math.fma(s, z, Coefficients.NEAR_SIN_0);
            double c = Math.fma(Coefficients.NEAR_COS_5, z, Coefficients.NEAR_COS_4);
            c = Math.fma(c, z, Coefficients.NEAR_COS_3);
            c = Math.fma(c, z, Coefficients.NEAR_COS_2);
            c = Math.fma(c, z, Coefficients.NEAR_COS_1);
            c = Math.fma(c, z, Coefficients.NEAR_COS_0);
            double sin = Math.fma(s, theta * z, theta);
            double twice = (r + r) * sin;
            logRadial[i] = Math.fma(-twice, sin, r);
            angular[i] = twice * Math.fma(c, z, 1);
        }
    }

    static double unit(long bits) {
        return 2 - longBitsToDouble((bits >>> 12) | ONE);
    }

    /** One draw of the generator whose words start at {@code at} and lie {@code stride} apart. */
    static long next(long[] state, int at, int stride) {
        long a = state[at];
        long b = state[at + stride];
        long c = state[at + 2 * stride];
        long d = state[at + 3 * stride];
        state[at] = a ^ d ^ b;
        state[at + stride] = b ^ c ^ a;
        state[at + 2 * stride] = c ^ a ^ (b << 17);
        state[at + 3 * stride] = Long.rotateLeft(d ^ b, 45);
        return Long.rotateLeft(a + d, 23) + a;
    }
}
