package ergobench.reports.exact;

/** The answer does not exist or has not converged. No number is given then. */
public final class NoExactAnswer extends RuntimeException {
    NoExactAnswer(String reason) {
        super(reason);
    }
}
