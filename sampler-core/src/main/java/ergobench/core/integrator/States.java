package ergobench.core.integrator;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.State;

/** The arithmetic of the schemes, on x and y alike. */
final class States {
    private States() {}

    /** out = a + s b */
    static void addScaled(State a, double s, State b, State out) {
        ARITHMETIC.addScaled(a.x(), s, b.x(), out.x());
        ARITHMETIC.addScaled(a.y(), s, b.y(), out.y());
    }

    /** out = z + h slope + kick */
    static void eulerStep(State z, double h, State slope, State kick, State out) {
        ARITHMETIC.addScaledAndAdd(z.x(), h, slope.x(), kick.x(), out.x());
        if (z.y().length > 0) {
            ARITHMETIC.addScaledAndAdd(z.y(), h, slope.y(), kick.y(), out.y());
        }
    }

    /** z += s (b − c) */
    static void addScaledDifference(State z, double s, State b, State c) {
        ARITHMETIC.addScaledDifference(z.x(), s, b.x(), c.x(), z.x());
        if (z.y().length > 0) {
            ARITHMETIC.addScaledDifference(z.y(), s, b.y(), c.y(), z.y());
        }
    }

    /** out = s a */
    static void scale(double s, State a, State out) {
        ARITHMETIC.scale(s, a.x(), out.x());
        ARITHMETIC.scale(s, a.y(), out.y());
    }
}
