package ergobench.core.integrator;

import ergobench.core.api.Dynamics;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;
import ergobench.core.api.State;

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
        State slope = dynamics.newState();
        State slopeAtGuess = dynamics.newState();
        return (z, kick) -> {
            dynamics.drift(z, slope);
            States.eulerStep(z, h, slope, kick, z);
            dynamics.drift(z, slopeAtGuess);
            States.addScaledDifference(z, h / 2, slopeAtGuess, slope);
        };
    }
}
