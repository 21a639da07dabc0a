import ergobench.core.api.Estimate;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.sampling.Ensemble;
import ergobench.core.sampling.Samplers;
import ergobench.core.sampling.Summary;
import java.util.Arrays;

/** Samples U = x⁴/4 with each of the library's samplers, and prints every bit of ⟨x²⟩ and of its τ_int. */
public final class LibraryUser implements Potential {
    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public void energy(double[] x, double[] energy) {
        Arrays.setAll(energy, i -> x[i] * x[i] * x[i] * x[i] / 4);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        Arrays.setAll(gradient, i -> x[i] * x[i] * x[i]);
    }

    public static void main(String[] arguments) {
        System.out.print(text());
    }

    public static String text() {
        return line("gradient", custom(Samplers.gradient()))
                + line("ohzeki-ichiki", custom(Samplers.ohzekiIchiki(2)))
                + line("hybrid", custom(Samplers.hybrid(2, 0.5)))
                + line("hmc", custom(Samplers.hmc(0.5, 2)))
                + line("defaults", new Ensemble(Samplers.gradient(), LibraryUser::new, 0.05));
    }

    private static Ensemble custom(Sampler sampler) {
        return new Ensemble(sampler, LibraryUser::new, 0.02).temperature(0.8).start(0.5).replicas(40).seed(7);
    }

    private static String line(String name, Ensemble ensemble) {
        Observable square = (state, values) -> Arrays.setAll(values, i -> state.x()[i] * state.x()[i]);
        Summary summary = ensemble.equilibrium(() -> square, 10, 200, 0.5);
        return name + ": average " + bits(summary.average()) + ", tau-int " + bits(summary.tauInt().estimate())
                + " " + summary.tauInt().status() + "\n";
    }

    private static String bits(Estimate estimate) {
        return Double.toHexString(estimate.value()) + " +- " + Double.toHexString(estimate.standardError());
    }
}
