package ergobench.core.simulation;

import ergobench.core.statistics.Moments;
import java.io.Serializable;

/**
 * How well one coordinate at the end of a run remembers where it was halfway, over the replicas. It is kept as the
 * moments of the sum and of the difference of those two positions.
 */
public record Memory(Moments sums, Moments differences) implements Serializable {
    /** By Fisher's transformation, a correlation counts from this many standard errors. */
    private static final double BEYOND_CHANCE = 5;

    Memory plus(Memory other) {
        return new Memory(sums.plus(other.sums), differences.plus(other.differences));
    }

    /** Whether the two positions are surely correlated, so that half the run was too short for this coordinate. */
    public boolean isLong() {
        double transformed = StrictMath.log(sums.squares() / differences.squares()) / 2;
        return transformed * Math.sqrt((double) sums.count() - 3) > BEYOND_CHANCE;
    }
}
