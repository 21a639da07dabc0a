package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.text.Numbers;
import java.util.Optional;

/** What methods are ranked by. */
enum Measure {
    SAMPLES(Optimum.Goal.EFFECTIVE_SAMPLE, "effective samples per call"),
    LOW_ERROR(Optimum.Goal.LOW_ERROR, "calls to low error");

    final Optimum.Goal goal;
    private final String title;

    Measure(Optimum.Goal goal, String title) {
        this.goal = goal;
        this.title = title;
    }

    String title() {
        return title;
    }

    /** Effective samples, or runs to low error, for one call. So more is better in both. */
    Optional<Estimate> yieldOf(Standing standing) {
        return switch (this) {
            case SAMPLES -> Optional.ofNullable(standing.best()).map(Standing.Best::efficiency);
            case LOW_ERROR -> standing.optimum(goal).map(found -> Standing.inverse(found.calls()));
        };
    }

    /** The same for one call of either kind, gradient or energy. */
    Optional<Estimate> yieldWithEnergies(Standing standing) {
        return standing.optimum(goal)
                .flatMap(Optimum::growthWithEnergies)
                .flatMap(factor -> yieldOf(standing)
                        .map(plain -> new Estimate(plain.value() / factor, plain.standardError() / factor)));
    }

    Optional<Optimum.Setting> setting(Standing standing) {
        return switch (this) {
            case SAMPLES ->
                Optional.ofNullable(standing.best())
                        .map(Standing.Best::setting)
                        .or(() -> Optional.ofNullable(standing.bound()).map(Standing.Bound::setting));
            case LOW_ERROR -> Optional.ofNullable(standing.lowError()).map(Standing.LowError::setting);
        };
    }

    /** A yield in the unit of the title. */
    String show(Estimate yielded) {
        return Numbers.withError(this == SAMPLES ? yielded : Standing.inverse(yielded));
    }

    /** The most that a method with no figure may yield, where that is known. */
    Optional<Double> yieldAtMost(Standing standing) {
        return standing.callsAtLeast(goal).map(calls -> 1 / calls);
    }

    /** Why a method has no figure. */
    String lack(Standing standing) {
        if (this == SAMPLES) {
            Standing.Bound bound = standing.bound();
            return bound == null
                    ? "no setting was both accurate and fast enough to measure"
                    : "at most " + Numbers.brief(bound.atMost(), 2) + ": "
                            + switch (bound.doubt()) {
                                case TOO_SHORT -> "too slow to measure";
                                case INACCURATE_WHERE_FAST ->
                                    "its means are off at every step tried that is fast enough to measure";
                                case BIAS_UNRESOLVED -> "too slow to resolve its bias";
                                case OVERRULED -> "long runs diverged or were inaccurate at its best settings";
                            };
        }
        Standing.LowError found = standing.lowError();
        return found == null
                ? "no usable setting was found"
                : "not reached in " + Words.calls(found.atLeast()) + " calls";
    }
}
