package ergobench.core.integrator;

import ergobench.core.api.Dynamics;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;

/**
 * The stochastic Heun scheme for dz = f(z) dt + √(2T) dW.
 *
 * <pre>
 *   guess = z + h f(z) + kick
 *   z'    = z + h (f(z) + f(guess)) / 2 + kick      (the same kick)
 *         = guess + h (f(guess) − f(z)) / 2
 * </pre>
 *
 * The last form lets the guess take the place of z. Two drifts a step.
 */
public final class Heun implements Integrator {
    @Override
    public Order order() {
        return new Order(1, 2);
    }

    @Override
    public Step bind(Dynamics dynamics, double h) {
        Drift atStart = new Drift(dynamics);
        Drift atGuess = new Drift(dynamics);
        return (z, kick) -> {
            atStart.evaluateAt(z);
            atStart.move(z, h, kick);
            atGuess.evaluateAt(z);
            atGuess.moveByChangeSince(atStart, z, h / 2);
        };
    }
}
