package ergobench.experiments.python;

/** The user's code raised an exception, misused what it was given, or hung. The first line says what and where, and any others are the traceback. */
public final class PythonException extends RuntimeException {
    private final boolean outOfTime;

    PythonException(String message, boolean outOfTime) {
        super(message);
        this.outOfTime = outOfTime;
    }

    public boolean isOutOfTime() {
        return outOfTime;
    }
}
