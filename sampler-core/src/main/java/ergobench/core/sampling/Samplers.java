package ergobench.core.sampling;

import ergobench.core.api.Sampler;
import ergobench.core.integrator.Heun;
import ergobench.core.integrator.Leapfrog;
import ergobench.core.sampler.Hmc;
import ergobench.core.sampler.Langevin;

/** The paper's four dynamics, with its integrators. */
public final class Samplers {
    private Samplers() {}

    /** Overdamped Langevin dynamics by Heun's scheme. */
    public static Sampler gradient() {
        return Langevin.gradient(new Heun());
    }

    /** Two copies of the target, coupled with strength {@code gamma}, by Heun's scheme. */
    public static Sampler ohzekiIchiki(double gamma) {
        return Langevin.ohzekiIchiki(new Heun(), gamma);
    }

    /** The target coupled to H_y = y²/(2 mass), by Heun's scheme. */
    public static Sampler hybrid(double gamma, double mass) {
        return Langevin.hybrid(new Heun(), gamma, Ensemble.positive("mass", mass));
    }

    /** Leapfrog and a Metropolis step. The waiting time must be a whole number of steps. */
    public static Sampler hmc(double waitingTime, double mass) {
        return new Hmc(
                new Leapfrog(), Ensemble.positive("mass", mass), Ensemble.positive("waitingTime", waitingTime), true);
    }
}
