package ergobench.core.simulation;

import ergobench.core.statistics.Correlations;
import ergobench.core.statistics.Correlator;
import ergobench.core.statistics.Moments;
import ergobench.core.statistics.Series;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Discards a burn-in, then gathers time averages, lag sums and, if it is asked for, the density of x.
 *
 * @param keptReplicas how many of the first replicas of the whole ensemble keep every sample
 */
public record EquilibriumRun(
        long burnInSteps, long samples, @Nullable Histogram histogram, int keptReplicas) {
    /** The early part of a run, in which a burn-in that was too short shows, is one sample in this many. */
    private static final int EARLY_ONE_IN = 16;

    public EquilibriumRun(long burnInSteps, long samples) {
        this(burnInSteps, samples, null, 0);
    }

    public BlockResult measure(Observer observer, int firstReplica) {
        Simulation simulation = observer.simulation();
        double[][] values = observer.values();
        double[][] sums = new double[values.length][simulation.lanes()];
        double[][] counts = new double[histogram == null ? 0 : histogram.bins().count()][simulation.lanes()];
        Correlator[][] correlators = new Correlator[values.length][simulation.lanes() / Correlator.LANES];
        Arrays.stream(correlators).forEach(row -> Arrays.setAll(row, i -> new Correlator()));

        List<Chain> chains = IntStream.range(firstReplica, Math.min(keptReplicas, firstReplica + simulation.replicas()))
                .mapToObj(replica -> new Chain(replica, new double[Math.toIntExact(samples * values.length)]))
                .toList();
        if (!observer.skip(burnInSteps)) {
            return observer.divergence();
        }
        simulation.endBurnIn();
        Tracker tracker = new Tracker(simulation, firstReplica, samples);
        double[][] earlySums = new double[values.length][simulation.lanes()];
        for (long sample = 0; sample < samples; sample++) {
            if (!observer.sample()) {
                return observer.divergence();
            }
            observer.addTo(sums);
            for (int i = 0; i < values.length; i++) {
                for (int part = 0; part < correlators[i].length; part++) {
                    correlators[i][part].add(values[i], part * Correlator.LANES);
                }
            }
            if (sample == earlySamples() - 1) {
                Arrays.setAll(earlySums, i -> sums[i].clone());
            }
            if (histogram != null) {
                histogram.count(simulation, counts);
            }
            keep(values, sample, chains);
            tracker.look(sample);
        }

        if (!observer.endsSoundly()) {
            return observer.divergence();
        }
        List<Series> series = IntStream.range(0, values.length)
                .mapToObj(i -> new Series(
                        observer.means(sums[i], (double) samples),
                        earlyShift(observer, earlySums[i], sums[i]),
                        Arrays.stream(sums[i], 0, simulation.replicas()).min().orElseThrow() / (double) samples,
                        Arrays.stream(sums[i], 0, simulation.replicas()).max().orElseThrow() / (double) samples,
                        finish(correlators[i], firstReplica, simulation.replicas())))
                .toList();
        List<Moments> densities = histogram == null ? List.of() : histogram.densities(observer, counts, samples);
        return BlockResult.ofEquilibrium(simulation, tracker, series, densities, chains);
    }

    private long earlySamples() {
        return Math.max(1, samples / EARLY_ONE_IN);
    }

    /** Each replica's time average, less what it would be without the early samples. */
    private Moments earlyShift(Observer observer, double[] earlySums, double[] sums) {
        double later = (double) Math.max(1, samples - earlySamples());
        double[] shifts = new double[sums.length];
        Arrays.setAll(shifts, lane -> sums[lane] / (double) samples - (sums[lane] - earlySums[lane]) / later);
        return observer.means(shifts, 1);
    }

    /** Chain i is that of lane i. */
    private static void keep(double[][] values, long sample, List<Chain> chains) {
        for (int lane = 0; lane < chains.size(); lane++) {
            for (int i = 0; i < values.length; i++) {
                chains.get(lane).values()[(int) sample * values.length + i] = values[i][lane];
            }
        }
    }

    static Correlations finish(Correlator[] correlators, int firstReplica, int replicas) {
        return IntStream.range(0, correlators.length)
                .mapToObj(part -> {
                    int first = part * Correlator.LANES;
                    return correlators[part].finish(firstReplica + first, Math.min(Correlator.LANES, replicas - first));
                })
                .reduce(Correlations::plus)
                .orElseThrow();
    }
}
