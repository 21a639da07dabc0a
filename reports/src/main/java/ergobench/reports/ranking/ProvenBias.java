package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.standings.Ladder;
import ergobench.experiments.standings.Trial;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** Finds a bias of the stationary averages that smaller steps do not remove. */
final class ProvenBias {
    /** How many standard errors put a bias beyond doubt. */
    private static final double SURE = 6;

    /** A bias that keeps this share of its size has not fallen. */
    private static final double STILL_THERE = 0.75;

    /** A small bias must stay level while the step changes by this factor: 4, but for the rounding of steps. */
    private static final double SPAN = 3.9;

    private ProvenBias() {}

    /** The bias that stays, in standard deviations of the observable. */
    static OptionalDouble of(Ladder ladder, double limit) {
        // Chains too short for τ_int may not have forgotten their start, so they can clear a scheme but never convict
        // it.
        List<Trial> trials = ladder.trials().stream()
                .filter(trial -> trial.efficiency().value() > 0 && trial.bias().standardError() > 0)
                .sorted(Comparator.comparingDouble(Trial::dt))
                .toList();
        boolean stays = (!ladder.becomesAccurate() && staysAboveTheLimit(trials, limit))
                || IntStream.rangeClosed(4, trials.size()).anyMatch(count -> isAFloor(trials.subList(0, count)));
        return stays && !fallsAtASmallerStep(ladder, trials.get(0))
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

    private static boolean fallsAtASmallerStep(Ladder ladder, Trial last) {
        return ladder.trials().stream()
                .anyMatch(trial -> trial.dt() < last.dt()
                        && Math.abs(trial.bias().value()) + 2 * trial.bias().standardError()
                                < STILL_THERE * Math.abs(last.bias().value()));
    }
}
