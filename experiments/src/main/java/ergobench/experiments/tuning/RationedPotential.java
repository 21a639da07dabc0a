package ergobench.experiments.tuning;

import ergobench.core.api.Potential;

/** Throws once it has been called too often. That ends a scheme that iterates for ever at the same moment on every machine. */
public final class RationedPotential implements Potential {
    /** A scheme that needs more calls a step than this is taken to iterate for ever. */
    public static final long MOST_CALLS_PER_STEP = 5000;

    private final Potential potential;
    private long left;

    public RationedPotential(Potential potential, long calls) {
        this.potential = potential;
        left = calls;
    }

    @Override
    public int dimension() {
        return potential.dimension();
    }

    @Override
    public void energy(double[] x, double[] energy) {
        spend();
        potential.energy(x, energy);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        spend();
        potential.gradient(x, gradient);
    }

    private void spend() {
        if (--left < 0) {
            throw new IllegalStateException("too many calls of the potential");
        }
    }
}
