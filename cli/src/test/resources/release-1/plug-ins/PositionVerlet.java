import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Potential;

/** Half a drift, a kick and half a drift. It is given as position-verlet.jar. */
public final class PositionVerlet implements HamiltonianIntegrator {
    @Override
    public int order() {
        return 2;
    }

    @Override
    public Step bind(Potential potential, double mass, double h) {
        return (position, momentum, gradient) -> {
            add(position, h / (2 * mass), momentum);
            potential.gradient(position, gradient);
            add(momentum, -h, gradient);
            add(position, h / (2 * mass), momentum);
        };
    }

    private static void add(double[] to, double factor, double[] values) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * values[i];
        }
    }
}
