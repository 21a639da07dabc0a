package ergobench.core.integrator;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Potential;

/**
 * The three-stage splitting of Blanes, Casas and Sanz-Serna. Pushes and moves alternate, with the shares
 *
 * <pre>
 *   b,  a,  ½ − b,  1 − 2a,  ½ − b,  a,  b
 * </pre>
 *
 * of the step. Three gradients a step; it is stable for hω below 4.662, where three leapfrog steps would reach 6.
 */
public final class Bcss3 implements HamiltonianIntegrator {
    private static final double A = 0.29619504261126;
    private static final double B = 0.11888010966548;
    private static final double[] PUSHES = {B, 0.5 - B, 0.5 - B, B};
    private static final double[] MOVES = {A, 1 - 2 * A, A};

    @Override
    public int order() {
        return 2;
    }

    @Override
    public Step bind(Potential potential, double mass, double h) {
        return (x, p, gradient) -> {
            ARITHMETIC.addScaled(p, -PUSHES[0] * h, gradient, p);
            for (int stage = 0; stage < MOVES.length; stage++) {
                ARITHMETIC.addScaled(x, MOVES[stage] * h / mass, p, x);
                potential.gradient(x, gradient);
                ARITHMETIC.addScaled(p, -PUSHES[stage + 1] * h, gradient, p);
            }
        };
    }
}
