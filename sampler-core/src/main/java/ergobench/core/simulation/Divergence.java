package ergobench.core.simulation;

import java.io.Serializable;

/**
 * The first step at which replicas were seen to have diverged, and how many had.
 *
 * @param ofAnObservable whether their coordinates were sound, and only an observable's value was not finite
 */
public record Divergence(long step, int replicas, boolean ofAnObservable) implements Serializable {
    Divergence plus(Divergence other) {
        if (step == other.step) {
            return new Divergence(step, replicas + other.replicas, ofAnObservable && other.ofAnObservable);
        }
        return step < other.step ? this : other;
    }
}
