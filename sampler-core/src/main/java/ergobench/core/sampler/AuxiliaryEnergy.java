package ergobench.core.sampler;

import ergobench.core.api.Potential;
import java.util.Optional;

/** A sampler whose y, if it has one, has the known density ∝ exp(−H_y/T). */
public interface AuxiliaryEnergy {
    /** A block's H_y, given its H_x. */
    Optional<Potential> auxiliaryFor(Potential target);

    /** Whether y moves in the target's own potential. It then starts where x does, unless a study says otherwise. */
    default boolean yIsACopyOfX() {
        return false;
    }
}
