package ergobench.experiments.tuning;

import static java.util.Objects.requireNonNull;

import ergobench.core.kernel.Kernels;
import ergobench.core.simulation.BlockResult;
import ergobench.core.statistics.Autocorrelation;
import ergobench.core.statistics.ErrorCurve;
import ergobench.core.statistics.MedianError;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.study.Accuracy;
import ergobench.experiments.study.Method;
import ergobench.experiments.truth.Truth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Tunes a scheme on a target for the gradient calls to low error in its worst coordinate. That charges the bias by itself, so no limit is set on it. */
final class LowErrorSearch {
    /** A run lasts this many times the best score so far, unless that passes the calls of a trial. */
    private static final double LENGTH_OVER_SCORE = 2;

    private static final double BURN_IN_SHARE = 0.4;
    private static final int MOST_CONFIRMATIONS = 3;

    private final TunedPairing tuned;
    private final int chains;
    private final Map<ParameterSearch.Point, Double> scores = new HashMap<>();
    private double bestScore = Double.POSITIVE_INFINITY;

    LowErrorSearch(TunedPairing tuned) {
        this.tuned = tuned;
        // The median of one error is far noisier than that of the largest of many.
        int scored = tuned.pairing().truth.scoredMeans().size();
        int wanted = scored <= 2 ? 512 : scored < 20 ? 64 : 16;
        int dimension = tuned.pairing().model.coordinates().dimension();
        chains = Math.min(wanted, Math.max(16, Kernels.lanesFor(2048 / dimension)));
    }

    /** Empty if every setting diverges. */
    Optional<Standing.LowError> from(ParameterSearch.Point start) {
        ParameterSearch search = tuned.search(this::rate);
        return search.from(start).flatMap(winner -> confirm(winner, search.trialsUsed()));
    }

    private Rating rate(ParameterSearch.Point point) {
        double callsPerChain = Math.min((double) tuned.callsPerTrial() / chains, LENGTH_OVER_SCORE * bestScore);
        Optional<BlockResult> result = run(point, chains, callsPerChain, "search");
        if (result.isEmpty()) {
            return new Rating.Unusable();
        }
        double score = new MedianError(result.get().errors(), ErrorCurve::largest).roughScore();
        scores.put(point, score);
        bestScore = Math.min(bestScore, score);
        return new Rating.Scored(1 / score);
    }

    /** Empty if the scheme fails, or any chain diverges. */
    private Optional<BlockResult> run(ParameterSearch.Point point, int replicas, double callsPerChain, String noise) {
        Pairing pairing = tuned.pairing();
        Pairing.Run run = tuned.runAt(point);
        if (pairing.pilot(run).flaw().isPresent()) {
            return Optional.empty();
        }
        Pairing.Times times = pairing.times(run, callsPerChain, BURN_IN_SHARE);
        Truth truth = pairing.truth;
        Accuracy accuracy = new Accuracy(
                times.burnIn(),
                times.duration(),
                times.sampleEvery(),
                truth.scoredObservables(),
                truth.scoredMeans(),
                truth.scoredVariances());
        return pairing.evaluate(run, noise, replicas, Method.Runs.of(accuracy))
                .filter(result -> result.divergence() == null);
    }

    /**
     * On fresh noise, with more chains where the budget allows. A longer run may diverge, or show a bias that keeps the error
     * from getting low, and then a smaller step is tried.
     */
    private Optional<Standing.LowError> confirm(ParameterSearch.Point winner, int trialsUsed) {
        double calls = Terms.CONFIRMATION * (double) tuned.callsPerTrial();
        double wanted = (LENGTH_OVER_SCORE + 1) * requireNonNull(scores.get(winner));
        Optional<Standing.LowError> shown = Optional.empty();
        for (int round = 0;
                round < MOST_CONFIRMATIONS
                        && winner.rung() + round <= tuned.pairing().finestRung();
                round++, wanted *= 2) {
            ParameterSearch.Point point = winner.at(winner.rung() + round);
            int replicas = (int) Math.max(Autocorrelation.CHAINS_FOR_SCATTER, Math.min(4 * chains, calls / wanted));
            Optional<BlockResult> result = run(point, replicas, Math.min(wanted, calls / replicas), "again " + round);
            if (result.isPresent()) {
                Standing.LowError found = describe(point, result.get(), trialsUsed);
                if (found.calls() != null || wanted > calls / replicas) {
                    return Optional.of(found);
                }
                shown = shown.or(() -> Optional.of(found));
            }
        }
        return shown;
    }

    private Standing.LowError describe(ParameterSearch.Point point, BlockResult result, int trialsUsed) {
        MedianError.Score score = new MedianError(result.errors(), ErrorCurve::largest).score();
        double burnIn = (double) result.cost().minus(result.measuredCost()).calls()
                / result.errors().size();
        return new Standing.LowError(
                tuned.describe(point, result),
                score.calls().orElse(null),
                score.atLeast(),
                burnIn,
                result.measuredCost().growthWithEnergies(),
                trialsUsed);
    }
}
