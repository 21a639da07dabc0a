package ergobench.core.markov;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.dynamics.AuxiliaryEnergy;
import java.util.Optional;

/** A sampler that runs another, and says of itself what that one says. */
public interface Enclosing extends Sampler, AuxiliaryEnergy {
    Sampler inner();

    @Override
    default boolean hasAuxiliary() {
        return inner().hasAuxiliary();
    }

    @Override
    default long stepsPerTransition(double dt) {
        return inner().stepsPerTransition(dt);
    }

    @Override
    default boolean isExact() {
        return inner().isExact();
    }

    @Override
    default boolean adaptsItsStep() {
        return inner().adaptsItsStep();
    }

    @Override
    default boolean keepsTime() {
        return inner().keepsTime();
    }

    @Override
    default Optional<Potential> auxiliaryFor(Potential target) {
        return AuxiliaryEnergy.of(inner(), target);
    }

    @Override
    default boolean yIsACopyOfX() {
        return inner() instanceof AuxiliaryEnergy coupled && coupled.yIsACopyOfX();
    }
}
