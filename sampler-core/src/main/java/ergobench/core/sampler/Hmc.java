package ergobench.core.sampler;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.integrator.Leapfrog;

/**
 * Hamiltonian Monte Carlo. A transition draws a fresh momentum, follows the Hamiltonian flow for one waiting time, and
 * with {@code metropolis} accepts the end point with probability min(1, exp(−ΔH/T)).
 */
public record Hmc(HamiltonianIntegrator integrator, double mass, double waitingTime, boolean metropolis)
        implements Sampler {
    /** The Metropolis-adjusted Langevin step x − h∇U + √(2Th) ξ is one leapfrog step of h with mass h/2. */
    public static Sampler mala() {
        return (setting, state) -> new Hmc(new Leapfrog(), setting.dt() / 2, setting.dt(), true).bind(setting, state);
    }

    @Override
    public long stepsPerTransition(double dt) {
        return Steps.count(waitingTime, dt);
    }

    @Override
    public Transition bind(Setting setting, State state) {
        double[] position = state.x();
        double[] momentum = new double[position.length];
        double[] gradient = new double[position.length];
        setting.potential().gradient(position, gradient);
        HamiltonianIntegrator.Step step = integrator.bind(setting.potential(), mass, setting.dt());
        long steps = stepsPerTransition(setting.dt());
        double deviation = Math.sqrt(mass * setting.temperature());
        Metropolis test = metropolis ? new Metropolis(setting, mass, position, momentum, gradient) : null;
        return () -> {
            setting.noise().gaussian(momentum, deviation);
            if (test != null) {
                test.rememberStart();
            }
            for (long i = 0; i < steps; i++) {
                step.advance(position, momentum, gradient);
            }
            if (test != null) {
                test.acceptOrGoBack();
            }
        };
    }
}
