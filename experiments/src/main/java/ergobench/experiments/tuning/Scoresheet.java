package ergobench.experiments.tuning;

import ergobench.core.api.Estimate;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a trial measured of each of a target's {@link Truth#quantities}, of which U is the last.
 *
 * @param biases in standard deviations of each
 * @param ofTheSquares the mean bias of all the squares, which shows long before that of any one. Null in fewer than three variables, and on a lattice
 * @param callsPerSample the calls for an effective sample of each, from sums alone
 * @param roughError the relative error of each of those
 * @param longEnough false if the chains were too short, so that those calls are too few
 * @param thrownFar whether some quantity scatters far more than it truly does, as when a chain has nearly run away. Its errors are then as large as any bias
 * @param watched the same calls from the autocorrelation, by the index of the quantity. None unless the chains were long enough for all that could be the slowest
 */
public record Scoresheet(
        List<Estimate> biases,
        @Nullable Estimate ofTheSquares,
        List<Double> callsPerSample,
        double roughError,
        boolean longEnough,
        boolean thrownFar,
        Map<Integer, Estimate> watched,
        Effort effort)
        implements Serializable {
    /** Of a single quantity, noise alone seldom passes this many standard errors. */
    private static final double ERRORS_OF_CHANCE = 2;

    private static final double ERRORS_IN_HEAVY_NOISE = 3.5;

    /** So many errors of the slowest quantity reach as far as so many of any other. */
    private static final double ERRORS_OF_REACH = 3;

    /**
     * What the trial's transitions cost.
     *
     * @param growthWithEnergies the factor by which that grows if energy calls are charged too
     * @param adaptedStep the step that the sampler chose for itself, if it did and says so
     */
    public record Effort(
            double callsPerTransition,
            double growthWithEnergies,
            @Nullable Double adaptedStep) implements Serializable {}

    /** A bias, and the part of its size that noise does not explain. */
    record Suspect(Estimate bias, double size) {}

    double callsOfTheSlowest() {
        return Collections.max(callsPerSample);
    }

    /** The index of the one that needs the most calls. */
    int slowest() {
        return slowestAmong(0, biases.size()).findFirst().orElseThrow();
    }

    /**
     * The worst of many noisy figures is too bad, so one run chooses a few and another measures them. Sums miss a faint negative tail, as a coordinate has when it is
     * coupled to a slow y, and then take it for slower than it is. So the slowest two coordinates are watched, the slowest two squares, and U.
     */
    List<Integer> toWatch() {
        int dimension = biases.size() / 2;
        return Stream.of(
                        slowestAmong(0, dimension).limit(2),
                        slowestAmong(dimension, 2 * dimension).limit(2),
                        Stream.of(2 * dimension))
                .flatMap(some -> some)
                .toList();
    }

    /** Beyond what the noise of the largest among many explains. */
    boolean hasASlowerOneThan(List<Integer> quantities) {
        double theirs =
                quantities.stream().mapToDouble(callsPerSample::get).max().orElseThrow();
        return callsOfTheSlowest()
                > theirs * (1 + (ERRORS_OF_CHANCE + 2 * chanceOfTheLargest(biases.size())) * roughError);
    }

    private Stream<Integer> slowestAmong(int from, int to) {
        return IntStream.range(from, to).boxed().sorted(Comparator.comparingDouble(i -> -callsPerSample.get(i)));
    }

    Optional<Map.Entry<Integer, Estimate>> slowestWatched() {
        return new TreeMap<>(watched)
                .entrySet().stream()
                        .max(Comparator.comparingDouble(each -> each.getValue().value()));
    }

    /** The calls for an effective sample of the slowest that was watched. Its error reaches as far as any other of them might be slower. */
    Optional<Estimate> callsOfTheSlowestWatched() {
        return slowestWatched().map(slowest -> {
            double calls = slowest.getValue().value();
            return new Estimate(
                    calls,
                    watched.values().stream()
                            .mapToDouble(each -> each.standardError() - (calls - each.value()) / ERRORS_OF_REACH)
                            .max()
                            .orElseThrow());
        });
    }

    Estimate biasOfTheEnergy() {
        return biases.get(biases.size() - 1);
    }

    double largestErrorOfABias() {
        return biases.stream().mapToDouble(Estimate::standardError).max().orElseThrow();
    }

    /**
     * The largest of many noisy biases is too large, and a bias that is all noise must not push a search towards small steps, where the noise is larger
     * still. So each is lessened by what chance could give, as far as that passes half the limit.
     */
    Suspect worstBias(double limit) {
        double amongMany = chanceOfTheLargest(biases.size() - 1);
        Stream<Suspect> many = biases.stream().limit(biases.size() - 1L).map(bias -> suspect(bias, amongMany, limit));
        Stream<Suspect> single = Stream.concat(Stream.of(biasOfTheEnergy()), Stream.ofNullable(ofTheSquares))
                .map(bias -> suspect(bias, 0, limit));
        return Stream.concat(single, many)
                .max(Comparator.comparingDouble(Suspect::size))
                .orElseThrow();
    }

    /** For a run whose noise is far below any limit. Only the usual excess of the largest among many is taken off. */
    Suspect worstResolvedBias() {
        return worstBias(Double.POSITIVE_INFINITY);
    }

    /** By how many standard errors the largest of so many like quantities is usually too large. They are seldom all alike, so this is half of √(2 ln n). */
    static double chanceOfTheLargest(int count) {
        return Math.sqrt(2 * StrictMath.log(count)) / 2;
    }

    private Suspect suspect(Estimate bias, double usualExcess, double limit) {
        double error = bias.standardError();
        double allowance = Math.max(usualExcess * error, (usualExcess + ERRORS_OF_CHANCE) * error - limit / 2);
        // Where the noise is as large as the limit, one false alarm would spoil a whole search for the step, and the
        // error is itself unsure.
        double inHeavyNoise = (2 * usualExcess + ERRORS_IN_HEAVY_NOISE) * error * (1 + roughError) - 2 * limit;
        return new Suspect(bias, Math.max(0, Math.abs(bias.value()) - Math.max(allowance, inHeavyNoise)));
    }
}
