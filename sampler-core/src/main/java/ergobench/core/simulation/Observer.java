package ergobench.core.simulation;

import ergobench.core.api.Observable;
import ergobench.core.kernel.Kernels;
import ergobench.core.statistics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** Advances a simulation from sample to sample, reads its observables, and notices divergence. */
public final class Observer {
    /** Past this size, the squares that statistics need would overflow. */
    private static final double LARGEST_VALUE = 1e140;

    private final Simulation simulation;
    private final List<Observable> observables;
    private final long stepsPerSample;
    private final LongConsumer progress;
    private final long stepsPerReport;
    private final double[][] values;
    private long unreported;

    /** {@code progress} is told of the steps done, many times a second. It may throw to end the run. */
    public Observer(Simulation simulation, List<Observable> observables, long stepsPerSample, LongConsumer progress) {
        this.simulation = simulation;
        this.observables = List.copyOf(observables);
        this.stepsPerSample = stepsPerSample;
        this.progress = progress;
        stepsPerReport = Math.max(1, (1 << 21) / simulation.state().x().length);
        values = new double[observables.size()][simulation.lanes()];
    }

    /** Moves on by one sample and measures. False if a replica has diverged. */
    boolean sample() {
        if (!skip(stepsPerSample)) {
            return false;
        }
        boolean finite = true;
        for (int i = 0; i < values.length; i++) {
            observables.get(i).measure(simulation.state(), values[i]);
            finite &= Kernels.ARITHMETIC.allBelow(values[i], LARGEST_VALUE);
        }
        return finite || divergedReplicas() == 0;
    }

    /** Moves on without measuring. False if a replica has diverged. */
    boolean skip(long steps) {
        for (long left = steps; left > 0; left -= stepsPerSample) {
            advance(Math.min(left, stepsPerSample));
            simulation.watch().glance(simulation.steps());
            if (simulation.watch().count() > 0) {
                return false;
            }
        }
        return true;
    }

    /** Moves on, whatever has become of the replicas. */
    void advance(long steps) {
        for (long left = steps; left > 0; left -= stepsPerReport) {
            long now = Math.min(left, stepsPerReport);
            simulation.advance(now);
            unreported += now;
            if (unreported >= stepsPerReport) {
                progress.accept(unreported);
                unreported = 0;
            }
        }
    }

    /** For the end of a run. False if a replica has diverged. */
    boolean endsSoundly() {
        return simulation.divergedLanes().isEmpty();
    }

    private int divergedReplicas() {
        return (int) IntStream.range(0, simulation.replicas())
                .filter(lane -> simulation.watch().hasDiverged(lane)
                        || Arrays.stream(values).anyMatch(row -> !(Math.abs(row[lane]) < LARGEST_VALUE)))
                .count();
    }

    /** Adds the latest values to {@code sums}, which is laid out [observable][lane]. */
    void addTo(double[][] sums) {
        for (int i = 0; i < values.length; i++) {
            Kernels.ARITHMETIC.addScaled(sums[i], 1, values[i], sums[i]);
        }
    }

    /** The moments over replicas of {@code sums / count}. */
    Moments means(double[] sums, double count) {
        return Moments.of(Arrays.stream(sums).map(sum -> sum / count).toArray(), simulation.replicas());
    }

    double[][] values() {
        return values;
    }

    Simulation simulation() {
        return simulation;
    }

    BlockResult divergence() {
        int replicas = divergedReplicas();
        return BlockResult.diverged(
                simulation.cost(), new Divergence(simulation.steps(), replicas, endsSoundly()), List.of());
    }
}
