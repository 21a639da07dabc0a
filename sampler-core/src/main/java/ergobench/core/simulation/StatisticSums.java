package ergobench.core.simulation;

import ergobench.core.api.Statistic;
import ergobench.core.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Adds up the values of a sampler's statistics, lane by lane. */
final class StatisticSums {
    private static final int MOST_NAMES = 256;

    private final int lanes;
    private final Map<String, OfOneName> byName = new LinkedHashMap<>();

    StatisticSums(int lanes) {
        this.lanes = lanes;
    }

    private final class OfOneName implements Statistic {
        private final double[] sums = new double[lanes];
        private final long[] counts = new long[lanes];

        @Override
        public void add(int lane, double value) {
            sums[lane] += value;
            counts[lane]++;
        }
    }

    Statistic named(String name) {
        if (name.isBlank()
                || name.chars().anyMatch(Character::isISOControl)
                || (byName.size() == MOST_NAMES && !byName.containsKey(name))) {
            throw new IllegalArgumentException(
                    "a sampler may have " + MOST_NAMES + " statistics, each with a name in plain text");
        }
        return byName.computeIfAbsent(name, any -> new OfOneName());
    }

    void clear() {
        for (OfOneName statistic : byName.values()) {
            Arrays.fill(statistic.sums, 0);
            Arrays.fill(statistic.counts, 0);
        }
    }

    /** Over the first {@code replicas} lanes. A statistic with no value is left out. */
    List<SamplerStatistic> finish(int replicas) {
        List<SamplerStatistic> all = new ArrayList<>();
        byName.forEach((name, statistic) -> {
            double[] means = IntStream.range(0, replicas)
                    .filter(lane -> statistic.counts[lane] > 0)
                    .mapToDouble(lane -> statistic.sums[lane] / (double) statistic.counts[lane])
                    .toArray();
            if (means.length > 0) {
                double total = Arrays.stream(statistic.sums, 0, replicas).reduce(0, Double::sum);
                all.add(new SamplerStatistic(name, Moments.of(means, means.length), total));
            }
        });
        return all;
    }
}
