package ergobench.core.nuts;

import ergobench.core.api.Parameter;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;

/**
 * The No-U-Turn sampler. A transition draws a momentum, and doubles a leapfrog trajectory forwards or backwards until
 * it turns back on itself. The next position is drawn from the trajectory with the weights exp(−H/T).
 *
 * <p>{@link Trajectory} is that algorithm, {@link Adaptation} tunes its step and masses, and {@link Lanes} runs the replicas
 * side by side. A transition advances the clock by {@code dt}, which is the step, or the first guess at it.
 */
public record Nuts(
        @Parameter("Whether the step and a diagonal mass are tuned during the burn-in.")
        boolean adapt,

        @Parameter(value = "The mean acceptance that the step is tuned for.", positive = true, most = 0.9999)
        double targetAcceptance,

        @Parameter(value = "The most doublings of a trajectory.", least = 1, most = 20)
        int maxDepth)
        implements Sampler {
    public Nuts() {
        this(true, 0.8, 10);
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public boolean adaptsItsStep() {
        return adapt;
    }

    @Override
    public Transition bind(Setting setting, State state) {
        return new Lanes(this, setting, state.x());
    }
}
