package ergobench.core.statistics;

import ergobench.core.api.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The median over some chains of one of their errors b², and the gradient calls from which it stays low. As in the
 * sampler-benchmarks project, the chains are compared after equal numbers of samples, at the mean of their calls.
 */
public final class MedianError {
    /** An error below this is low. It is what 100 independent draws give on average. */
    public static final double LOW = 0.01;

    private static final int RESAMPLES = 400;

    /** The score counts as reached if all but this share of the resamples reach it too. */
    private static final double SHARE_UNREACHED = 0.025;

    /** To show that the error stays low, a run must go on this many times as long as it took to get there. */
    private static final double MARGIN = 1.25;

    /** Laid out [count][chain]. */
    private final double[][] errors;

    private final List<ErrorCurve> chains;
    private final int[] everyChain;

    /**
     * The gradient calls to low error.
     *
     * @param calls with its standard error. Present only with the status {@code OK}
     * @param atLeast a lower bound: no resample of the chains got there sooner. Unless the status is OK or NOT_REACHED, the run shows no bound above 0
     */
    public record Score(Status status, Optional<Estimate> calls, double atLeast) {}

    /** Whether there is a score, or why not. */
    public enum Status {
        OK,
        /** The run was too short, or its bias too large. */
        NOT_REACHED,
        /** Half of the chains or more diverged. */
        DIVERGED,
        /** There are too few chains for resampling to give an error bar. */
        TOO_FEW_CHAINS,
        /** One draw cannot have a low error. The chains must have started at the true mean, and hardly moved. */
        LOW_FROM_THE_START
    }

    public MedianError(List<ErrorCurve> chains, Function<ErrorCurve, double[]> which) {
        this.chains = chains;
        everyChain = IntStream.range(0, chains.size()).toArray();
        errors = new double
                [chains.stream().mapToInt(chain -> chain.calls().length).max().orElse(0)][];
        Arrays.setAll(
                errors,
                k -> chains.stream()
                        .map(which)
                        .mapToDouble(curve -> k < curve.length ? curve[k] : Double.POSITIVE_INFINITY)
                        .toArray());
    }

    /** The number of points of the curve. */
    public int size() {
        return errors.length;
    }

    /** Per chain, rounded. */
    public long calls(int index) {
        return Math.round(meanCalls(index, everyChain));
    }

    public double median(int index) {
        double[] sorted = errors[index].clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The standard error is the scatter over resamples of the chains, with the gap between two points. */
    public Score score() {
        int lowFrom = staysLowFrom(k -> median(k) < LOW);
        if (size() == 0 || Double.isInfinite(median(size() - 1))) {
            return new Score(Status.DIVERGED, Optional.empty(), 0);
        }
        if (lowFrom == 0 || chains.size() < Autocorrelation.CHAINS_FOR_SCATTER) {
            return new Score(lowFrom == 0 ? Status.LOW_FROM_THE_START : Status.TOO_FEW_CHAINS, Optional.empty(), 0);
        }
        double end = (double) calls(size() - 1);
        double score = lowFrom == size() ? Double.POSITIVE_INFINITY : (double) calls(lowFrom);
        double[] resampled = resampledScores();
        double atLeast = Math.floor(
                Math.min(Math.min(score, end), Arrays.stream(resampled).min().orElseThrow()));
        double[] reached = Arrays.stream(resampled).filter(Double::isFinite).toArray();
        if (!(MARGIN * score <= end) || RESAMPLES - reached.length > SHARE_UNREACHED * RESAMPLES) {
            return new Score(Status.NOT_REACHED, Optional.empty(), atLeast);
        }
        double gap = score - (double) calls(lowFrom - 1);
        double variance = Moments.of(reached, reached.length).variance() + gap * gap / 12;
        return new Score(Status.OK, Optional.of(new Estimate(score, Math.sqrt(variance))), atLeast);
    }

    /** The index of the point; one past the last if that is not low. */
    private int staysLowFrom(IntPredicate isLow) {
        int first = size();
        while (first > 0 && isLow.test(first - 1)) {
            first--;
        }
        return first;
    }

    /** Over those that had not diverged by then. */
    private double meanCalls(int index, int[] chosen) {
        LongSummaryStatistics calls = Arrays.stream(chosen)
                .mapToObj(chain -> chains.get(chain).calls())
                .filter(counts -> index < counts.length)
                .mapToLong(counts -> counts[index])
                .summaryStatistics();
        return calls.getAverage();
    }

    /** Infinite for a resample that does not get there. */
    private double[] resampledScores() {
        // The sequence of java.util.Random is fixed by its specification.
        Random random = new Random(0);
        double[] scores = new double[RESAMPLES];
        for (int i = 0; i < RESAMPLES; i++) {
            int[] chosen = new int[chains.size()];
            Arrays.setAll(chosen, any -> random.nextInt(chosen.length));
            int lowFrom = staysLowFrom(k -> mostAreLow(errors[k], chosen));
            scores[i] = lowFrom == size() ? Double.POSITIVE_INFINITY : meanCalls(lowFrom, chosen);
        }
        return scores;
    }

    /** A tie goes to the first chain that was chosen, which is as likely to be low as not. */
    private static boolean mostAreLow(double[] errors, int[] chosen) {
        int low = 0;
        for (int chain : chosen) {
            low += errors[chain] < LOW ? 1 : 0;
        }
        return 2 * low == chosen.length ? errors[chosen[0]] < LOW : 2 * low > chosen.length;
    }
}
