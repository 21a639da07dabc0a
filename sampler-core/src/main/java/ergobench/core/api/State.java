package ergobench.core.api;

/** The coordinates x of a block and their auxiliary partners y; also a drift or a kick of the same shape. */
public final class State {
    private final double[] x;
    private final double[] y;

    /** Wraps the arrays without copying them. {@code y} is as long as {@code x}, or empty. */
    public State(double[] x, double[] y) {
        if (y.length != 0 && y.length != x.length) {
            throw new IllegalArgumentException("y has " + y.length + " elements, but x has " + x.length);
        }
        this.x = x;
        this.y = y;
    }

    public double[] x() {
        return x;
    }

    /** Empty where the method has no auxiliary variable. */
    public double[] y() {
        return y;
    }

    /** A new state of the same shape, all zeros. */
    public State blank() {
        return new State(new double[x.length], new double[y.length]);
    }
}
