package ergobench.core.api;

/**
 * The equation that an {@link Integrator} solves: dz = f(z) dt + √(2T) dW for z = (x, y), where
 *
 * <pre>
 *   f_x = −∇H_x(x) + γ ∇H_y(y)
 *   f_y = −∇H_y(y) − γ ∇H_x(x)
 * </pre>
 *
 * H_x is the target's potential. The gradient dynamics has no y, and f_x = −∇H_x(x).
 */
public interface Dynamics {
    /** Writes f(z) to {@code drift}, which must be another state than {@code z}. */
    void drift(State z, State drift);

    /** Writes ∇H_x, for schemes that split the drift. */
    void gradientX(double[] x, double[] gradient);

    /** Writes ∇H_y. Without an auxiliary variable both arrays are empty and nothing happens. */
    void gradientY(double[] y, double[] gradient);

    boolean hasAuxiliary();

    double gamma();

    double temperature();

    /** A work state of the block's shape, all zeros. */
    State newState();

    /**
     * Writes this step's √(2T) H, where H ~ N(0, h/12) is the space-time Lévy area of the Brownian path that gave the kick:
     * the path's mean height above the straight line between its ends. A scheme needs it for a strong order above 1.
     */
    default void area(State area) {
        throw new UnsupportedOperationException("this dynamics has no Brownian path");
    }

    /** For schemes that need random numbers besides the kick. */
    Noise noise();
}
