package ergobench.core.api;

import java.util.OptionalLong;

/** What a {@link Sampler} is given for one block. */
public interface Setting {
    /** The target's potential. Its calls are counted as the sampler's cost. */
    Potential potential();

    double temperature();

    /** The step size. */
    double dt();

    int lanes();

    Noise noise();

    /** Counts one rejected proposal of the replica in this lane. */
    void countRejection(int lane);

    /**
     * The target's potential, for a sampler whose lanes do not all need every call. It must then charge each replica for
     * its own with {@link #countCalls}.
     */
    default Potential uncountedPotential() {
        return potential();
    }

    /** Charges the replica in this lane for calls of the {@link #uncountedPotential}. */
    default void countCalls(int lane, long gradientCalls, long energyCalls) {}

    /** How many steps of {@code dt} pass before anything is measured. A sampler may adapt during these, and not after. */
    default long burnInSteps() {
        return 0;
    }

    /**
     * Under replica exchange or cluster moves, the number of transitions after which x may be replaced, again and again. A sampler that
     * computes ahead must not pass those moments.
     */
    default OptionalLong transitionsBetweenSwaps() {
        return OptionalLong.empty();
    }

    /** The statistic of this name. Ask for it in {@code bind}. */
    default Statistic statistic(String name) {
        return (lane, value) -> {};
    }
}
