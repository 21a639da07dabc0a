package ergobench.core.kernel;

import ergobench.core.api.State;

/**
 * The launcher turns off Java's check of each access to a vector, which costs a tenth of a step or more. So every vector kernel
 * first holds its arrays to these checks: an array of the wrong length may come from a plug-in, and must not reach other memory.
 */
final class Bounds {
    private Bounds() {}

    static void require(int length, double[] a) {
        requireThat(length % Species.WIDTH == 0 && a.length >= length);
    }

    static void require(int length, double[] a, double[] b) {
        requireThat(length % Species.WIDTH == 0 && a.length >= length && b.length >= length);
    }

    static void require(int length, double[] a, double[] b, double[] c) {
        require(length, a, b);
        requireThat(c.length >= length);
    }

    static void require(State first, State second, State third) {
        require(first.x().length, first.y(), second.x(), second.y());
        require(first.x().length, third.x(), third.y());
    }

    /** Whole rows, each of whole vectors. */
    static void requireRows(int length, int lanes) {
        requireThat(lanes > 0 && lanes % Species.WIDTH == 0 && length % lanes == 0);
    }

    static void requireThat(boolean fits) {
        if (!fits) {
            throw new IndexOutOfBoundsException(
                    "an array is too short, or does not fill whole rows of its block's lanes");
        }
    }
}
