package ergobench.core.simulation;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.statistics.ErrorCurve;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Discards a burn-in, and then follows how far each chain's running means are from the truth:
 *
 * <pre>
 *   b² = (running mean of f − E f)² / Var f
 * </pre>
 *
 * It keeps one sum for each quantity f and chain, and notes the errors each time that the samples have grown by 2%.
 */
public record AccuracyRun(
        long burnInSteps, long samples, long stepsPerSample, List<Double> means, List<Double> variances) {
    private static final int GROWTH_ONE_IN = 50;

    /** A divergence does not end the run, since the other chains still count. */
    public BlockResult measure(Observer observer, Scored scored, int firstReplica) {
        return new Chains(observer, scored).run(firstReplica);
    }

    private final class Chains {
        private final Observer observer;
        private final Simulation simulation;
        private final Scored scored;
        private final double[] values;
        private final double[] sums;
        private final List<Lane> lanes;
        private @Nullable Divergence divergence;

        Chains(Observer observer, Scored scored) {
            this.observer = observer;
            this.scored = scored;
            simulation = observer.simulation();
            values = new double[means.size() * simulation.lanes()];
            sums = new double[values.length];
            lanes = IntStream.range(0, simulation.replicas())
                    .mapToObj(Lane::new)
                    .toList();
        }

        BlockResult run(int firstReplica) {
            for (long left = burnInSteps; left > 0 && anyIsSound(); left -= stepsPerSample) {
                advance(Math.min(left, stepsPerSample));
            }
            simulation.endBurnIn();
            lanes.forEach(lane -> lane.burnInCalls = simulation.callsOf(lane.index));
            Tracker tracker = new Tracker(simulation, firstReplica, samples);
            long nextNote = 1;
            for (long taken = 1; taken <= samples && anyIsSound(); taken++) {
                advance(stepsPerSample);
                scored.measure(simulation.state(), values);
                ARITHMETIC.addScaled(sums, 1, values, sums);
                tracker.look(taken - 1);
                if (taken == nextNote) {
                    noteErrors(taken);
                    nextNote = Math.min(samples, taken + Math.max(1, taken / GROWTH_ONE_IN));
                }
            }
            simulation.watch().lookClosely();
            noteDivergence();
            List<ErrorCurve> errors = lanes.stream().map(Lane::finish).toList();
            return divergence == null
                    ? BlockResult.ofAccuracy(simulation, tracker, errors)
                    : BlockResult.diverged(simulation.cost(), divergence, errors);
        }

        private boolean anyIsSound() {
            return simulation.watch().count() < lanes.size();
        }

        private void advance(long steps) {
            observer.advance(steps);
            simulation.watch().glance(simulation.steps());
            noteDivergence();
        }

        private void noteDivergence() {
            if (divergence == null && simulation.watch().count() > 0) {
                divergence =
                        new Divergence(simulation.steps(), simulation.watch().count(), false);
            }
        }

        private void noteErrors(long samplesInSums) {
            lanes.stream()
                    .filter(lane -> !simulation.watch().hasDiverged(lane.index))
                    .forEach(lane -> noteErrors(lane, samplesInSums));
        }

        private void noteErrors(Lane lane, long samplesInSums) {
            double largest = 0;
            double total = 0;
            for (int i = 0; i < means.size(); i++) {
                double gap = sums[i * simulation.lanes() + lane.index] / (double) samplesInSums - means.get(i);
                double error = Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap * gap / variances.get(i);
                largest = Math.max(largest, error);
                total += error;
            }
            lane.calls.add(simulation.callsOf(lane.index) - lane.burnInCalls);
            lane.largest.add(largest);
            lane.mean.add(total / means.size());
        }
    }

    private static final class Lane {
        final int index;
        final LongStream.Builder calls = LongStream.builder();
        final DoubleStream.Builder largest = DoubleStream.builder();
        final DoubleStream.Builder mean = DoubleStream.builder();
        long burnInCalls;

        Lane(int index) {
            this.index = index;
        }

        ErrorCurve finish() {
            return new ErrorCurve(
                    calls.build().toArray(),
                    largest.build().toArray(),
                    mean.build().toArray(),
                    burnInCalls);
        }
    }
}
