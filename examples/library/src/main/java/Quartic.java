import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.sampling.Ensemble;
import ergobench.core.sampling.Samplers;
import ergobench.core.sampling.Summary;
import java.util.Arrays;
import java.util.Locale;

/** Samples U = x⁴/4 with the hybrid dynamics. Each array holds one value for each replica. */
public record Quartic(int dimension) implements Potential {
    @Override
    public void energy(double[] x, double[] energy) {
        Arrays.setAll(energy, i -> x[i] * x[i] * x[i] * x[i] / 4);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        Arrays.setAll(gradient, i -> x[i] * x[i] * x[i]);
    }

    public static void main(String[] arguments) {
        Observable square = (state, values) -> Arrays.setAll(values, i -> state.x()[i] * state.x()[i]);
        Summary summary = new Ensemble(Samplers.hybrid(5, 1), () -> new Quartic(1), 0.001).seed(7).equilibrium(() -> square, 10, 200, 0.01);
        System.out.printf(Locale.ROOT, "<x^2> = %.5f +- %.5f%n", summary.average().value(), summary.average().standardError());
    }
}
