package ergobench.core.integrator;

import ergobench.core.api.Dynamics;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;
import ergobench.core.api.State;
import ergobench.core.kernel.Kernels;

/**
 * The coupled dynamics, split into its rotation and its dissipation. One gradient of U a step.
 *
 * <pre>
 *   x += (hγ/2) ∇H_y(y);   g = ∇U(x);   y −= (hγ/2) g      half a leapfrog rotation
 *   z += −h (g, ∇H_y(y)) + (last kick + kick)/2            dissipation, after Leimkuhler and Matthews
 *   y −= (hγ/2) g;   x += (hγ/2) ∇H_y(y)                   the other half
 * </pre>
 *
 * The rotation is then stable at far larger hγ than under Heun's scheme. As under {@link LeimkuhlerMatthews}, the path lags
 * half a kick behind, hence the low orders.
 */
public final class Split implements Integrator {
    @Override
    public Order order() {
        return new Order(0.5, 1);
    }

    @Override
    public Step bind(Dynamics dynamics, double h) {
        if (!dynamics.hasAuxiliary()) {
            // With no y there is no rotation, and only the dissipation is left.
            return new LeimkuhlerMatthews().bind(dynamics, h);
        }
        double halfTurn = h * dynamics.gamma() / 2;
        State gradient = dynamics.newState();
        State halfKick = dynamics.newState();
        return (z, kick) -> {
            dynamics.gradientY(z.y(), gradient.y());
            add(z.x(), halfTurn, gradient.y());
            dynamics.gradientX(z.x(), gradient.x());
            add(z.y(), -halfTurn, gradient.x());
            dynamics.gradientY(z.y(), gradient.y());
            dissipate(z.x(), h, gradient.x(), halfKick.x(), kick.x());
            dissipate(z.y(), h, gradient.y(), halfKick.y(), kick.y());
            add(z.y(), -halfTurn, gradient.x());
            dynamics.gradientY(z.y(), gradient.y());
            add(z.x(), halfTurn, gradient.y());
        };
    }

    private static void add(double[] to, double factor, double[] values) {
        Kernels.ARITHMETIC.addScaled(to, factor, values, to);
    }

    /** {@code halfKick} holds half of the last kick, and is left with half of this one. */
    private static void dissipate(double[] to, double h, double[] gradient, double[] halfKick, double[] kick) {
        Kernels.ARITHMETIC.addScaledAndAdd(to, -h, gradient, halfKick, to);
        Kernels.ARITHMETIC.scale(0.5, kick, halfKick);
        add(to, 1, halfKick);
    }
}
