package ergobench.core.integrator;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Dynamics;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;
import ergobench.core.api.State;

/**
 * The shifted additive-noise Runge–Kutta scheme of Foster, dos Reis and Strange. With the area √(2T) H,
 *
 * <pre>
 *   a  = z + area
 *   b  = a + (5/6) (h f(a) + kick)
 *   z' = z + h (0.4 f(a) + 0.6 f(b)) + kick
 * </pre>
 *
 * Two drifts a step, as in Heun's scheme, but of strong order 1.5.
 */
public final class Shark implements Integrator {
    @Override
    public Order order() {
        return new Order(1.5, 2);
    }

    @Override
    public Step bind(Dynamics dynamics, double h) {
        State point = dynamics.newState();
        State slope = dynamics.newState();
        return (z, kick) -> {
            dynamics.area(point);
            add(point, 1, z);
            dynamics.drift(point, slope);
            add(z, 0.4 * h, slope);

            add(point, 5 * h / 6, slope);
            add(point, 5.0 / 6, kick);
            dynamics.drift(point, slope);
            add(z, 0.6 * h, slope);
            add(z, 1, kick);
        };
    }

    private static void add(State to, double factor, State change) {
        ARITHMETIC.addScaled(to.x(), factor, change.x(), to.x());
        ARITHMETIC.addScaled(to.y(), factor, change.y(), to.y());
    }
}
