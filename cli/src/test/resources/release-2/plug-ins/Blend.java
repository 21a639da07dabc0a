import ergobench.core.api.Dynamics;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;
import ergobench.core.api.State;

/** Gives the slope at Euler's guess the share {@code weight}. One half is Heun's scheme. */
public record Blend(double weight) implements Integrator {
    public Blend() {
        this(0.5);
    }

    public Order order() {
        return new Order(1, 1);
    }

    public Step bind(Dynamics dynamics, double h) {
        State slope = dynamics.newState();
        State slopeAtGuess = dynamics.newState();
        return (z, kick) -> {
            dynamics.drift(z, slope);
            for (int i = 0; i < z.x().length; i++) {
                z.x()[i] += h * slope.x()[i] + kick.x()[i];
            }
            for (int i = 0; i < z.y().length; i++) {
                z.y()[i] += h * slope.y()[i] + kick.y()[i];
            }
            dynamics.drift(z, slopeAtGuess);
            for (int i = 0; i < z.x().length; i++) {
                z.x()[i] += h * weight * (slopeAtGuess.x()[i] - slope.x()[i]);
            }
            for (int i = 0; i < z.y().length; i++) {
                z.y()[i] += h * weight * (slopeAtGuess.y()[i] - slope.y()[i]);
            }
        };
    }
}
