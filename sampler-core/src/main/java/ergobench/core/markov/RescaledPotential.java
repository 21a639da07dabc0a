package ergobench.core.markov;

import ergobench.core.api.Potential;
import ergobench.core.kernel.Kernels;
import ergobench.core.simulation.Scales;
import java.util.Arrays;

/** U(s z)/E as a function of z, where s and E are the scales of the coordinates and of the energy. */
final class RescaledPotential implements Potential {
    private final Potential target;
    private final Scales scales;
    private double[] toX = new double[0];
    private double[] ofTheGradient = toX;
    private double[] x = toX;

    RescaledPotential(Potential target, Scales scales) {
        this.target = target;
        this.scales = scales;
    }

    @Override
    public int dimension() {
        return target.dimension();
    }

    @Override
    public void energy(double[] z, double[] energy) {
        target.energy(xOf(z), energy);
        rescaleEnergy(energy);
    }

    @Override
    public void gradient(double[] z, double[] gradient) {
        target.gradient(xOf(z), gradient);
        Kernels.multiplyAnyNumber(gradient, ofTheGradient, gradient);
    }

    @Override
    public void energyAndGradient(double[] z, double[] energy, double[] gradient) {
        target.energyAndGradient(xOf(z), energy, gradient);
        rescaleEnergy(energy);
        Kernels.multiplyAnyNumber(gradient, ofTheGradient, gradient);
    }

    private double[] xOf(double[] z) {
        if (x.length != z.length) {
            toX = scales.ofABlock(dimension(), z.length / dimension());
            ofTheGradient =
                    Arrays.stream(toX).map(scale -> scale / scales.ofEnergy()).toArray();
            x = new double[z.length];
        }
        Kernels.multiplyAnyNumber(z, toX, x);
        return x;
    }

    private void rescaleEnergy(double[] energy) {
        double factor = 1 / scales.ofEnergy();
        for (int lane = 0; lane < energy.length; lane++) {
            energy[lane] *= factor;
        }
    }
}
