package ergobench.core.simulation;

import ergobench.core.api.Potential;
import ergobench.core.kernel.Kernels;
import java.util.stream.IntStream;

/** Reads a potential at the points of a block, free of charge. */
final class EnergyProbe {
    private final Potential potential;
    private final double[] energy;
    private double[] gradient = new double[0];

    /** It has read the {@code start}. */
    EnergyProbe(Potential potential, double[] start) {
        this.potential = potential;
        energy = new double[start.length / potential.dimension()];
        read(start);
    }

    /** The other methods then speak of these points. */
    void read(double[] points) {
        potential.energy(points, energy);
        if (!isFiniteEverywhere()) {
            gradient = new double[points.length];
            potential.gradient(points, gradient);
        }
    }

    double energy(int lane) {
        return energy[lane];
    }

    boolean isFiniteEverywhere() {
        return Kernels.ARITHMETIC.allBelow(energy, Double.POSITIVE_INFINITY);
    }

    /** Whether the energy is not a number, or is infinite as at a wall. One that has merely overflowed has no finite gradient either. */
    boolean isOutsideTheDomain(int lane) {
        return Double.isNaN(energy[lane]) || (Double.isInfinite(energy[lane]) && isFinite(gradient, lane));
    }

    /** Whether every coordinate in this lane is. */
    boolean isFinite(double[] points, int lane) {
        return IntStream.range(0, potential.dimension())
                .allMatch(row -> Double.isFinite(points[row * energy.length + lane]));
    }
}
