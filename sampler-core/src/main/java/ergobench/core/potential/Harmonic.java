package ergobench.core.potential;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Potential;
import java.util.Arrays;

/** U = Σ x²/(2m). As H_y it is the kinetic energy of a mass m. */
public record Harmonic(int dimension, double mass) implements Potential {
    @Override
    public void energy(double[] x, double[] energy) {
        Arrays.fill(energy, 0);
        double half = 0.5 / mass;
        for (int row = 0; row < x.length; row += energy.length) {
            for (int lane = 0; lane < energy.length; lane++) {
                energy[lane] += half * x[row + lane] * x[row + lane];
            }
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        ARITHMETIC.scale(1 / mass, x, gradient);
    }
}
