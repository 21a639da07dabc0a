package ergobench.core.simulation;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.State;
import ergobench.core.dynamics.AuxiliaryEnergy;
import ergobench.core.kernel.Kernels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the replicas that have diverged. A replica has if a coordinate is not finite, if it is outside the domain of its energy,
 * or if that energy has run away. A large coordinate alone proves nothing, since its unit may be small.
 *
 * <p>The energy costs about as much as a step, so it is not read at every sample. The domain is tested at each of the first samples, and
 * then ever less often. Running away is tested at the end, and whenever a coordinate has grown very large, which spares a hopeless run its time.
 */
final class DivergenceWatch {
    /** An energy this many times as large as another has lost that one in its rounding. */
    static final double RUNAWAY = 1e15;

    private static final int MOST_STEPS_BETWEEN_LOOKS = 64;

    /** The steps between two looks are at most one in so many of those that have passed. */
    private static final int THINNING = 8;

    /** A coordinate is large at this multiple of its start, or of √(1 + T). */
    private static final double LARGE = 1e12;

    private final State state;
    private final double temperature;
    private final int lanes;
    private final double large;
    private final double sizeOfTheStart;

    /** U of x, and then H_y of y where that is known. */
    private final List<EnergyProbe> energies;

    /** For each replica, the larger of T and the size of its energy at the start, which may lie far up a slope. */
    private final double[] usualEnergy;

    private final BitSet diverged = new BitSet();
    private double sizeThatPromptsALook;
    private long nextLook;

    /** {@code state} is at its start. */
    DivergenceWatch(Sampler sampler, Potential target, Conditions conditions, State state, int replicas) {
        this.state = state;
        temperature = conditions.temperature();
        lanes = Kernels.lanesFor(replicas);
        sizeOfTheStart = conditions.start().size();
        large = LARGE * Math.max(Math.sqrt(1 + temperature), sizeOfTheStart);
        sizeThatPromptsALook = large;
        energies = probes(sampler, target, state);
        usualEnergy = IntStream.range(0, replicas)
                .mapToDouble(lane -> Math.max(temperature, sizeOfTheEnergy(lane)))
                .toArray();
    }

    /** None for a program that uses the library, and has left out an energy that its sampler never calls. A study refuses such a target. */
    private static List<EnergyProbe> probes(Sampler sampler, Potential target, State start) {
        try {
            List<EnergyProbe> probes = new ArrayList<>(List.of(new EnergyProbe(target, start.x())));
            AuxiliaryEnergy.of(sampler, target).ifPresent(ofY -> probes.add(new EnergyProbe(ofY, start.y())));
            return probes.get(0).isFiniteEverywhere() ? probes : List.of();
        } catch (RuntimeException leftOut) {
            return List.of();
        }
    }

    /** For every sample. It costs little. */
    void glance(long steps) {
        boolean due = steps >= nextLook;
        if (due) {
            nextLook = steps + Math.min(MOST_STEPS_BETWEEN_LOOKS, steps / THINNING);
        }
        if (anySizePromptsALook()) {
            readEnergies();
            mark(lane -> size(lane) >= large && hasAHugeEnergy(lane));
            soundLanes()
                    .mapToDouble(this::size)
                    .filter(size -> size >= sizeThatPromptsALook)
                    .max()
                    .ifPresent(size -> sizeThatPromptsALook = LARGE * size);
        } else if (due && !readEnergies()) {
            markThoseOutsideTheDomain();
        }
    }

    /** For the end of a run. */
    void lookClosely() {
        readEnergies();
        mark(lane -> energy(lane) > RUNAWAY * usualEnergy[lane] || wasThrownOut(lane));
    }

    /** One step from a steep start can throw a chain too far ever to return, though its energy is no higher there. */
    private boolean wasThrownOut(int lane) {
        return sizeOfTheStart > 0 && size(lane) > LARGE * sizeOfTheStart && sizeOfTheEnergy(lane) > LARGE * temperature;
    }

    /** At any look so far. */
    boolean hasDiverged(int lane) {
        return diverged.get(lane);
    }

    int count() {
        return diverged.cardinality();
    }

    /** True if all are finite. */
    private boolean readEnergies() {
        boolean finite = true;
        for (int i = 0; i < energies.size(); i++) {
            energies.get(i).read(i == 0 ? state.x() : state.y());
            finite &= energies.get(i).isFiniteEverywhere();
        }
        return finite;
    }

    private void markThoseOutsideTheDomain() {
        mark(lane -> false);
    }

    private void mark(IntPredicate hasRunAway) {
        soundLanes()
                .filter(lane -> !Double.isFinite(size(lane))
                        || energies.stream().anyMatch(each -> each.isOutsideTheDomain(lane))
                        || hasRunAway.test(lane))
                .forEach(diverged::set);
    }

    /** Of either sign, since a density with no finite weight runs away downwards. With no energy to judge by, it is taken to be. */
    private boolean hasAHugeEnergy(int lane) {
        return energies.isEmpty() || sizeOfTheEnergy(lane) > RUNAWAY * usualEnergy[lane];
    }

    private double energy(int lane) {
        return energies.stream().mapToDouble(each -> each.energy(lane)).reduce(0, Double::sum);
    }

    private double sizeOfTheEnergy(int lane) {
        return energies.stream()
                .mapToDouble(each -> Math.abs(each.energy(lane)))
                .reduce(0, Double::sum);
    }

    private boolean anySizePromptsALook() {
        return !(Kernels.ARITHMETIC.allBelow(state.x(), sizeThatPromptsALook)
                        && Kernels.ARITHMETIC.allBelow(state.y(), sizeThatPromptsALook))
                && soundLanes().anyMatch(lane -> !(size(lane) < sizeThatPromptsALook));
    }

    private IntStream soundLanes() {
        return IntStream.range(0, usualEnergy.length).filter(lane -> !diverged.get(lane));
    }

    /** Of the largest coordinate of x or y. NaN if any is. */
    private double size(int lane) {
        return Math.max(size(state.x(), lane), size(state.y(), lane));
    }

    private double size(double[] points, int lane) {
        double size = 0;
        for (int i = lane; i < points.length; i += lanes) {
            size = Math.max(size, Math.abs(points[i]));
        }
        return size;
    }
}
