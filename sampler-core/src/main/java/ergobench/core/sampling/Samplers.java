package ergobench.core.sampling;

import ergobench.core.api.Sampler;
import ergobench.core.integrator.Heun;
import ergobench.core.integrator.Leapfrog;
import ergobench.core.markov.Gradient;
import ergobench.core.markov.Hmc;
import ergobench.core.markov.Hybrid;
import ergobench.core.markov.OhzekiIchiki;

/** The paper's four dynamics, with its integrators. */
public final class Samplers {
    private Samplers() {}

    /** Overdamped Langevin dynamics by Heun's scheme. */
    public static Sampler gradient() {
        return new Gradient(new Heun());
    }

    /** Two copies of the target, coupled with strength {@code gamma}, by Heun's scheme. */
    public static Sampler ohzekiIchiki(double gamma) {
        return new OhzekiIchiki(gamma, new Heun());
    }

    /** The target coupled to H_y = y²/(2 mass), by Heun's scheme. */
    public static Sampler hybrid(double gamma, double mass) {
        return new Hybrid(gamma, Ensemble.positive("mass", mass), new Heun());
    }

    /** Leapfrog and a Metropolis step. The waiting time must be a whole number of steps. */
    public static Sampler hmc(double waitingTime, double mass) {
        return new Hmc(
                Ensemble.positive("mass", mass), Ensemble.positive("waitingTime", waitingTime), true, new Leapfrog());
    }
}
