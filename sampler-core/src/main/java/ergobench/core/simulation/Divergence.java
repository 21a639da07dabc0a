package ergobench.core.simulation;

import java.io.Serializable;

/** The first step at which replicas were seen to have diverged, and how many had. */
public record Divergence(long step, int replicas) implements Serializable {
    Divergence plus(Divergence other) {
        if (step == other.step) {
            return new Divergence(step, replicas + other.replicas);
        }
        return step < other.step ? this : other;
    }
}
