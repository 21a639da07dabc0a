package ergobench.experiments.chains.mixing;

import ergobench.core.api.TauInt;
import ergobench.core.statistics.Autocorrelation;
import ergobench.core.statistics.Correlations;
import ergobench.core.statistics.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds a start of a chain that does not belong to the rest. The first half is held against a reference, which is the second
 * half less its last tenth. Two things count:
 *
 * <ul>
 *   <li>A draw far beyond all those of the reference. Its chance is judged as if the tail fell like the power that leads from
 *       the reference's typical distance to its largest, so a heavy tail raises no alarm.
 *   <li>A first stretch whose level or scatter differs from the reference's by many standard errors. Each draw is clipped first, so
 *       that no tail enters.
 * </ul>
 */
final class Stationarity {
    private static final int SHORTEST_CHAIN = 40;
    private static final int MOST_BATCHES = 1024;
    private static final int DRAWS_FOR_A_BATCH = 256;
    private static final int DRAWS_FOR_A_MEDIAN = 4096;
    private static final int MOST_ROUNDS = 12;

    /** The chance that a stationary chain reaches so far so early, below which it is taken not to be one. */
    private static final double RARE = 4e-4;

    /** A draw counts as far out from this many times the reference's largest distance. Less would not change any estimate much. */
    private static final double BEYOND = 1.5;

    private static final double STANDARD_ERRORS = 5;
    private static final double FEWEST_SAMPLES = 4;

    /** In typical distances. For a Gaussian it is four standard deviations. */
    private static final double CLIP = 6;

    /** The mean of a flag that is set less often than this is too skewed for standard errors. */
    private static final double LEAST_SHARE_OFF_THE_MEDIAN = 0.2;

    /** Of a score: the variance of its mean over the reference times the reference's length, and the draws that count as one. */
    private record ScoreNoise(double mean, double longRunVariance, double drawsPerSample) {}

    private final ChainSlice chain;
    private final ChainSlice reference;
    private final int chains;
    private final int batch;
    private final double median;
    private final double typical;
    private final double largest;
    private final boolean isMostlyAtTheMedian;

    /** With more chains, each is held to a stricter standard, so that an alarm on any of them stays as rare. */
    static Optional<Diagnosis.StrayEnds> of(List<double[]> chains) {
        return chains.stream()
                .map(chain -> of(ChainSlice.of(chain), chains.size()))
                .filter(ends -> ends.start() + ends.end() > 0)
                .reduce((a, b) -> new Diagnosis.StrayEnds(
                        Math.max(a.start(), b.start()), Math.max(a.end(), b.end()), a.settles() && b.settles()));
    }

    /** An end that has run away can hide a burn-in, and the other way round. So the ends take turns until neither has more to drop. */
    private static Diagnosis.StrayEnds of(ChainSlice whole, int chains) {
        int start = 0;
        int end = 0;
        for (int round = 0; round < MOST_ROUNDS && 2 * (start + end) <= whole.length(); round++) {
            int atTheStart = strayDraws(whole.part(start, whole.length() - end), chains);
            int atTheEnd = atTheStart > 0
                    ? 0
                    : strayDraws(whole.part(start, whole.length() - end).reversed(), chains);
            if (atTheStart + atTheEnd == 0) {
                // So long an end may as well be the settled part, after a burn-in of most of the chain.
                return new Diagnosis.StrayEnds(start, end, 4 * end <= whole.length());
            }
            start += atTheStart;
            end += atTheEnd;
        }
        return new Diagnosis.StrayEnds(start, end, false);
    }

    private static int strayDraws(ChainSlice chain, int chains) {
        return chain.length() < SHORTEST_CHAIN ? 0 : new Stationarity(chain, chains).strayDraws();
    }

    private Stationarity(ChainSlice chain, int chains) {
        this.chain = chain;
        this.chains = chains;
        reference = chain.part(chain.length() / 2, chain.length() - chain.length() / 20);
        batch = 1 + reference.length() / MOST_BATCHES;
        double[] some = reference.sorted(1 + reference.length() / DRAWS_FOR_A_MEDIAN);
        median = some[some.length / 2];
        // Draws that lie at the median are left out, so that a count or a flag has a typical distance too.
        double[] distances = Arrays.stream(some)
                .map(x -> Math.abs(x - median))
                .filter(distance -> distance > 0)
                .sorted()
                .toArray();
        double farthest = 0;
        for (int i = 0; i < reference.length(); i++) {
            farthest = Math.max(farthest, Math.abs(reference.at(i) - median));
        }
        largest = farthest;
        isMostlyAtTheMedian = distances.length < LEAST_SHARE_OFF_THE_MEDIAN * some.length;
        typical = distances.length == 0 ? largest : distances[distances.length / 2];
    }

    private int strayDraws() {
        if (largest == 0) {
            return leadingRunBeforeAConstant();
        }
        DoubleUnaryOperator level = x -> Math.max(-1, Math.min(1, (x - median) / (CLIP * typical)));
        DoubleUnaryOperator scatter = x -> Math.abs(level.applyAsDouble(x));
        Optional<ScoreNoise> ofTheLevel = noise(level);
        int farOut = farOut(ofTheLevel.map(ScoreNoise::drawsPerSample).orElseGet(this::drawsPerSampleByCrossings));
        if (farOut > 0 || ofTheLevel.isEmpty() || isMostlyAtTheMedian) {
            return farOut;
        }
        double slowest = ofTheLevel.get().drawsPerSample;
        return Math.max(
                shifted(level, ofTheLevel.get(), slowest),
                noise(scatter).map(found -> shifted(scatter, found, slowest)).orElse(0));
    }

    /** A flag that is seldom set may well be set early. Only a chain that moves briefly and then never again has a stray start. */
    private int leadingRunBeforeAConstant() {
        int run = (int) IntStream.range(0, chain.length())
                .takeWhile(i -> chain.at(i) != median)
                .count();
        return 20 * run <= chain.length()
                        && IntStream.range(run, chain.length()).allMatch(i -> chain.at(i) == median)
                ? run
                : 0;
    }

    /**
     * For a reference that is too short for its τ_int. A Gaussian autoregression with the coefficient a crosses its median in
     * the share arccos(a)/π of its steps, and has one sample in (1 + a)/(1 − a) draws.
     */
    private double drawsPerSampleByCrossings() {
        long crossings = IntStream.range(1, reference.length())
                .filter(i -> (reference.at(i) > median) != (reference.at(i - 1) > median))
                .count();
        double a = StrictMath.cos(Math.PI * (double) Math.max(1, crossings) / reference.length());
        return (1 + a) / (1 - a);
    }

    private int farOut(double drawsPerSample) {
        double samples = Math.max(2, reference.length() / Math.max(1, drawsPerSample));
        // A flag has no tail, and its typical distance is its largest. The bound keeps the power finite for it.
        double power = StrictMath.log(samples) / Math.max(1, StrictMath.log(largest / typical));
        // From few samples the power is itself unsure.
        double rare = RARE / chains * samples / (samples + FEWEST_SAMPLES);
        int stray = 0;
        for (int i = 0; i < chain.length() / 2; i++) {
            double ratio = Math.abs(chain.at(i) - median) / largest;
            // The square keeps the sum of the chances over all places small, and leaves most of it to the very start.
            if (ratio > BEYOND
                    && square(1 + i / Math.max(1, drawsPerSample)) / samples * StrictMath.pow(ratio, -power) < rare) {
                stray = i + 1;
            }
        }
        return stray == 0 ? 0 : backAtTheMedian(stray);
    }

    /** A lone first value needs no more. A chain that comes in from afar is still off when noise first takes it across the median, so half as much is added. */
    private int backAtTheMedian(int from) {
        if (from == 1 && Math.abs(chain.at(1) - median) <= largest) {
            return 1;
        }
        double side = Math.signum(chain.at(from - 1) - median);
        int crossing = IntStream.range(from, chain.length() / 2)
                .filter(i -> side * (chain.at(i) - median) <= 0)
                .findFirst()
                .orElse(chain.length() / 2);
        return Math.min(chain.length() / 2, crossing + crossing / 2);
    }

    /** Empty if the reference is too short to tell. */
    private Optional<ScoreNoise> noise(DoubleUnaryOperator score) {
        double[] means = batchMeans(reference, score);
        Autocorrelation ofTheMeans = Correlations.of(List.of(means)).analyse(batch);
        TauInt tau = ofTheMeans.tauInt();
        if (tau.status() != TauInt.Status.OK) {
            return Optional.empty();
        }
        double mean = Moments.of(means, means.length).mean();
        double variance = Moments.of(batchMeans(reference, x -> square(score.applyAsDouble(x) - mean)), means.length)
                .mean();
        // Three standard errors are added, since a τ_int that came out low would raise false alarms.
        double longRun = 2 * (tau.estimate().value() + 3 * tau.estimate().standardError()) * ofTheMeans.variance();
        return Optional.of(new ScoreNoise(mean, Math.max(longRun, variance), longRun / variance));
    }

    /** The length of the first stretch whose mean score differs most surely, with a quarter added; or 0. A stretch must hold several samples. */
    private int shifted(DoubleUnaryOperator score, ScoreNoise noise, double drawsPerSample) {
        ChainSlice firstHalf = chain.part(0, chain.length() / 2);
        double[] means = batchMeans(firstHalf, score);
        double[] squares = batchMeans(firstHalf, x -> square(score.applyAsDouble(x) - noise.mean));
        double surest = square(STANDARD_ERRORS) + 2 * StrictMath.log(chains);
        double shortest = FEWEST_SAMPLES * Math.max(1, Math.max(drawsPerSample, noise.drawsPerSample));
        int length = 0;
        double sum = 0;
        double sumOfSquares = 0;
        for (int k = 1; k <= means.length; k++) {
            sumOfSquares += squares[k - 1];
            sum += means[k - 1] - noise.mean;
            double draws = (double) k * batch;
            // A burst of rare events moves the mean, but its own scatter shows that it is only a few samples.
            double ownNoise =
                    Math.max(noise.longRunVariance, shortest / FEWEST_SAMPLES * (sumOfSquares / k - square(sum / k)));
            double errors = square(sum / k) / (ownNoise / draws + noise.longRunVariance / reference.length());
            if (draws >= shortest && errors > surest) {
                surest = errors;
                length = k * batch;
            }
        }
        return length + length / 4;
    }

    /** Of a long batch, some evenly spaced draws are enough. */
    private double[] batchMeans(ChainSlice stretch, DoubleUnaryOperator score) {
        double[] means = new double[stretch.length() / batch];
        int stride = 1 + batch / DRAWS_FOR_A_BATCH;
        int count = batch / stride;
        for (int k = 0; k < means.length; k++) {
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += score.applyAsDouble(stretch.at(k * batch + i * stride));
            }
            means[k] = sum / count;
        }
        return means;
    }

    private static double square(double x) {
        return x * x;
    }
}
