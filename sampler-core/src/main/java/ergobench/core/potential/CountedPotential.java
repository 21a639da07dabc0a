package ergobench.core.potential;

import ergobench.core.api.Potential;
import java.util.concurrent.CancellationException;

/** Counts the calls of a potential, each of which is for all lanes. */
public final class CountedPotential implements Potential {
    private final Potential potential;
    private long gradientCalls;
    private long energyCalls;
    private int calls;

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
        potential.energy(x, energy);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        gradientCalls++;
        stopIfInterrupted();
        potential.gradient(x, gradient);
    }

    @Override
    public void energyAndGradient(double[] x, double[] energy, double[] gradient) {
        energyCalls++;
        gradientCalls++;
        stopIfInterrupted();
        potential.energyAndGradient(x, energy, gradient);
    }

    /** This is the only way out of a plug-in that iterates for ever. */
    private void stopIfInterrupted() {
        if ((++calls & 0xFFF) == 0 && Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
