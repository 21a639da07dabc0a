package ergobench.experiments.chains;

import ergobench.core.statistics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * {@code ess_mean} and {@code rhat} as R's posterior package defines them, after Vehtari, Gelman, Simpson, Carpenter and
 * Bürkner (2021). Both are NaN for chains that are constant, very short, or of unequal length.
 */
final class Posterior {
    private static final int STRETCH = 128;

    private Posterior() {}

    static double essMean(List<double[]> chains) {
        if (isUndefined(chains, 6)) {
            return Double.NaN;
        }
        List<double[]> halves = split(chains);
        int n = halves.get(0).length;
        Autocovariance covariance = new Autocovariance(halves);
        double within = covariance.at(0) * n / (n - 1);
        double total = covariance.at(0) + varianceOfMeans(halves);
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
        return draws / Math.max(lag == 0 ? 2 : 2 * sum + last - 1, 1 / StrictMath.log10(draws));
    }

    /** The larger of the split R̂ of the draws' normal scores, and of those of their distances from the median. */
    static double rhat(List<double[]> chains) {
        if (isUndefined(chains, 4)) {
            return Double.NaN;
        }
        double[] sorted = sorted(chains);
        double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        List<double[]> folded = chains.stream()
                .map(chain ->
                        Arrays.stream(chain).map(x -> Math.abs(x - median)).toArray())
                .toList();
        return Math.max(classicRhat(normalScores(split(chains))), classicRhat(normalScores(split(folded))));
    }

    private static double pair(IntToDoubleFunction rho, int lag) {
        return rho.applyAsDouble(lag) + rho.applyAsDouble(lag + 1);
    }

    private static boolean isUndefined(List<double[]> chains, int shortest) {
        java.util.DoubleSummaryStatistics range =
                chains.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
        return chains.stream().anyMatch(chain -> chain.length != chains.get(0).length || chain.length < shortest)
                || range.getMax() - range.getMin() < Math.ulp(1.0);
    }

    /** The middle draw of an odd number is left out. */
    private static List<double[]> split(List<double[]> chains) {
        return chains.stream()
                .flatMap(chain -> Stream.of(
                        Arrays.copyOf(chain, chain.length / 2),
                        Arrays.copyOfRange(chain, (chain.length + 1) / 2, chain.length)))
                .toList();
    }

    private static double classicRhat(List<double[]> chains) {
        int n = chains.get(0).length;
        double within = chains.stream()
                .mapToDouble(chain -> Moments.of(chain, n).variance())
                .average()
                .orElseThrow();
        return Math.sqrt(varianceOfMeans(chains) / within + (n - 1.0) / n);
    }

    private static double varianceOfMeans(List<double[]> chains) {
        return Moments.of(
                        chains.stream()
                                .mapToDouble(
                                        chain -> Moments.of(chain, chain.length).mean())
                                .toArray(),
                        chains.size())
                .variance();
    }

    /** Ties share their mean rank. */
    private static List<double[]> normalScores(List<double[]> chains) {
        double[] sorted = sorted(chains);
        double[] scores = new double[sorted.length];
        NormalDistribution normal = NormalDistribution.of(0, 1);
        int end;
        for (int first = 0; first < sorted.length; first = end) {
            end = first + 1;
            while (end < sorted.length && sorted[end] == sorted[first]) {
                end++;
            }
            Arrays.fill(
                    scores,
                    first,
                    end,
                    normal.inverseCumulativeProbability(((first + end + 1.0) / 2 - 0.375) / (sorted.length + 0.25)));
        }
        double[] signposts = IntStream.iterate(0, i -> i < sorted.length, i -> i + STRETCH)
                .mapToDouble(i -> sorted[i])
                .toArray();
        return chains.stream()
                .map(chain -> Arrays.stream(chain)
                        .parallel()
                        .map(x -> scores[find(x, sorted, signposts)])
                        .toArray())
                .toList();
    }

    /** The signposts fit in the cache, and leave only a short stretch of the large array to search. */
    private static int find(double x, double[] sorted, double[] signposts) {
        int post = Arrays.binarySearch(signposts, x);
        if (post >= 0) {
            return post * STRETCH;
        }
        int from = (-post - 2) * STRETCH;
        return Arrays.binarySearch(sorted, from, Math.min(sorted.length, from + STRETCH), x);
    }

    private static double[] sorted(List<double[]> chains) {
        double[] all = chains.stream().flatMapToDouble(Arrays::stream).toArray();
        Arrays.parallelSort(all);
        return all;
    }
}
