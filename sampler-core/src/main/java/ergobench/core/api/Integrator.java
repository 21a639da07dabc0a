package ergobench.core.api;

/** A numerical scheme for a {@link Dynamics}. Work arrays belong in {@link #bind}. */
public interface Integrator {
    /** The order that the scheme claims. A comparison measures it. */
    Order order();

    /** Prepares steps of length {@code h} for one block. */
    Step bind(Dynamics dynamics, double h);

    /** False where the scheme is not meant for this dynamics, such as one with no auxiliary variable. */
    default boolean appliesTo(Dynamics dynamics) {
        return true;
    }

    /** One step of a block. */
    @FunctionalInterface
    interface Step {
        /** Advances {@code z} in place. {@code kick} is this step's √(2T) ΔW, and is overwritten before the next. */
        void advance(State z, State kick);
    }
}
