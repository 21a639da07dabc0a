package ergobench.reports.costs;

import ergobench.core.api.Estimate;
import java.util.Optional;

/**
 * The calls that a tuned method needs on one target.
 *
 * @param atLeast what is known of a method with no figure. It is empty too if no usable setting was found
 */
public record Price(Optional<Estimate> calls, Optional<Double> atLeast) {
    /** The figure, or else the bound as if it were exact. */
    Optional<Estimate> orItsBound() {
        return calls.or(() -> atLeast.map(bound -> new Estimate(bound, 0)));
    }
}
