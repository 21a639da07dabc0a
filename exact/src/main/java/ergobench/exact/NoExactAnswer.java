package ergobench.exact;

/** The answer does not exist or has not converged. No number is given then. */
public final class NoExactAnswer extends RuntimeException {
    public NoExactAnswer(String reason) {
        super(reason);
    }
}
