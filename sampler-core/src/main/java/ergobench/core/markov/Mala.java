package ergobench.core.markov;

import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.integrator.Leapfrog;

/** The Metropolis-adjusted Langevin step x − h∇U + √(2Th) ξ, which is one leapfrog step of h with mass h/2. */
public record Mala() implements Sampler {
    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public boolean keepsTime() {
        return true;
    }

    @Override
    public Transition bind(Setting setting, State state) {
        return new Hmc(setting.dt() / 2, setting.dt(), true, new Leapfrog()).bind(setting, state);
    }
}
