package ergobench.experiments.tuning;

import ergobench.core.api.Estimate;
import ergobench.core.simulation.BlockResult;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.standings.Trial;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Tunes a scheme on a target for effective samples per gradient call, among the settings whose bias is allowed. */
final class EfficiencySearch {
    /** How often a winner that turns out inaccurate is replaced by a smaller step. */
    private static final int MOST_CONFIRMATIONS = 4;

    /** The best step is known to about this share, from the gap between two rungs. */
    private static final double GAP_BETWEEN_RUNGS = 0.05;

    /** A winner whose second run leaves its efficiency more unsure than this gives way to the next best, if that does better. */
    private static final double UNSURE = 0.15;

    private static final int MOST_RUNNERS_UP = 2;

    /** A run that only looks for a divergence is this share of a trial. */
    private static final double STABILITY_RUN = 0.1;

    /** {@code trials} are those with the parameters of {@code point}, from the largest step down. */
    record Outcome(
            Optional<ParameterSearch.Point> point, Optional<Standing.Best> best, List<Trial> trials, int trialsUsed) {}

    private final TunedPairing tuned;
    private final double limit;
    private final Map<ParameterSearch.Point, EquilibriumTrial> trials = new LinkedHashMap<>();

    EfficiencySearch(TunedPairing tuned) {
        this.tuned = tuned;
        limit = tuned.pairing().allowedBias();
    }

    Outcome from(ParameterSearch.Point start) {
        ParameterSearch search = tuned.search(point -> trial(point).rating(limit));
        Optional<ParameterSearch.Point> winner = search.from(start);
        Optional<Standing.Best> best = winner.flatMap(this::confirm);
        // Where the search found nothing, a trial may have looked biased through noise alone.
        Predicate<EquilibriumTrial> eligible = best.isPresent()
                ? trial -> trial.rating(limit) instanceof Rating.Scored
                : trial -> !trial.missesTheLimit(limit, 3);
        for (ParameterSearch.Point other : runnersUp(winner, eligible)) {
            if (best.filter(found -> found.efficiency().standardError()
                            <= UNSURE * found.efficiency().value())
                    .isEmpty()) {
                Optional<Standing.Best> second = confirm(other);
                if (surelyAtLeast(second) > surelyAtLeast(best)) {
                    best = second;
                    winner = Optional.of(other);
                }
            }
        }
        winner.ifPresent(this::findWhereItDiverges);
        List<Integer> parameters = winner.orElse(start).indices();
        List<Trial> shown = trials.entrySet().stream()
                .filter(entry -> entry.getKey().indices().equals(parameters))
                .sorted(Comparator.comparingInt(entry -> entry.getKey().rung()))
                .map(entry -> entry.getValue().trial())
                .toList();
        return new Outcome(winner, best, shown, search.trialsUsed());
    }

    /** The next best settings. A winner may owe its place to luck: chains that get stuck once in a long while do so only in the longer run. */
    private List<ParameterSearch.Point> runnersUp(
            Optional<ParameterSearch.Point> winner, Predicate<EquilibriumTrial> eligible) {
        return trials.keySet().stream()
                .filter(point -> !winner.equals(Optional.of(point)) && eligible.test(trial(point)))
                .sorted(Comparator.comparingDouble(point -> -trial(point).roughEfficiency()))
                .limit(MOST_RUNNERS_UP)
                .toList();
    }

    private static double surelyAtLeast(Optional<Standing.Best> best) {
        return best.map(Standing.Best::efficiency)
                .map(found -> found.value() - 2 * found.standardError())
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private EquilibriumTrial trial(ParameterSearch.Point point) {
        return trials.computeIfAbsent(point, any -> run(point, 1, "search"));
    }

    private EquilibriumTrial run(ParameterSearch.Point point, double trialsWorth, String noise) {
        return EquilibriumTrial.run(
                tuned.pairing(), tuned.runAt(point), trialsWorth * (double) tuned.callsPerTrial(), noise);
    }

    /** The search favours lucky runs, so the winner is measured again on fresh noise. */
    private Optional<Standing.Best> confirm(ParameterSearch.Point winner) {
        ParameterSearch.Point point = winner;
        for (int round = 0;
                round < MOST_CONFIRMATIONS && point.rung() <= tuned.pairing().finestRung();
                round++) {
            // A bias can cross zero on its way down, so a smaller step must not contradict it.
            ParameterSearch.Point smaller = point.at(Math.min(tuned.pairing().finestRung(), point.rung() + 2));
            if (trial(smaller).missesTheLimit(limit, 4)) {
                point = point.at(smaller.rung() + 2);
                continue;
            }
            EquilibriumTrial again = run(point, Terms.CONFIRMATION, "again " + round);
            trials.put(point, again);
            if (!again.missesTheLimit(limit, 0)) {
                return asTheBest(point, again);
            }
            double excess = again.trial().outcome() == Trial.Outcome.MEASURED
                    ? Math.abs(again.trial().bias().value()) / limit
                    : 2;
            point = point.at(point.rung() + rungsToMend(excess));
        }
        return Optional.empty();
    }

    /** A bias falls about as the square of the step, and so by 1.4 from one rung to the next. {@code excess} is the bias over its limit. */
    private static int rungsToMend(double excess) {
        if (excess < 1.4) {
            return 1;
        }
        return excess < 3 ? 2 : StepSearch.RUNGS_PER_HALVING;
    }

    /** Empty if even the longer run is too short for τ_int, or leaves the bias unsure. */
    private Optional<Standing.Best> asTheBest(ParameterSearch.Point point, EquilibriumTrial again) {
        Estimate efficiency = again.trial().efficiency();
        Estimate bias = again.trial().bias();
        if (!(efficiency.value() > 0 && bias.standardError() <= limit)) {
            return Optional.empty();
        }
        // The efficiency is about proportional to the step. The best step is unsure by the gap between rungs and, where
        // the bias limits it, by the noise in that bias.
        EquilibriumTrial larger = trials.get(point.at(point.rung() - 1));
        double fromTheBias = larger != null && larger.rating(limit) instanceof Rating.Biased
                ? bias.standardError() / (2 * limit)
                : 0;
        double error = StrictMath.hypot(
                efficiency.standardError(), efficiency.value() * StrictMath.hypot(GAP_BETWEEN_RUNGS, fromTheBias));
        BlockResult result = again.result().orElseThrow();
        return Optional.of(new Standing.Best(
                tuned.describe(point, result),
                bias,
                new Estimate(efficiency.value(), error),
                result.measuredCost().growthWithEnergies()));
    }

    /** Short runs at ever larger steps, since a step that is inaccurate need not be unstable. */
    private void findWhereItDiverges(ParameterSearch.Point winner) {
        for (int rung = winner.rung() - 2; rung >= tuned.pairing().coarsestRung(); rung -= 2) {
            ParameterSearch.Point point = winner.at(rung);
            if (trials.computeIfAbsent(point, any -> run(point, STABILITY_RUN, "stability"))
                    .trial()
                    .isUnstable()) {
                return;
            }
        }
    }
}
