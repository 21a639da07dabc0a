import ergobench.core.api.Dynamics;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;
import ergobench.core.api.State;

/**
 * The hybrid dynamics, split into its rotation and its dissipation. One gradient of U a step.
 *
 * <pre>
 *   x += (hγ/2) ∇H_y(y);   g = ∇U(x);   y −= (hγ/2) g      half a leapfrog rotation
 *   z += −h (g, ∇H_y(y)) + (last kick + kick)/2            dissipation, after Leimkuhler and Matthews
 *   y −= (hγ/2) g;   x += (hγ/2) ∇H_y(y)                   the other half
 * </pre>
 */
public final class RotateThenRelax implements Integrator {
    @Override
    public Order order() {
        return new Order(0.5, 1);
    }

    @Override
    public Step bind(Dynamics dynamics, double h) {
        double turn = h * dynamics.gamma();
        State gradient = dynamics.newState();
        State lastKick = dynamics.newState();
        return (z, kick) -> {
            dynamics.gradientY(z.y(), gradient.y());
            add(z.x(), turn / 2, gradient.y());
            dynamics.gradientX(z.x(), gradient.x());
            add(z.y(), -turn / 2, gradient.x());
            dynamics.gradientY(z.y(), gradient.y());
            relax(z.x(), h, gradient.x(), lastKick.x(), kick.x());
            relax(z.y(), h, gradient.y(), lastKick.y(), kick.y());
            add(z.y(), -turn / 2, gradient.x());
            dynamics.gradientY(z.y(), gradient.y());
            add(z.x(), turn / 2, gradient.y());
        };
    }

    private static void add(double[] to, double factor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            to[i] += factor * values[i];
        }
    }

    private static void relax(double[] to, double h, double[] gradient, double[] lastKick, double[] kick) {
        for (int i = 0; i < to.length; i++) {
            to[i] += -h * gradient[i] + (lastKick[i] + kick[i]) / 2;
            lastKick[i] = kick[i];
        }
    }
}
