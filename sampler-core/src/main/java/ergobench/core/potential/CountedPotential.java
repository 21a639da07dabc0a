package ergobench.core.potential;

import ergobench.core.api.Potential;
import ergobench.core.kernel.Kernels;
import java.util.concurrent.CancellationException;

/** Counts the points at which a potential is asked. */
public final class CountedPotential implements Potential {
    private final Potential potential;
    private long gradientCoordinates;
    private long energyCoordinates;
    private int calls;
    private int lengthThatFits;

    public CountedPotential(Potential potential) {
        this.potential = potential;
    }

    /** A call usually asks about one for each lane, but may ask about more or fewer. */
    public long gradientPoints() {
        return gradientCoordinates / dimension();
    }

    public long energyPoints() {
        return energyCoordinates / dimension();
    }

    @Override
    public int dimension() {
        return potential.dimension();
    }

    @Override
    public void energy(double[] x, double[] energy) {
        energyCoordinates += x.length;
        stopIfInterrupted();
        takingAll(x).energy(x, energy);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        gradientCoordinates += x.length;
        stopIfInterrupted();
        takingAll(x).gradient(x, gradient);
    }

    @Override
    public void energyAndGradient(double[] x, double[] energy, double[] gradient) {
        energyCoordinates += x.length;
        gradientCoordinates += x.length;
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
