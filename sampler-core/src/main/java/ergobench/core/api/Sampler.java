package ergobench.core.api;

/** A Markov chain. Work arrays belong in {@link #bind}. */
@FunctionalInterface
public interface Sampler {
    /** Prepares transitions of {@code state}, which holds the starting point. Nothing else changes the state, but see {@link Transition#resume}. */
    Transition bind(Setting setting, State state);

    /** Whether the state has a y beside x. */
    default boolean hasAuxiliary() {
        return false;
    }

    /** How many steps of {@code dt} the clock advances in one transition. */
    default long stepsPerTransition(double dt) {
        return 1;
    }

    /** Whether its averages have no bias at any step, as with a Metropolis test. */
    default boolean isExact() {
        return false;
    }

    /**
     * Whether it tunes its own step in the burn-in, so that none is searched for it. It can report the step that it chose as the
     * {@link Statistic} named "step".
     */
    default boolean adaptsItsStep() {
        return false;
    }

    /** Whether its {@code dt} is simulated time, and not a width, a distance or a first guess. Only then do times compare with other samplers'. */
    default boolean keepsTime() {
        return false;
    }

    /** False where it is not meant for this target, such as one with too few variables. A comparison then leaves it out there, and a study is refused. */
    default boolean suits(Potential target) {
        return true;
    }

    /** One transition of a block. */
    @FunctionalInterface
    interface Transition {
        void advance();

        /**
         * Replica exchange or a cluster move has replaced x in some lanes. A sampler that can go on from there computes again whatever it
         * keeps about x, such as a gradient, and returns true. Any other is bound anew.
         */
        default boolean resume() {
            return false;
        }
    }
}
