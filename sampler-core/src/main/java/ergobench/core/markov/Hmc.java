package ergobench.core.markov;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Parameter;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.integrator.Leapfrog;
import java.util.Optional;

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

        @Parameter(value = "The share by which a trajectory's length varies at random.", least = 0, most = 1)
        Optional<Double> jitter,

        HamiltonianIntegrator integrator)
        implements Sampler {
    public Hmc(double mass, double waitingTime, boolean metropolis, HamiltonianIntegrator integrator) {
        this(mass, waitingTime, metropolis, Optional.empty(), integrator);
    }

    public Hmc() {
        this(1, 1, true, new Leapfrog());
    }

    /** By how many steps a jittered trajectory may differ from the mean. */
    public static long spreadOfSteps(long meanSteps, double jitter) {
        return Math.min(meanSteps - 1, Math.round(jitter * (double) meanSteps));
    }

    @Override
    public long stepsPerTransition(double dt) {
        return Steps.count(waitingTime, dt);
    }

    @Override
    public boolean isExact() {
        return metropolis;
    }

    @Override
    public boolean keepsTime() {
        return true;
    }

    @Override
    public Transition bind(Setting setting, State state) {
        double[] position = state.x();
        double[] momentum = new double[position.length];
        double[] gradient = new double[position.length];
        setting.potential().gradient(position, gradient);
        long steps = stepsPerTransition(setting.dt());
        HamiltonianIntegrator.Step trajectory =
                jitter.filter(share -> share > 0).isPresent()
                        ? new JitteredTrajectory(setting, integrator, mass, steps, jitter.get())
                        : repeated(integrator.bind(setting.potential(), mass, setting.dt()), steps);
        double deviation = Math.sqrt(mass * setting.temperature());
        Metropolis test = metropolis ? new Metropolis(setting, mass, position, momentum, gradient) : null;
        return () -> {
            setting.noise().gaussian(momentum, deviation);
            if (test != null) {
                test.rememberStart();
            }
            trajectory.advance(position, momentum, gradient);
            if (test != null) {
                test.acceptOrGoBack();
            }
        };
    }

    private static HamiltonianIntegrator.Step repeated(HamiltonianIntegrator.Step step, long steps) {
        return (position, momentum, gradient) -> {
            for (long i = 0; i < steps; i++) {
                step.advance(position, momentum, gradient);
            }
        };
    }
}
