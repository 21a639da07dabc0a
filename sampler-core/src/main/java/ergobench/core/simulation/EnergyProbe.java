package ergobench.core.simulation;

import ergobench.core.api.Potential;
import ergobench.core.kernel.Kernels;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Reads a potential at the points of a block, free of charge, and says which of them no sound chain would reach. */
final class EnergyProbe {
    /** An energy this many times as large as T has lost T in its rounding. */
    private static final double RUNAWAY = 1e15;

    private final Potential potential;
    private final double[] energy;
    private final double[] runaway;
    private double[] gradient = new double[0];

    /** A chain may start far up a slope, so its energy is measured against that at its {@code start} too. */
    EnergyProbe(Potential potential, double temperature, double[] start) {
        this.potential = potential;
        energy = new double[start.length / potential.dimension()];
        read(start);
        runaway = Arrays.stream(energy)
                .map(atTheStart -> RUNAWAY * Math.max(temperature, Math.abs(atTheStart)))
                .toArray();
    }

    /** The other methods then speak of these points. */
    void read(double[] points) {
        potential.energy(points, energy);
        if (!isFiniteEverywhere()) {
            gradient = new double[points.length];
            potential.gradient(points, gradient);
        }
    }

    boolean isFiniteEverywhere() {
        return Kernels.ARITHMETIC.allBelow(energy, Double.POSITIVE_INFINITY);
    }

    /** Whether the energy is not a number, or is infinite as at a wall. One that has merely overflowed has no finite gradient either. */
    boolean isOutsideTheDomain(int lane) {
        return Double.isNaN(energy[lane]) || (Double.isInfinite(energy[lane]) && isFinite(gradient, lane));
    }

    boolean hasRunAway(int lane) {
        return Math.abs(energy[lane]) > runaway[lane];
    }

    /** Whether every coordinate in this lane is. */
    boolean isFinite(double[] points, int lane) {
        return IntStream.range(0, potential.dimension())
                .allMatch(row -> Double.isFinite(points[row * energy.length + lane]));
    }
}
