package ergobench.core.markov;

import ergobench.core.api.Integrator;
import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.integrator.Heun;
import java.util.Optional;

/** Two copies of the target, coupled with strength γ: H_y = U. */
public record OhzekiIchiki(
        @Parameter(value = "The coupling γ.", required = true)
        double gamma,

        Integrator integrator) implements Langevin {
    public OhzekiIchiki() {
        this(1, new Heun());
    }

    @Override
    public Optional<Potential> auxiliaryFor(Potential target) {
        return Optional.of(target);
    }

    @Override
    public boolean yIsACopyOfX() {
        return true;
    }
}
