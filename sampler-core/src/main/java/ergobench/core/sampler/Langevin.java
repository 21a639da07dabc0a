package ergobench.core.sampler;

import ergobench.core.api.Dynamics;
import ergobench.core.api.Integrator;
import ergobench.core.api.Noise;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.dynamics.CoupledDynamics;
import ergobench.core.potential.Harmonic;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Steps of an integrator along the generalised dynamics, each with a fresh kick of variance 2T dt. */
public final class Langevin implements Sampler {
    private final Integrator integrator;
    private final double gamma;
    private final @Nullable UnaryOperator<Potential> auxiliary;

    private Langevin(Integrator integrator, double gamma, @Nullable UnaryOperator<Potential> auxiliary) {
        this.integrator = integrator;
        this.gamma = gamma;
        this.auxiliary = auxiliary;
    }

    public static Langevin gradient(Integrator integrator) {
        return new Langevin(integrator, 0, null);
    }

    public static Langevin ohzekiIchiki(Integrator integrator, double gamma) {
        return generalized(integrator, gamma, target -> target);
    }

    public static Langevin hybrid(Integrator integrator, double gamma, double mass) {
        return generalized(integrator, gamma, target -> new Harmonic(target.dimension(), mass));
    }

    /** {@code auxiliary} makes a block's H_y, given its H_x. */
    public static Langevin generalized(Integrator integrator, double gamma, UnaryOperator<Potential> auxiliary) {
        return new Langevin(integrator, gamma, auxiliary);
    }

    @Override
    public boolean hasAuxiliary() {
        return auxiliary != null;
    }

    @Override
    public Transition bind(Setting setting, State state) {
        Dynamics dynamics = new CoupledDynamics(setting, auxiliaryFor(setting.potential()), gamma);
        if (!integrator.appliesTo(dynamics)) {
            throw new IllegalArgumentException(
                    "its appliesTo refuses this dynamics. Choose another dynamics or integrator");
        }
        Integrator.Step step = integrator.bind(dynamics, setting.dt());
        Noise noise = setting.noise();
        State kick = state.blank();
        double deviation = Math.sqrt(2 * setting.temperature() * setting.dt());
        return () -> {
            noise.kick(kick, deviation);
            step.advance(state, kick);
        };
    }

    private @Nullable Potential auxiliaryFor(Potential target) {
        if (auxiliary == null) {
            return null;
        }
        Potential potential = auxiliary.apply(target);
        if (potential.dimension() != target.dimension()) {
            throw new IllegalArgumentException(
                    "H_y has " + potential.dimension() + " coordinates, but the target has " + target.dimension());
        }
        return potential;
    }
}
