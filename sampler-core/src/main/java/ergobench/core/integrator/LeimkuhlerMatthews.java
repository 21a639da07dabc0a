package ergobench.core.integrator;

import ergobench.core.api.Dynamics;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;
import ergobench.core.api.State;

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
        State slope = dynamics.newState();
        State halfKick = dynamics.newState();
        return (z, kick) -> {
            dynamics.drift(z, slope);
            States.eulerStep(z, h, slope, halfKick, z);
            States.scale(0.5, kick, halfKick);
            States.addScaled(z, 1, halfKick, z);
        };
    }
}
