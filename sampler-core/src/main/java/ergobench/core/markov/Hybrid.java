package ergobench.core.markov;

import ergobench.core.api.Integrator;
import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.integrator.Heun;
import ergobench.core.potential.Harmonic;
import java.util.Optional;

/** The paper's hybrid method: the target coupled with strength γ to H_y = y²/(2 mass). */
public record Hybrid(
        @Parameter(value = "The coupling γ.", required = true)
        double gamma,

        @Parameter(value = "The mass of y.", positive = true)
        double mass,

        Integrator integrator)
        implements Langevin {
    public Hybrid() {
        this(1, 1, new Heun());
    }

    @Override
    public Optional<Potential> auxiliaryFor(Potential target) {
        return Optional.of(new Harmonic(target.dimension(), mass));
    }
}
