package ergobench.core.integrator;

import ergobench.core.api.Dynamics;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;
import ergobench.core.api.State;
import ergobench.core.kernel.Kernels;

/**
 * z' = z + h f(z) + (previous kick + kick) / 2, with no previous kick at the start. One drift a step.
 *
 * <p>The path lags half a kick behind, hence the low orders. Yet under the gradient dynamics its stationary averages are
 * right to second order.
 */
public final class LeimkuhlerMatthews implements Integrator {
    @Override
    public Order order() {
        return new Order(0.5, 1);
    }

    @Override
    public Step bind(Dynamics dynamics, double h) {
        Drift drift = new Drift(dynamics);
        State halfKick = dynamics.newState();
        return (z, kick) -> {
            drift.evaluateAt(z);
            drift.move(z, h, halfKick);
            addHalf(kick.x(), halfKick.x(), z.x());
            addHalf(kick.y(), halfKick.y(), z.y());
        };
    }

    private static void addHalf(double[] kick, double[] half, double[] coordinates) {
        Kernels.ARITHMETIC.scale(0.5, kick, half);
        Kernels.ARITHMETIC.addScaled(coordinates, 1, half, coordinates);
    }
}
