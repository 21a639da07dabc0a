package ergobench.experiments.study;

import ergobench.core.statistics.Bins;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Averages and τ_int over {@code duration}, which follows the burn-in. */
public record Equilibrium(
        List<ObservableSpec> observables,
        double burnIn,
        double duration,
        double sampleEvery,
        @Nullable Bins histogram) {}
