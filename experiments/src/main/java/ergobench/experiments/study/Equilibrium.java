package ergobench.experiments.study;

import ergobench.core.markov.Steps;
import ergobench.core.statistics.Bins;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Averages and τ_int over {@code duration}, which follows the burn-in.
 *
 * @param draws the number of replicas whose samples are written to a file
 * @param dt the step of this run, where it is not the method's
 */
public record Equilibrium(
        List<ObservableSpec> observables,
        double burnIn,
        double duration,
        double sampleEvery,
        @Nullable Bins histogram,
        int draws,
        @Nullable Double dt)
        implements Serializable {

    /** With no histogram and no draws. */
    public Equilibrium(List<ObservableSpec> observables, double burnIn, double duration, double sampleEvery) {
        this(observables, burnIn, duration, sampleEvery, null, 0, null);
    }

    public long samples() {
        return Steps.count(duration, sampleEvery);
    }
}
