import ergobench.core.api.Potential;
import java.util.Arrays;

/** U = scale Σ kᵢ xᵢ²/2. A record, one of whose components is an array that no study can give. */
public record Springs(double scale, double[] stiffness) implements Potential {
    public Springs() {
        this(0.5, new double[] {1, 2, 4});
    }

    @Override
    public int dimension() {
        return stiffness.length;
    }

    @Override
    public void energy(double[] x, double[] energy) {
        int lanes = energy.length;
        Arrays.fill(energy, 0);
        for (int i = 0; i < x.length; i++) {
            energy[i % lanes] += scale * stiffness[i / lanes] * x[i] * x[i] / 2;
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        int lanes = x.length / stiffness.length;
        Arrays.setAll(gradient, i -> scale * stiffness[i / lanes] * x[i]);
    }
}
