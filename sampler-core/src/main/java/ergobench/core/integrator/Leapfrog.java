package ergobench.core.integrator;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Potential;

/**
 * Half a push, a move, half a push. One gradient a step.
 *
 * <pre>
 *   p −= (h/2) ∇U(x);   x += h p/m;   p −= (h/2) ∇U(x)
 * </pre>
 */
public final class Leapfrog implements HamiltonianIntegrator {
    @Override
    public int order() {
        return 2;
    }

    @Override
    public Step bind(Potential potential, double mass, double h) {
        double move = h / mass;
        return (x, p, gradient) -> {
            ARITHMETIC.addScaled(p, -h / 2, gradient, p);
            ARITHMETIC.addScaled(x, move, p, x);
            potential.gradient(x, gradient);
            ARITHMETIC.addScaled(p, -h / 2, gradient, p);
        };
    }
}
