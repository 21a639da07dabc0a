package ergobench.core.potential;

import ergobench.core.api.Potential;
import ergobench.core.kernel.Kernels;
import java.util.concurrent.CancellationException;

/** Counts the calls of a potential, each of which is for all lanes. */
public final class CountedPotential implements Potential {
    private final Potential potential;
    private long gradientCalls;
    private long energyCalls;
    private int calls;
    private int lengthThatFits;

    public CountedPotential(Potential potential) {
        this.potential = potential;
    }

    public long gradientCalls() {
        return gradientCalls;
    }

    public long energyCalls() {
        return energyCalls;
    }

    @Override
    public int dimension() {
        return potential.dimension();
    }

    @Override
    public void energy(double[] x, double[] energy) {
        energyCalls++;
        stopIfInterrupted();
        takingAll(x).energy(x, energy);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        gradientCalls++;
        stopIfInterrupted();
        takingAll(x).gradient(x, gradient);
    }

    @Override
    public void energyAndGradient(double[] x, double[] energy, double[] gradient) {
        energyCalls++;
        gradientCalls++;
        stopIfInterrupted();
        takingAll(x).energyAndGradient(x, energy, gradient);
    }

    /** A plug-in may ask about any number of points. */
    private Potential takingAll(double[] x) {
        if (x.length != lengthThatFits && x.length % (Kernels.LANE_MULTIPLE * dimension()) != 0) {
            return new PaddedPotential(potential);
        }
        lengthThatFits = x.length;
        return potential;
    }

    /** This is the only way out of a plug-in that iterates for ever. */
    private void stopIfInterrupted() {
        if ((++calls & 0xFFF) == 0 && Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
