import ergobench.core.api.Potential;
import java.util.Arrays;

/** U = (x − 1/2)², under a name that a later version may give to a potential of its own. */
public final class Gaussian implements Potential {
    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public void energy(double[] x, double[] energy) {
        Arrays.setAll(energy, i -> (x[i] - 0.5) * (x[i] - 0.5));
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        Arrays.setAll(gradient, i -> 2 * (x[i] - 0.5));
    }
}
