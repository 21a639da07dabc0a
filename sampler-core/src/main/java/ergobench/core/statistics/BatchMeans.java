package ergobench.core.statistics;

import static ergobench.core.kernel.Kernels.ARITHMETIC;

import ergobench.core.api.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The means of many quantities, and roughly how many samples each needs for an independent one, from sums alone. The samples are averaged over
 * batches of L = 8, 16, 32 and so on. With C₀ for the variance of those averages, and C₁ for the covariance of neighbours,
 *
 * <pre>
 *   2 τ_int ≈ L (C₀ + 2 C₁) / Var f
 * </pre>
 *
 * once L is a few times τ_int. That costs a few operations a sample, where a {@link Correlator} costs some sixty.
 */
public final class BatchMeans {
    public static final int SHORTEST_BATCH = 8;

    /** A batch must hold this many independent samples of the slowest quantity. */
    private static final double SAMPLES_IN_A_BATCH = 3;

    /** A faint, slow tail of either sign shows only in longer batches. They overrule the shorter ones beyond so many standard errors. */
    private static final double ERRORS_OF_A_TAIL = 4.5;

    /** With fewer batches than give this relative error, a figure is far too low by chance too often to overrule another. */
    private static final double LARGEST_NORMAL_ERROR = 0.2;

    private final List<Double> trueVariances;
    private final int lanes;
    private final double[] sums;

    /** Of the last sample of each shortest batch. */
    private final double[] squares;

    private final List<Level> levels = new ArrayList<>();
    private long samples;

    /**
     * What the samples so far show.
     *
     * @param variances of the samples
     * @param inefficiencies the samples for an independent one, which is 2 τ_int
     * @param relativeError of each of those
     * @param longEnough false if even the longest batches are too short. The inefficiencies are then too low
     */
    public record Overview(
            List<Estimate> means,
            List<Double> variances,
            List<Double> inefficiencies,
            double relativeError,
            boolean longEnough) {}

    /** If the chains are right, each quantity has a mean of 0, and about its {@code trueVariances} or more. */
    public BatchMeans(List<Double> trueVariances, int lanes) {
        this.trueVariances = trueVariances;
        this.lanes = lanes;
        sums = new double[trueVariances.size() * lanes];
        squares = new double[sums.length];
    }

    /** One sample of each chain, laid out [quantity][lane]. */
    public void add(double[] values) {
        ARITHMETIC.addScaled(sums, 1, values, sums);
        if (++samples % SHORTEST_BATCH == 0) {
            ARITHMETIC.addProducts(values, values, squares);
            ARITHMETIC.scale(1.0 / SHORTEST_BATCH, sums, sums);
            for (int level = 0; levelAt(level).addAndPair(sums); level++) {
                ARITHMETIC.scale(0.5, sums, sums);
            }
            Arrays.fill(sums, 0);
        }
    }

    /** There must be two batches or more. */
    public Overview overview() {
        int quantities = sums.length / lanes;
        Level finest = levels.get(0);
        double[] means =
                IntStream.range(0, quantities).mapToDouble(finest::mean).toArray();
        double[] variances = new double[quantities];
        Arrays.setAll(variances, i -> overLanes(squares, i) / finest.batches() - means[i] * means[i]);

        List<Tail> tails = Stream.generate(Tail::new).limit(quantities).toList();
        List<Overview> fromTheLongest = new ArrayList<>();
        for (int level = levels.size() - 1; level >= 0; level--) {
            if (levels.get(level).count >= 2) {
                fromTheLongest.add(at(level, means, variances, tails));
            }
        }
        // The shortest batches that are long enough have the least noise.
        return fromTheLongest.stream()
                .filter(Overview::longEnough)
                .reduce((longer, shorter) -> shorter)
                .orElse(fromTheLongest.get(0));
    }

    private Overview at(int index, double[] means, double[] variances, List<Tail> tails) {
        Level level = levels.get(index);
        double length = Math.scalb((double) SHORTEST_BATCH, index);
        double error = Math.sqrt(6 / level.batches());
        List<Estimate> withErrors = new ArrayList<>();
        List<Double> inefficiencies = new ArrayList<>();
        double slowest = 0;
        for (int i = 0; i < means.length; i++) {
            double inefficiency = tails.get(i)
                    .overrule(
                            length * level.summedCovariance(i) / variances[i],
                            length * level.variance(i) / variances[i],
                            error);
            slowest = Math.max(slowest, inefficiency);
            inefficiencies.add(inefficiency);
            // A few chains that have hardly moved may lie close together by chance, and their mean is no surer for
            // that.
            withErrors.add(new Estimate(
                    means[i],
                    Math.sqrt(
                            inefficiency * Math.max(trueVariances.get(i), variances[i]) / ((double) samples * lanes))));
        }
        return new Overview(
                withErrors,
                Arrays.stream(variances).boxed().toList(),
                inefficiencies,
                error,
                SAMPLES_IN_A_BATCH * slowest <= length);
    }

    private Level levelAt(int index) {
        if (index == levels.size()) {
            levels.add(new Level());
        }
        return levels.get(index);
    }

    private double overLanes(double[] block, int quantity) {
        double sum = 0;
        for (int i = quantity * lanes; i < (quantity + 1) * lanes; i++) {
            sum += block[i];
        }
        return sum;
    }

    /** What longer batches have shown of one quantity's inefficiency, beyond their noise. */
    private static final class Tail {
        private double atLeast;
        private double atMost = Double.POSITIVE_INFINITY;
        private double lastWithin;
        private boolean missesANegativeTail;

        /** Takes the figures from the longest batches to the shortest. The noise of each is the relative {@code error} of it, or of its term in C₀ if that is larger. */
        double overrule(double own, double firstTerm, double error) {
            missesANegativeTail |= own > atMost;
            if (!missesANegativeTail) {
                lastWithin = own;
                atLeast = Math.max(atLeast, own / (1 + ERRORS_OF_A_TAIL * error));
                if (error < LARGEST_NORMAL_ERROR) {
                    atMost = Math.min(atMost, own + ERRORS_OF_A_TAIL * error * Math.max(own, firstTerm));
                }
            }
            return Math.max(lastWithin, atLeast);
        }
    }

    /** The batches of one length. */
    private final class Level {
        private final double[] total = new double[sums.length];
        private final double[] ownProducts = new double[sums.length];
        private final double[] neighbourProducts = new double[sums.length];
        private final double[] last = new double[sums.length];
        private final double[] beforeLast = new double[sums.length];
        private long count;

        /** True after every second batch. {@code batch} then holds the sum of the two. */
        boolean addAndPair(double[] batch) {
            ARITHMETIC.addScaled(total, 1, batch, total);
            ARITHMETIC.addProducts(batch, batch, ownProducts);
            double[] earlier = count % 2 == 0 ? beforeLast : last;
            ARITHMETIC.addProducts(batch, earlier, neighbourProducts);
            System.arraycopy(batch, 0, count % 2 == 0 ? last : beforeLast, 0, batch.length);
            ARITHMETIC.addScaled(batch, 1, earlier, batch);
            return ++count % 2 == 0;
        }

        double batches() {
            return (double) count * lanes;
        }

        double mean(int quantity) {
            return overLanes(total, quantity) / batches();
        }

        /** C₀ */
        double variance(int quantity) {
            return overLanes(ownProducts, quantity) / batches() - mean(quantity) * mean(quantity);
        }

        /** C₀ + 2 C₁. Centring on the measured mean lowers each of its three terms. Where the chain rings, noise could make it negative. */
        double summedCovariance(int quantity) {
            double square = mean(quantity) * mean(quantity);
            double own = variance(quantity);
            double neighbours = overLanes(neighbourProducts, quantity) / (batches() - lanes) - square;
            return Math.max(own / 4, own + 2 * neighbours) / (1 - 3 / batches());
        }
    }
}
