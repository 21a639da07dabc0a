package ergobench.core.nuts;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.Statistic;
import ergobench.core.kernel.Kernels;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the replicas of a block side by side. Their trees differ in length, so one that has finished a transition does not
 * wait for the others: it works ahead on its next ones, and keeps their outcomes until they are due.
 *
 * <p>The random numbers of each transition are drawn for all lanes at once, a fixed time before it is due. So neither a
 * replica's draws nor its cost depend on its neighbours.
 */
final class Lanes implements Sampler.Transition {
    /** A replica may be this many transitions ahead, or fewer if eight lanes would store more than NUMBERS_IN_ALL_SLOTS. */
    private static final int MOST_SLOTS = 64;

    private static final int NUMBERS_IN_ALL_SLOTS = 1 << 16;

    private final Setting setting;
    private final Potential potential;
    private final double coldness;
    private final double[] x;
    private final Replica[] replicas;
    private final int slotCount;
    private final long transitionsBetweenSwaps;

    /** Where the potential is evaluated, what it gives, and the point of each lane that has asked. */
    private final double[] positions;

    private final double[] gradients;
    private final double[] energies;
    private final @Nullable Point[] asked;

    private final Statistic step;
    private final Statistic calls;
    private final Statistic acceptance;
    private final Statistic divergent;
    private final Statistic depthLimit;

    private long delivered;

    Lanes(Nuts nuts, Setting setting, double[] x) {
        this.setting = setting;
        this.x = x;
        potential = setting.uncountedPotential();
        coldness = 1 / setting.temperature();
        int dimension = potential.dimension();
        slotCount = Math.max(1, Math.min(MOST_SLOTS, NUMBERS_IN_ALL_SLOTS / (Kernels.LANE_MULTIPLE * dimension)));
        transitionsBetweenSwaps = setting.transitionsBetweenSwaps().orElse(Long.MAX_VALUE);
        long burnIn = nuts.adapt() ? setting.burnInSteps() : 0;
        replicas = Stream.generate(() ->
                        new Adaptation(dimension, setting.dt(), setting.temperature(), nuts.targetAcceptance(), burnIn))
                .limit(setting.lanes())
                .map(tuning -> new Replica(dimension, tuning, nuts.maxDepth(), slotCount))
                .toArray(Replica[]::new);
        positions = x.clone();
        gradients = new double[x.length];
        energies = new double[replicas.length];
        asked = new Point[replicas.length];
        step = setting.statistic("step");
        calls = setting.statistic("gradient-calls-a-draw");
        acceptance = setting.statistic("acceptance");
        divergent = setting.statistic("divergent");
        depthLimit = setting.statistic("depth-limit");
        resume();
        for (int transition = 0; transition < slotCount; transition++) {
            drawNoiseFor(transition);
        }
    }

    @Override
    public void advance() {
        long nextSwap = delivered + (transitionsBetweenSwaps - delivered % transitionsBetweenSwaps);
        long horizon = Math.min(delivered + slotCount, nextSwap);
        for (Replica replica : replicas) {
            while (replica.transitions() <= delivered) {
                callThePotential(horizon);
            }
        }
        for (int lane = 0; lane < replicas.length; lane++) {
            deliver(replicas[lane].slot(delivered), lane);
        }
        drawNoiseFor(delivered + slotCount);
        delivered++;
    }

    @Override
    public boolean resume() {
        for (int lane = 0; lane < replicas.length; lane++) {
            readLane(x, lane, replicas[lane].newPosition());
        }
        return true;
    }

    /** Once, for every replica that has not yet made {@code horizon} transitions. */
    private void callThePotential(long horizon) {
        for (int lane = 0; lane < replicas.length; lane++) {
            Point point = replicas[lane].transitions() < horizon ? replicas[lane].nextPoint() : null;
            asked[lane] = point;
            if (point != null) {
                writeLane(point.position, positions, lane);
            }
        }
        potential.energyAndGradient(positions, energies, gradients);
        ARITHMETIC.scale(coldness, gradients, gradients);
        for (int lane = 0; lane < replicas.length; lane++) {
            Point point = asked[lane];
            if (point != null) {
                readLane(gradients, lane, point.gradient);
                point.energy = coldness * energies[lane];
                replicas[lane].proceed();
            }
        }
    }

    private void deliver(Slot slot, int lane) {
        writeLane(slot.vector, x, lane);
        setting.countCalls(lane, slot.calls, slot.calls);
        if (!slot.moved) {
            setting.countRejection(lane);
        }
        step.add(lane, slot.step);
        calls.add(lane, (double) slot.calls);
        acceptance.add(lane, slot.acceptance);
        divergent.add(lane, slot.diverged ? 1 : 0);
        depthLimit.add(lane, slot.reachedTheDepthLimit ? 1 : 0);
    }

    /** The arrays for the potential's answers are free between its calls, and hold the numbers on their way. */
    private void drawNoiseFor(long transition) {
        setting.noise().gaussian(gradients, 1);
        setting.noise().uniform(energies);
        for (int lane = 0; lane < replicas.length; lane++) {
            Slot slot = replicas[lane].slot(transition);
            readLane(gradients, lane, slot.vector);
            slot.seed = energies[lane];
        }
    }

    private void readLane(double[] block, int lane, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] = block[i * replicas.length + lane];
        }
    }

    private void writeLane(double[] vector, double[] block, int lane) {
        for (int i = 0; i < vector.length; i++) {
            block[i * replicas.length + lane] = vector[i];
        }
    }
}
