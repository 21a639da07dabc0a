package ergobench.core.simulation;

import ergobench.core.statistics.Bins;
import ergobench.core.statistics.Correlations;
import ergobench.core.statistics.Correlator;
import ergobench.core.statistics.Moments;
import ergobench.core.statistics.Series;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Discards a burn-in, then gathers time averages, lag sums and, if there are bins, the density of x.
 *
 * @param keptReplicas how many of the first replicas of the whole ensemble keep every sample
 */
public record EquilibriumRun(
        long burnInSteps, long samples, @Nullable Bins bins, int keptReplicas) {
    public EquilibriumRun(long burnInSteps, long samples, @Nullable Bins bins) {
        this(burnInSteps, samples, bins, 0);
    }

    public BlockResult measure(Observer observer, int firstReplica) {
        Simulation simulation = observer.simulation();
        double[][] values = observer.values();
        double[][] sums = new double[values.length][simulation.lanes()];
        double[][] counts = new double[bins == null ? 0 : bins.count()][simulation.lanes()];
        Correlator[][] correlators = new Correlator[values.length][simulation.lanes() / Correlator.LANES];
        Arrays.stream(correlators).forEach(row -> Arrays.setAll(row, i -> new Correlator()));

        List<Chain> chains = IntStream.range(firstReplica, Math.min(keptReplicas, firstReplica + simulation.replicas()))
                .mapToObj(replica -> new Chain(replica, new double[Math.toIntExact(samples * values.length)]))
                .toList();
        if (!observer.skip(burnInSteps)) {
            return observer.divergence();
        }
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
            count(simulation, counts);
            keep(values, sample, chains);
        }

        List<Series> series = IntStream.range(0, values.length)
                .mapToObj(i -> new Series(
                        observer.means(sums[i], (double) samples),
                        finish(correlators[i], firstReplica, simulation.replicas())))
                .toList();
        double area = (double) samples * simulation.potential().dimension() * (bins == null ? 0 : bins.width());
        List<Moments> histogram =
                Arrays.stream(counts).map(bin -> observer.means(bin, area)).toList();
        return new BlockResult(simulation.cost(), null, List.of(), series, histogram, chains);
    }

    /** Chain i is that of lane i. */
    private static void keep(double[][] values, long sample, List<Chain> chains) {
        for (int lane = 0; lane < chains.size(); lane++) {
            for (int i = 0; i < values.length; i++) {
                chains.get(lane).values()[(int) sample * values.length + i] = values[i][lane];
            }
        }
    }

    private void count(Simulation simulation, double[][] counts) {
        double[] x = simulation.state().x();
        int lanes = simulation.lanes();
        for (int row = 0; bins != null && row < x.length; row += lanes) {
            for (int lane = 0; lane < lanes; lane++) {
                int bin = bins.of(x[row + lane]);
                if (bin >= 0) {
                    counts[bin][lane]++;
                }
            }
        }
    }

    private static Correlations finish(Correlator[] correlators, int firstReplica, int replicas) {
        return IntStream.range(0, correlators.length)
                .mapToObj(part -> {
                    int first = part * Correlator.LANES;
                    return correlators[part].finish(firstReplica + first, Math.min(Correlator.LANES, replicas - first));
                })
                .reduce(Correlations::plus)
                .orElseThrow();
    }
}
