package ergobench.core.markov;

import ergobench.core.api.Integrator;
import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.integrator.Heun;
import ergobench.core.model.HarmonicModel;
import ergobench.core.model.Model;
import ergobench.core.model.ParameterException;
import java.util.Optional;

/** The target coupled with strength γ to any H_y. */
public record Generalized(
        @Parameter(value = "The coupling γ.", required = true)
        double gamma,

        @Parameter(value = "H_y.", required = true) Model auxiliary,
        Integrator integrator)
        implements Langevin, NeedsOfTheTarget {
    public Generalized() {
        this(1, new HarmonicModel(), new Heun());
    }

    @Override
    public void requireFit(Potential target) {
        auxiliaryFor(target);
    }

    @Override
    public Optional<Potential> auxiliaryFor(Potential target) {
        Potential potential = auxiliary.asAuxiliary(target.dimension());
        if (potential.dimension() != target.dimension()) {
            throw new ParameterException(
                    "H_y has " + potential.dimension() + " coordinates, but the target has " + target.dimension()
                            + ". A formula in one variable fits any target",
                    "auxiliary");
        }
        return Optional.of(potential);
    }
}
