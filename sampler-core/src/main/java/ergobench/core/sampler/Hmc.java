package ergobench.core.sampler;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Parameter;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.integrator.Leapfrog;

/**
 * Hamiltonian Monte Carlo. A transition draws a fresh momentum, follows the Hamiltonian flow for one waiting time, and
 * with {@code metropolis} accepts the end point with probability min(1, exp(−ΔH/T)).
 */
public record Hmc(
        @Parameter(value = "The mass of every coordinate.", positive = true)
        double mass,

        @Parameter(value = "The length of a trajectory.", required = true, positive = true, wholeSteps = true)
        double waitingTime,

        @Parameter("Whether a trajectory ends with a Metropolis test.")
        boolean metropolis,

        HamiltonianIntegrator integrator)
        implements Sampler {
    public Hmc() {
        this(1, 1, true, new Leapfrog());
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
