package ergobench.reports.costs;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Optimum;
import java.util.Optional;

/**
 * What a tuned method needs on one target.
 *
 * @param atLeast the calls of a method with no figure. It is empty too if no usable setting was found
 */
public record Price(Optional<Optimum> best, Optional<Double> atLeast) {
    Optional<Estimate> calls() {
        return best.map(Optimum::calls);
    }

    /** The factor by which its cost grows if energy calls are charged too. That of a bound is at least 1. */
    Optional<Double> growthWithEnergies() {
        return best.isPresent() ? best.get().growthWithEnergies() : Optional.of(1.0);
    }

    /** The figure, or else the bound as if it were exact. */
    Optional<Estimate> orItsBound() {
        return calls().or(() -> atLeast.map(bound -> new Estimate(bound, 0)));
    }
}
