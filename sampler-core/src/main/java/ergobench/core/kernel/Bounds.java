package ergobench.core.kernel;

import ergobench.core.api.State;

/**
 * What every kernel accepts, plain or vector: arrays that are long enough, in multiples of eight. That is asked whatever the
 * width of this CPU's vectors, so that a caller which works on one machine works on all.
 *
 * <p>The launcher turns off Java's check of each access to a vector, which costs a tenth of a step or more. So these checks are
 * also all that keeps a plug-in's array of the wrong length from reaching other memory.
 */
final class Bounds {
    private Bounds() {}

    static void require(int length, double[] a) {
        requireThat(length % Kernels.LANE_MULTIPLE == 0 && a.length >= length);
    }

    static void require(int length, double[] a, double[] b) {
        requireThat(length % Kernels.LANE_MULTIPLE == 0 && a.length >= length && b.length >= length);
    }

    static void require(int length, double[] a, double[] b, double[] c) {
        require(length, a, b);
        requireThat(c.length >= length);
    }

    static void require(State first, State second, State third) {
        require(first.x().length, first.y(), second.x(), second.y());
        require(first.x().length, third.x(), third.y());
    }

    /** Whole rows, each of a multiple of eight lanes. */
    static void requireRows(int length, int lanes) {
        requireThat(lanes > 0 && lanes % Kernels.LANE_MULTIPLE == 0 && length % lanes == 0);
    }

    /** One or more whole rows, from one index up to another. */
    static void requireRows(double[] a, int from, int to, int lanes) {
        requireThat(0 <= from && from < to && to <= a.length);
        requireRows(to - from, lanes);
    }

    /** Whole rows of as many lanes as {@code state} has generators. */
    static void requireDraws(long[] state, double[] first, double[] second) {
        requireRows(first.length, state.length / 4);
        require(first.length, second);
    }

    static void requireLattice(int side, double[] sin, double[] cos, double[] out) {
        requireThat(side > 0 && sin.length % (side * side) == 0);
        require(sin.length, cos, out);
        requireRows(sin.length, sin.length / side / side);
    }

    static void requireLags(double[] series, int lanes, int lags, int rows, double[] sums) {
        requireThat(lags >= 0
                && lags % Stencils.LAG_MULTIPLE == 0
                && rows >= 0
                && series.length >= ((long) lags + rows) * lanes);
        requireRows(lags * lanes, lanes);
        require(lags * lanes, sums);
    }

    static void requireThat(boolean fits) {
        if (!fits) {
            throw new IndexOutOfBoundsException(
                    "an array is too short, or does not fill whole rows of lanes, which come in multiples of eight");
        }
    }
}
