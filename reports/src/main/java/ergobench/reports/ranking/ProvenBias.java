package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.standings.Ladder;
import ergobench.experiments.standings.Trial;
import ergobench.experiments.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** Finds a bias of the stationary averages that smaller steps do not remove. */
final class ProvenBias {
    /** How many standard errors put a bias beyond doubt. */
    private static final double SURE = 6;

    /** A bias that keeps this share of its size has not fallen. */
    private static final double STILL_THERE = 0.75;

    /** A small bias must stay level while the step changes by this factor: 4, but for the rounding of steps. */
    private static final double SPAN = 3.9;

    /** A bias of this many times the limit is more than a step that was chosen a little too large. */
    private static final double GROSS = 5;

    /** As a share of the best efficiency at any step. */
    private static final double MIXES_WELL = 0.5;

    private ProvenBias() {}

    /** What follows "it", if the ladder proves the method wrong. */
    static Optional<String> fault(Ladder ladder, double limit) {
        List<Ladder.OfAQuantity> quantities = Objects.requireNonNullElse(ladder.ofEachQuantity(), List.of());
        Optional<String> stays = Stream.concat(
                        Stream.of(ladder.trials()), quantities.stream().map(Ladder.OfAQuantity::trials))
                .flatMap(trials ->
                        of(trials, ladder.becomesAccurate(), limit).stream().boxed())
                .findFirst()
                .map(bias -> "has a wrong average on " + ladder.where() + " even at the smallest steps, by "
                        + inWords(bias));
        List<Ladder.OfAQuantity> heldToNone = Boolean.TRUE.equals(ladder.mustHaveNoBias()) ? quantities : List.of();
        return stays.or(() -> atItsOwnStep(ladder, quantities, limit)).or(() -> atAnyStep(ladder, heldToNone));
    }

    /** A sampler that chooses its own step, and has nothing to tune, has no smaller step to turn to. */
    private static Optional<String> atItsOwnStep(Ladder ladder, List<Ladder.OfAQuantity> quantities, double limit) {
        return quantities.stream()
                .flatMap(quantity -> quantity.trials().stream())
                .filter(trial -> Boolean.TRUE.equals(ladder.hasNoOtherStep())
                        && trial.efficiency().value() > 0)
                .map(Trial::bias)
                .filter(bias -> Math.abs(bias.value()) > GROSS * limit + SURE * bias.standardError())
                .max(Comparator.comparingDouble(bias -> Math.abs(bias.value())))
                .map(bias -> "has a wrong average on " + ladder.where() + " at the step that it chooses, by "
                        + inWords(bias.value()));
    }

    private static String inWords(double bias) {
        return Numbers.brief(Math.abs(bias), 2) + " standard deviations";
    }

    private record Miss(String quantity, Trial trial) {}

    /** The surest bias of a sampler that says it has none. At steps so large that it mixes badly, even an exact chain may stick for so long that it looks biased. */
    private static Optional<String> atAnyStep(Ladder ladder, List<Ladder.OfAQuantity> quantities) {
        List<Trial> measured = ladder.trials().stream()
                .filter(trial -> trial.efficiency().value() > 0)
                .toList();
        double best = measured.stream()
                .mapToDouble(trial -> trial.efficiency().value())
                .max()
                .orElse(0);
        double largestStep = measured.stream()
                .filter(trial -> trial.efficiency().value() >= MIXES_WELL * best)
                .mapToDouble(Trial::dt)
                .max()
                .orElse(0);
        return quantities.stream()
                .flatMap(quantity -> quantity.trials().stream().map(trial -> new Miss(quantity.name(), trial)))
                .filter(miss -> miss.trial.efficiency().value() > 0
                        && miss.trial.dt() <= largestStep
                        && errorsOff(miss.trial) > SURE)
                .max(Comparator.comparingDouble(miss -> errorsOff(miss.trial)))
                .map(miss -> "says that it is exact, but at dt = " + Numbers.exact(miss.trial.dt()) + " the mean of "
                        + miss.quantity + " on " + ladder.where() + " is off by " + Numbers.withError(miss.trial.bias())
                        + " standard deviations");
    }

    private static double errorsOff(Trial trial) {
        return Math.abs(trial.bias().value()) / trial.bias().standardError();
    }

    /** The bias that stays, in standard deviations of the observable. */
    static OptionalDouble of(List<Trial> all, boolean becomesAccurate, double limit) {
        // Chains too short for τ_int may not have forgotten their start, so they can clear a scheme but never convict
        // it.
        List<Trial> trials = all.stream()
                .filter(trial -> trial.efficiency().value() > 0 && trial.bias().standardError() > 0)
                .sorted(Comparator.comparingDouble(Trial::dt))
                .toList();
        boolean stays = (!becomesAccurate && staysAboveTheLimit(trials, limit))
                || IntStream.rangeClosed(4, trials.size()).anyMatch(count -> isAFloor(trials.subList(0, count)));
        return stays && !fallsAtASmallerStep(all, trials.get(0))
                ? OptionalDouble.of(trials.get(0).bias().value())
                : OptionalDouble.empty();
    }

    /** The bias is plain at the three smallest steps, and has not even fallen by a quarter over them. */
    private static boolean staysAboveTheLimit(List<Trial> trials, double limit) {
        List<Estimate> smallest = trials.stream().limit(3).map(Trial::bias).toList();
        return smallest.size() == 3
                && smallest.stream().allMatch(bias -> Math.abs(bias.value()) > limit + SURE * bias.standardError())
                && Math.abs(smallest.get(0).value())
                        > STILL_THERE * Math.abs(smallest.get(2).value());
    }

    /** The bias is the same at these steps within its noise, and is still there when extrapolated to a step of zero. */
    private static boolean isAFloor(List<Trial> trials) {
        double level = trials.stream()
                        .mapToDouble(trial -> weight(trial) * trial.bias().value())
                        .reduce(0, Double::sum)
                / trials.stream().mapToDouble(ProvenBias::weight).reduce(0, Double::sum);
        if (trials.get(trials.size() - 1).dt() < SPAN * trials.get(0).dt()
                || trials.stream()
                        .anyMatch(trial -> Math.abs(trial.bias().value() - level)
                                > 3 * trial.bias().standardError())) {
            return false;
        }
        Estimate left = atStepZero(trials);
        return Math.abs(left.value()) > (SURE - 1) * left.standardError();
    }

    /** Fits c + a h + b h², and gives c. A correct scheme's bias looks level where its terms in h and h² balance, but has c = 0. */
    private static Estimate atStepZero(List<Trial> trials) {
        double unit = trials.get(trials.size() - 1).dt();
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
        fit.setNoIntercept(true);
        fit.newSampleData(
                trials.stream()
                        .mapToDouble(
                                trial -> trial.bias().value() / trial.bias().standardError())
                        .toArray(),
                trials.stream()
                        .map(trial -> IntStream.rangeClosed(0, 2)
                                .mapToDouble(power -> StrictMath.pow(trial.dt() / unit, power)
                                        / trial.bias().standardError())
                                .toArray())
                        .toArray(double[][]::new));
        return new Estimate(
                fit.estimateRegressionParameters()[0], Math.sqrt(fit.estimateRegressionParametersVariance()[0][0]));
    }

    private static double weight(Trial trial) {
        return 1 / (trial.bias().standardError() * trial.bias().standardError());
    }

    private static boolean fallsAtASmallerStep(List<Trial> all, Trial last) {
        return all.stream()
                .anyMatch(trial -> trial.dt() < last.dt()
                        && Math.abs(trial.bias().value()) + 2 * trial.bias().standardError()
                                < STILL_THERE * Math.abs(last.bias().value()));
    }
}
