package ergobench.core.potential;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Potential;
import java.util.Arrays;

/** U = Σ x⁴/4 − x²/2, with wells at ±1. */
public record DoubleWell(int dimension) implements Potential {
    @Override
    public void energy(double[] x, double[] energy) {
        Arrays.fill(energy, 0);
        for (int row = 0; row < x.length; row += energy.length) {
            for (int lane = 0; lane < energy.length; lane++) {
                double square = x[row + lane] * x[row + lane];
                energy[lane] += square * (0.25 * square - 0.5);
            }
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        ARITHMETIC.cubeMinusSelf(x, gradient);
    }
}
