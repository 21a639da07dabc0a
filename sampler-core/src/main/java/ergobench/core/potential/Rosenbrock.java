package ergobench.core.potential;

import ergobench.core.api.Potential;
import java.util.Arrays;

/**
 * U = Σ (u − 1)²/2 + (v − u²)²/0.2, over independent pairs that each form a curved ridge. The first half of the
 * coordinates are the u, and the second half the v.
 */
public final class Rosenbrock implements Potential {
    /** At T = 1, v has the mean u² and the variance 1/STIFFNESS. */
    public static final double STIFFNESS = 10;

    private final int dimension;
    private final WorkArray ofU = new WorkArray();
    private final WorkArray ofV = new WorkArray();

    public Rosenbrock(int dimension) {
        if (dimension < 2 || dimension % 2 != 0) {
            throw new IllegalArgumentException("Rosenbrock's potential needs an even dimension of at least 2");
        }
        this.dimension = dimension;
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public void energy(double[] x, double[] energy) {
        Arrays.fill(energy, 0);
        int half = x.length / 2;
        for (int row = 0; row < half; row += energy.length) {
            for (int lane = 0; lane < energy.length; lane++) {
                double u = x[row + lane];
                double offRidge = x[half + row + lane] - u * u;
                energy[lane] += 0.5 * ((u - 1) * (u - 1) + STIFFNESS * offRidge * offRidge);
            }
        }
    }

    /** The halves are copied out and back, because the JIT vectorises only loops in which all arrays share an index. */
    @Override
    public void gradient(double[] x, double[] gradient) {
        int half = x.length / 2;
        double[] firstHalf = ofU.ofLength(half);
        double[] secondHalf = ofV.ofLength(half);
        System.arraycopy(x, 0, firstHalf, 0, half);
        System.arraycopy(x, half, secondHalf, 0, half);
        replaceBySlopes(firstHalf, secondHalf);
        System.arraycopy(firstHalf, 0, gradient, 0, half);
        System.arraycopy(secondHalf, 0, gradient, half, half);
    }

    /** ∂U/∂v = 10 (v − u²), and ∂U/∂u = u − 1 − 2u ∂U/∂v. */
    private static void replaceBySlopes(double[] u, double[] v) {
        for (int i = 0; i < u.length; i++) {
            v[i] = STIFFNESS * (v[i] - u[i] * u[i]);
        }
        for (int i = 0; i < u.length; i++) {
            u[i] = u[i] - 1 - 2 * u[i] * v[i];
        }
    }
}
