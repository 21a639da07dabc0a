package ergobench.core.markov;

import ergobench.core.api.Potential;

/** A sampler that does not suit every target, and can say so before any work. */
public interface NeedsOfTheTarget {
    /** Throws a {@code ParameterException} that names the key to blame. */
    void requireFit(Potential target);
}
