package ergobench.core.nuts;

/**
 * A position of one replica with what the potential says there, and a momentum. Energies are in units of T, and each
 * momentum is in units of its own thermal size, so that H = energy + |momentum|²/2.
 */
final class Point {
    final double[] position;
    final double[] gradient;
    final double[] momentum;
    double energy;

    Point(int dimension) {
        position = new double[dimension];
        gradient = new double[dimension];
        momentum = new double[dimension];
    }

    /** All but the momentum. */
    void placeAt(Point other) {
        System.arraycopy(other.position, 0, position, 0, position.length);
        System.arraycopy(other.gradient, 0, gradient, 0, gradient.length);
        energy = other.energy;
    }

    /** Infinite where it is not a number. */
    double hamiltonian() {
        double squares = 0;
        for (double each : momentum) {
            squares += each * each;
        }
        double total = energy + squares / 2;
        return Double.isFinite(total) ? total : Double.POSITIVE_INFINITY;
    }

    /** The part of a leapfrog step before the gradient is needed. {@code scale} is one over the root of each mass. */
    void pushAndMove(double step, double[] scale) {
        push(step, scale);
        for (int i = 0; i < position.length; i++) {
            position[i] += step * scale[i] * momentum[i];
        }
    }

    /** For half the step. */
    void push(double step, double[] scale) {
        double half = step / 2;
        for (int i = 0; i < momentum.length; i++) {
            momentum[i] -= half * scale[i] * gradient[i];
        }
    }
}
