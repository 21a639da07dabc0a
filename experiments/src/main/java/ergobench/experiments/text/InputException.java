package ergobench.experiments.text;

/** A mistake in what the user gave. The message is all that they need: where, what, and how to mend it. */
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
