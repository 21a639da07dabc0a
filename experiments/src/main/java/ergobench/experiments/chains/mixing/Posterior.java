package ergobench.experiments.chains.mixing;

import ergobench.core.statistics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * {@code ess_mean} and {@code rhat} as R's posterior package defines them, after Vehtari, Gelman, Simpson, Carpenter and
 * Bürkner (2021). Longer chains are cut to the length of the shortest. Both are empty for chains that are constant or very short.
 */
final class Posterior {
    private static final int MOST_WALKERS = 2048;
    private static final double CLEAR_PEAK = 0.2;

    private final List<ChainSlice> chains;

    /** The middle draw of an odd number is in neither half. */
    private final List<ChainSlice> halves;

    private final Autocovariance covariance;
    private final int length;
    private final boolean constant;

    Posterior(List<double[]> whole) {
        length = whole.stream().mapToInt(chain -> chain.length).min().orElseThrow();
        chains = whole.stream()
                .map(chain -> ChainSlice.of(chain).part(0, length))
                .toList();
        halves = chains.stream()
                .flatMap(chain -> Stream.of(chain.part(0, length / 2), chain.part((length + 1) / 2, length)))
                .toList();
        covariance = new Autocovariance(halves);
        // The package's own test is absolute, and takes all draws near 1e-18 for equal.
        double first = whole.get(0)[0];
        constant = whole.stream()
                .flatMapToDouble(chain -> Arrays.stream(chain, 0, length))
                .allMatch(x -> Math.abs(x - first) <= 2 * Math.ulp(first));
    }

    OptionalDouble essMean() {
        if (constant || length < 6) {
            return OptionalDouble.empty();
        }
        int n = length / 2;
        double within = covariance.at(0) * n / (n - 1);
        double total = covariance.at(0)
                + variance(halves.stream().mapToDouble(ChainSlice::mean).toArray());
        IntToDoubleFunction rho = lag -> lag == 0 ? 1 : 1 - (within - covariance.at(lag)) / total;

        // Geyer's rule: sum pairs of lags while they are positive, and never let a pair rise.
        double sum = 0;
        double ceiling = Double.POSITIVE_INFINITY;
        int lag = 0;
        for (; lag < n - 5 && pair(rho, lag) > 0; lag += 2) {
            ceiling = Math.min(ceiling, pair(rho, lag));
            sum += ceiling;
        }
        double last = pair(rho, lag) >= 0 ? rho.applyAsDouble(lag) : Math.max(0, rho.applyAsDouble(lag));
        double draws = (double) n * halves.size();
        return OptionalDouble.of(draws / Math.max(lag == 0 ? 2 : 2 * sum + last - 1, 1 / StrictMath.log10(draws)));
    }

    /** The lag at which ρ first stands out from all shorter lags, as it does when the rows of that many walkers take turns. */
    OptionalInt walkersInTurns() {
        double highest = 0;
        double least = Math.max(CLEAR_PEAK, 6 / Math.sqrt(length));
        for (int lag = 1; !constant && lag < Math.min(MOST_WALKERS, length / 8) && highest < 0.5; lag++) {
            double rho = covariance.at(lag) / covariance.at(0);
            if (lag > 1 && rho > least && rho > 3 * highest) {
                return OptionalInt.of(lag);
            }
            highest = Math.max(highest, Math.abs(rho));
        }
        return OptionalInt.empty();
    }

    /** The larger of the split R̂ of the draws' normal scores, and of those of their distances from the median. */
    OptionalDouble rhat() {
        if (constant || length < 4) {
            return OptionalDouble.empty();
        }
        List<double[]> sorted =
                halves.parallelStream().map(half -> half.sorted(1)).toList();
        double median = median(sorted);
        return Stream.<Supplier<NormalScores>>of(
                        () -> NormalScores.ofDraws(sorted), () -> NormalScores.ofDistancesFrom(median, sorted))
                .parallel()
                .mapToDouble(scores -> classicRhat(scores.get()))
                .max();
    }

    private static double pair(IntToDoubleFunction rho, int lag) {
        return rho.applyAsDouble(lag) + rho.applyAsDouble(lag + 1);
    }

    private double classicRhat(NormalScores scores) {
        int n = length / 2;
        return Math.sqrt(variance(scores.means)
                        / Moments.of(scores.variances, halves.size()).mean()
                + (n - 1.0) / n);
    }

    private static double variance(double[] values) {
        return Moments.of(values, values.length).variance();
    }

    /** Of all draws, with the middle ones. */
    private double median(List<double[]> sortedHalves) {
        double[] middles = length % 2 == 0
                ? new double[0]
                : chains.stream()
                        .mapToDouble(chain -> chain.at(length / 2))
                        .sorted()
                        .toArray();
        List<double[]> all =
                Stream.concat(sortedHalves.stream(), Stream.of(middles)).toList();
        long count = (long) length * chains.size();
        return (smallest((count + 1) / 2, all) + smallest(count / 2 + 1, all)) / 2;
    }

    /** The draw of this rank, from 1. It is the first of its own list that has at least so many draws up to it in all the lists. */
    private static double smallest(long rank, List<double[]> sorted) {
        double best = Double.POSITIVE_INFINITY;
        double tooSmall = Double.NEGATIVE_INFINITY;
        for (double[] list : sorted) {
            int low = NormalScores.countUpTo(tooSmall, list);
            for (int high = NormalScores.countUpTo(Math.nextDown(best), list); low < high; ) {
                int middle = (low + high) >>> 1;
                double candidate = list[middle];
                if (sorted.stream()
                                .mapToLong(each -> NormalScores.countUpTo(candidate, each))
                                .sum()
                        >= rank) {
                    best = candidate;
                    high = middle;
                } else {
                    tooSmall = candidate;
                    low = middle + 1;
                }
            }
        }
        return best;
    }
}
