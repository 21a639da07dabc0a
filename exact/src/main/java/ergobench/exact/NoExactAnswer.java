package ergobench.exact;

/** The answer does not exist or has not converged. No number is given then. */
public final class NoExactAnswer extends RuntimeException {
    public NoExactAnswer(String reason) {
        super(reason);
    }

    public static NoExactAnswer unsure(String reason) {
        return new NoExactAnswer("cannot be sure: " + reason);
    }

    public static NoExactAnswer notConfined() {
        return unsure("the potential does not confine its density, or not within 1e12 of the origin");
    }
}
