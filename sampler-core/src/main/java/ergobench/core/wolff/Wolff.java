package ergobench.core.wolff;

import ergobench.core.api.Potential;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.markov.NeedsOfTheTarget;
import ergobench.core.model.ParameterException;
import ergobench.core.potential.XyLattice;

/** Wolff's sampler for the XY lattice: one {@link ClusterFlip} in each transition. Its dt only sets the clock. */
public record Wolff() implements NeedsOfTheTarget {
    @Override
    public Transition bind(Setting setting, State state) {
        return new ClusterFlip(setting, state);
    }

    @Override
    public void requireFit(Potential target) {
        if (!(target instanceof XyLattice)) {
            throw new ParameterException("Wolff moves need the potential xy", "dynamics");
        }
    }

    @Override
    public boolean isExact() {
        return true;
    }
}
