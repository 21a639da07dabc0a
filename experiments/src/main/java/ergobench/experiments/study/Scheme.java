package ergobench.experiments.study;

import org.jspecify.annotations.Nullable;

/**
 * A dynamics with its parameters. Those that do not apply to its kind keep their defaults.
 *
 * @param integrator the name of the integrator, of the splitting, or of the plug-in's sampler
 */
public record Scheme(
        Kind dynamics,
        String integrator,
        double gamma,
        double mass,
        double waitingTime,
        boolean metropolis,
        double friction,
        @Nullable PotentialSpec auxiliary) {
    public static Scheme langevin(Kind dynamics, String integrator, double gamma) {
        return new Scheme(dynamics, integrator, gamma, 1, 0, true, 0, null);
    }

    /** For a kind with no parameters. */
    public static Scheme of(Kind dynamics, String name) {
        return new Scheme(dynamics, name, 0, 1, 0, true, 0, null);
    }
}
