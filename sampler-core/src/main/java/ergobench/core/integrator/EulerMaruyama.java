package ergobench.core.integrator;

import ergobench.core.api.Dynamics;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;

/** z' = z + h f(z) + kick. One drift a step; the strong order is 1 because the noise is additive. */
public final class EulerMaruyama implements Integrator {
    @Override
    public Order order() {
        return new Order(1, 1);
    }

    @Override
    public Step bind(Dynamics dynamics, double h) {
        Drift drift = new Drift(dynamics);
        return (z, kick) -> {
            drift.evaluateAt(z);
            drift.move(z, h, kick);
        };
    }
}
