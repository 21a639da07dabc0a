package ergobench.reports.compare;

import ergobench.core.api.Estimate;
import ergobench.experiments.comparison.Standing;
import ergobench.experiments.text.Numbers;
import java.util.Optional;

/** What methods are ranked by. */
enum Measure {
    SAMPLES("effective samples per gradient call"),
    LOW_ERROR("gradient calls to low error");

    private final String title;

    Measure(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** Effective samples, or runs to low error, for one gradient call. So more is better in both. */
    Optional<Estimate> yieldOf(Standing standing) {
        return switch (this) {
            case SAMPLES -> Optional.ofNullable(standing.best()).map(Standing.Best::efficiency);
            case LOW_ERROR ->
                Optional.ofNullable(standing.lowError())
                        .map(Standing.LowError::calls)
                        .map(Measure::inverse);
        };
    }

    /** The same for one call of either kind, gradient or energy. */
    Optional<Estimate> yieldWithEnergies(Standing standing) {
        Optional<Double> growth = switch (this) {
            case SAMPLES -> Optional.ofNullable(standing.best()).map(Standing.Best::costWithEnergies);
            case LOW_ERROR -> Optional.ofNullable(standing.lowError()).map(Standing.LowError::costWithEnergies);
        };
        return growth.flatMap(factor ->
                yieldOf(standing).map(plain -> new Estimate(plain.value() / factor, plain.standardError() / factor)));
    }

    Optional<Standing.Setting> setting(Standing standing) {
        return switch (this) {
            case SAMPLES -> Optional.ofNullable(standing.best()).map(Standing.Best::setting);
            case LOW_ERROR -> Optional.ofNullable(standing.lowError()).map(Standing.LowError::setting);
        };
    }

    /** A yield in the unit of the title. */
    String show(Estimate yielded) {
        return Numbers.withError(this == SAMPLES ? yielded : inverse(yielded));
    }

    /** Why a method has no figure. */
    String lack(Standing standing) {
        if (this == SAMPLES) {
            return "no setting was both accurate and fast enough to measure";
        }
        Standing.LowError found = standing.lowError();
        return found == null
                ? "no usable setting was found"
                : "not reached in " + Words.calls(found.atLeast()) + " calls";
    }

    private static Estimate inverse(Estimate of) {
        return new Estimate(1 / of.value(), of.standardError() / (of.value() * of.value()));
    }
}
