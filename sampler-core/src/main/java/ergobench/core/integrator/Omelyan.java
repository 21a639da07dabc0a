package ergobench.core.integrator;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Potential;

/** Pushes of λh, (1 − 2λ)h and λh, with moves of h/2 between them. Two gradients a step. */
public final class Omelyan implements HamiltonianIntegrator {
    /** Minimises the leading error: Omelyan, Mryglod and Folk, Phys. Rev. E 65, 056706 (2002). */
    private static final double LAMBDA = 0.1931833275037836;

    @Override
    public int order() {
        return 2;
    }

    @Override
    public Step bind(Potential potential, double mass, double h) {
        double move = h / (2 * mass);
        return (x, p, gradient) -> {
            ARITHMETIC.addScaled(p, -LAMBDA * h, gradient, p);
            ARITHMETIC.addScaled(x, move, p, x);
            potential.gradient(x, gradient);
            ARITHMETIC.addScaled(p, -(1 - 2 * LAMBDA) * h, gradient, p);
            ARITHMETIC.addScaled(x, move, p, x);
            potential.gradient(x, gradient);
            ARITHMETIC.addScaled(p, -LAMBDA * h, gradient, p);
        };
    }
}
