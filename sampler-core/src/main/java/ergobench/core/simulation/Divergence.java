package ergobench.core.simulation;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The first step at which replicas were seen to have diverged, and how many had.
 *
 * @param ofAnObservable whether their coordinates were sound, and only an observable's value was not finite
 * @param exit where one of them left the target's domain, if that was the cause and it has been traced
 */
public record Divergence(
        long step,
        int replicas,
        boolean ofAnObservable,
        @Nullable Exit exit) implements Serializable {
    /** The coordinate in this row, from 0, had a value for which the energy is not defined. */
    public record Exit(int row, double value) implements Serializable {}

    public Divergence(long step, int replicas, boolean ofAnObservable) {
        this(step, replicas, ofAnObservable, null);
    }

    Divergence plus(Divergence other) {
        if (step == other.step) {
            return new Divergence(
                    step,
                    replicas + other.replicas,
                    ofAnObservable && other.ofAnObservable,
                    exit == null ? other.exit : exit);
        }
        return step < other.step ? this : other;
    }
}
