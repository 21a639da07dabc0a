package ergobench.core.api;

/** A Markov chain. Work arrays belong in {@link #bind}. */
@FunctionalInterface
public interface Sampler {
    /** Prepares transitions of {@code state}, which holds the starting point. Nothing else changes the state. */
    Transition bind(Setting setting, State state);

    /** Whether the state has a y beside x. */
    default boolean hasAuxiliary() {
        return false;
    }

    /** How many steps of {@code dt} the clock advances in one transition. */
    default long stepsPerTransition(double dt) {
        return 1;
    }

    /** One transition of a block. */
    @FunctionalInterface
    interface Transition {
        void advance();
    }
}
