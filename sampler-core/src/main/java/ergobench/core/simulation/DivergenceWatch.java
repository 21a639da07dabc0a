package ergobench.core.simulation;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.State;
import ergobench.core.dynamics.AuxiliaryEnergy;
import ergobench.core.kernel.Kernels;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the replicas that have diverged. A replica has if a coordinate is not finite, if it is outside the domain of its energy,
 * or if that energy has run away. None of this depends on the unit of x.
 *
 * <p>The energy costs about as much as a step, so it is not read at every sample. The domain is tested at each of the first samples, and
 * then ever less often. Running away is tested at the end, and whenever a coordinate has grown very large, which spares a hopeless run its time.
 */
final class DivergenceWatch {
    private static final int MOST_STEPS_BETWEEN_LOOKS = 64;

    /** The steps between two looks are at most one in so many of those that have passed. */
    private static final int THINNING = 8;

    /** A coordinate is large at this multiple of its start or of √(1 + T), and then at each such multiple of what has proved sound. */
    private static final double LARGE = 1e12;

    /** The x of a block with U, or its y with H_y. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
private record Variable(double[] points, Optional<EnergyProbe> energy) {}

    private final List<Variable> variables;
    private final int lanes;
    private final boolean[] diverged;
    private double large;
    private long nextLook;
    private int count;

    /** {@code state} is at its start. */
    DivergenceWatch(Sampler sampler, Potential target, Conditions conditions, State state, int replicas) {
        double temperature = conditions.temperature();
        variables = List.of(
                new Variable(state.x(), probe(target, temperature, state.x())),
                new Variable(
                        state.y(),
                        AuxiliaryEnergy.of(sampler, target).flatMap(ofY -> probe(ofY, temperature, state.y()))));
        lanes = Kernels.lanesFor(replicas);
        diverged = new boolean[replicas];
        large = LARGE * Math.max(Math.sqrt(1 + temperature), conditions.start().size());
    }

    /** A program that uses the library may have left out an energy that its sampler never calls. */
    private static Optional<EnergyProbe> probe(Potential potential, double temperature, double[] start) {
        try {
            return Optional.of(new EnergyProbe(potential, temperature, start));
        } catch (UnsupportedOperationException leftOut) {
            return Optional.empty();
        }
    }

    /** For every sample. It costs little. */
    void glance(long steps) {
        boolean due = steps >= nextLook;
        if (due) {
            nextLook = steps + Math.min(MOST_STEPS_BETWEEN_LOOKS, steps / THINNING);
        }
        if (anyIsLarge()) {
            look(this::isLarge);
            allowTheSoundSizes();
        } else if (due && !energiesAreFinite()) {
            look(lane -> false);
        }
    }

    /** For the end of a run. */
    void lookClosely() {
        look(lane -> true);
    }

    /** At any look so far. */
    boolean hasDiverged(int lane) {
        return diverged[lane];
    }

    int count() {
        return count;
    }

    private void look(IntPredicate mayHaveRunAway) {
        for (Variable variable : variables) {
            variable.energy.ifPresent(energy -> energy.read(variable.points));
            for (int lane = 0; lane < diverged.length; lane++) {
                if (!diverged[lane] && isUnsound(variable, lane, mayHaveRunAway)) {
                    diverged[lane] = true;
                    count++;
                }
            }
        }
    }

    private boolean isUnsound(Variable variable, int lane, IntPredicate mayHaveRunAway) {
        return !Double.isFinite(size(variable, lane))
                || variable.energy
                        .filter(energy -> energy.isOutsideTheDomain(lane)
                                || (energy.hasRunAway(lane) && mayHaveRunAway.test(lane)))
                        .isPresent();
    }

    private boolean energiesAreFinite() {
        for (Variable variable : variables) {
            if (variable.energy.isPresent()) {
                variable.energy.get().read(variable.points);
                if (!variable.energy.get().isFiniteEverywhere()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Among the replicas that were sound so far. */
    private boolean anyIsLarge() {
        for (Variable variable : variables) {
            if (!Kernels.ARITHMETIC.allBelow(variable.points, large)) {
                return soundLanes().anyMatch(this::isLarge);
            }
        }
        return false;
    }

    /** In small units a sound coordinate is a large number, which must not cost a look at every sample. */
    private void allowTheSoundSizes() {
        soundLanes().filter(this::isLarge).mapToDouble(this::size).max().ifPresent(size -> large = LARGE * size);
    }

    private IntStream soundLanes() {
        return IntStream.range(0, diverged.length).filter(lane -> !diverged[lane]);
    }

    private boolean isLarge(int lane) {
        return !(size(lane) < large);
    }

    private double size(int lane) {
        return Math.max(size(variables.get(0), lane), size(variables.get(1), lane));
    }

    /** Of the largest coordinate. NaN if any is. */
    private double size(Variable variable, int lane) {
        double size = 0;
        for (int i = lane; i < variable.points.length; i += lanes) {
            size = Math.max(size, Math.abs(variable.points[i]));
        }
        return size;
    }
}
