package ergobench.core.model;

import ergobench.core.api.Potential;
import java.util.Map;

/** A potential with the values of its parameters. It is immutable, whereas a {@link Potential} may keep work arrays. */
@FunctionalInterface
public interface Model {
    /** A new instance, for one block. */
    Potential potential();

    /** As H_y for a target of this dimension. A potential in one variable may be summed over that many. */
    default Potential asAuxiliary(int dimension) {
        return potential();
    }

    default Coordinates coordinates() {
        return new Coordinates.Numbered(potential().dimension());
    }

    /** Named numbers, which the formulas of observables may use too. */
    default Map<String, Double> constants() {
        return Map.of();
    }

    /** A rough guess at the nanoseconds that the gradient takes for one replica, for ordering work and showing progress. */
    default double gradientNanos() {
        return 0.15 * coordinates().dimension();
    }
}
