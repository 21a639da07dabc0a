package ergobench.core.markov;

import ergobench.core.api.Integrator;
import ergobench.core.api.Potential;
import ergobench.core.integrator.Heun;
import java.util.Optional;

/** Overdamped Langevin dynamics, dx = −∇U dt + √(2T) dW. It has no y. */
public record Gradient(Integrator integrator) implements Langevin {
    public Gradient() {
        this(new Heun());
    }

    @Override
    public double gamma() {
        return 0;
    }

    @Override
    public boolean hasAuxiliary() {
        return false;
    }

    @Override
    public Optional<Potential> auxiliaryFor(Potential target) {
        return Optional.empty();
    }
}
