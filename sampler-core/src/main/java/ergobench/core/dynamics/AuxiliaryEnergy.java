package ergobench.core.dynamics;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import java.util.Optional;

/** A sampler whose y, if it has one, has the known density ∝ exp(−H_y/T). */
public interface AuxiliaryEnergy {
    /** A block's H_y, given its H_x. */
    Optional<Potential> auxiliaryFor(Potential target);

    /** Whether y moves in the target's own potential. It then starts where x does, unless a study says otherwise. */
    default boolean yIsACopyOfX() {
        return false;
    }

    /** Empty unless the sampler has a y whose H_y is known. */
    static Optional<Potential> of(Sampler sampler, Potential target) {
        return sampler instanceof AuxiliaryEnergy known ? known.auxiliaryFor(target) : Optional.empty();
    }
}
