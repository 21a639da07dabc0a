package ergobench.core.markov;

import ergobench.core.api.Integrator;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.dynamics.AuxiliaryEnergy;
import ergobench.core.dynamics.CoupledDynamics;

/** A case of the paper's generalised dynamics: steps of an integrator, each with a fresh kick of variance 2T dt. */
public interface Langevin extends Sampler, AuxiliaryEnergy {
    Integrator integrator();

    /** The strength of the coupling between x and y. */
    double gamma();

    @Override
    default boolean hasAuxiliary() {
        return true;
    }

    @Override
    default boolean keepsTime() {
        return true;
    }

    @Override
    default Transition bind(Setting setting, State state) {
        CoupledDynamics dynamics =
                new CoupledDynamics(setting, auxiliaryFor(setting.potential()).orElse(null), gamma());
        if (!integrator().appliesTo(dynamics)) {
            throw new IllegalArgumentException(
                    "the integrator's appliesTo refuses this dynamics. Choose another dynamics or integrator");
        }
        Integrator.Step step = integrator().bind(dynamics, setting.dt());
        State kick = state.blank();
        return () -> {
            dynamics.drawKick(kick);
            step.advance(state, kick);
        };
    }
}
