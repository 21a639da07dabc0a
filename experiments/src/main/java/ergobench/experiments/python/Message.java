package ergobench.experiments.python;

/**
 * What passes over a child's pipes: four ints, which are the kind, the {@code number}, and the lengths of the rest; then
 * the {@code text}, which is JSON; and then raw doubles. All is in the machine's own byte order. Points travel as
 * {@link ChainRows}. The two sides take turns, except that a generator that runs on follows a {@code YIELD} with its next question.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Message(Kind kind, int number, String text, double[] values) {
    /** In the order of wire.py. */
    enum Kind {
        /** Load the file. The result's text is a {@link Description}. */
        DESCRIBE,
        /** The energies and gradients of a target at {@code number} points. The text has its parameters. */
        EVALUATE,
        /** Make a sampler's generator, from x. Here and in the next four, {@code number} names the block. */
        START,
        /** Bind an integrator. */
        BIND,
        /** Make a step from z with a kick, or let a generator run. */
        STEP,
        /** To a question. Any other message in its place abandons the code that asked. */
        ANSWER,
        /** The same, and a generator is to stop at its next yield. */
        LAST_ANSWER,

        // All the others come from Python.
        RESULT,
        /** The text says what went wrong. */
        FAILURE,
        /** The x after a transition. */
        YIELD,

        // The questions, each of which waits for its answer.
        /** Asks for nothing. It stands between two yields that have no other question between them. */
        PAUSE,
        /** Here and in the next two, a {@code number} above 0 says that so many lanes follow the points, and are charged. */
        ENERGY,
        GRADIENT,
        ENERGY_AND_GRADIENT,
        DRIFT,
        GRADIENT_X,
        GRADIENT_Y,
        AREA,
        SEED
    }

    static Message of(Kind kind, int number, double[] values) {
        return new Message(kind, number, "", values);
    }
}
