package ergobench.core.markov;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.model.ParameterException;

/** A sampler that can say why it does not suit a target. */
public interface NeedsOfTheTarget extends Sampler {
    /** Throws a {@code ParameterException} that names the key to blame. */
    void requireFit(Potential target);

    @Override
    default boolean suits(Potential target) {
        try {
            requireFit(target);
            return true;
        } catch (ParameterException unsuitable) {
            return false;
        }
    }
}
