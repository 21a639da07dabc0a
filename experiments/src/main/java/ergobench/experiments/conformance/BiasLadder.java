package ergobench.experiments.conformance;

import ergobench.core.api.Estimate;
import ergobench.core.api.Sampler;
import ergobench.experiments.standings.Ladder;
import ergobench.experiments.standings.Trial;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.truth.SkewedTarget;
import ergobench.experiments.truth.Truth;
import ergobench.experiments.tuning.Attempt;
import ergobench.experiments.tuning.Pairing;
import ergobench.experiments.tuning.Scoresheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tests a scheme's stationary averages: untuned, at steps a factor √2 apart, for as long as its bias still falls and a little beyond. */
record BiasLadder(Pairing pairing, double limit) {
    private static final double LARGEST_STEP = 16;
    private static final double SMALLEST_STEP = 1e-4;
    private static final int STEPS_PAST_THE_FIRST_ACCURATE = 5;
    private static final int MOST_STEPS_WHILE_IT_GROWS = 8;

    /** In one or two variables. More get fewer. */
    private static final double CALLS = 4e6;

    /** In standard deviations. */
    private static final double HOPELESS_BIAS = 2;

    /** In standard errors. */
    private static final double SURE = 4;

    /** Small steps get more calls, up to this many times, so that their chains are still long enough. */
    private static final double LONGEST = 8;

    private static final double SMALL_STEP = 0.01;

    /** At larger steps, chains with a Metropolis test get stuck, which looks like a bias that stays. */
    private static final double LARGEST_STEP_TO_GIVE_UP = 1.0 / 16;

    /** The descent gives up after the bias has stayed, over this many steps, above this share of what it was. */
    private static final int STEPS_TO_FALL = 6;

    private static final double STILL_THERE = 0.75;

    /** A bias larger than this many times the limit can stay level for a while, as when a drift is cut off. It gets twice the steps. */
    private static final double FAR_BEYOND = 25;

    Ladder measure(TestTarget test, Sampler sampler, boolean followsTrajectories, Optional<String> withValues) {
        List<Attempt> attempts = new ArrayList<>();
        List<Trial> trials = new ArrayList<>();
        Optional<Scoresheet> nearby = Optional.empty();
        for (int rung = 0; rung == 0 || (!sampler.adaptsItsStep() && goesOn(trials)); rung++) {
            double step = sampler.adaptsItsStep() ? 1 : Numbers.round(LARGEST_STEP * StrictMath.pow(2, -rung / 2.0), 3);
            double calls = CALLS
                    / Math.max(1, pairing.truth().centres().size() / 2.0)
                    * (followsTrajectories ? 1 : Math.max(1, Math.min(LONGEST, SMALL_STEP / step)));
            Attempt attempt = isFarOff(step)
                    ? new Attempt(step, Trial.Outcome.FAR_OFF, null)
                    : pairing.runUntuned(step, calls, nearby);
            nearby = attempt.measured().filter(Scoresheet::longEnough);
            attempts.add(attempt);
            trials.add(attempt.asATrial(limit));
        }
        List<Truth.Known> quantities = pairing.truth().quantities();
        List<Ladder.OfAQuantity> ofEach = IntStream.range(0, quantities.size())
                .mapToObj(i -> new Ladder.OfAQuantity(quantities.get(i).name(), trialsOf(i, attempts)))
                .toList();
        return new Ladder(
                test.target().name(),
                trials,
                endsAccurate(trials, limit),
                ofEach,
                sampler.isExact() && !test.hasANarrowRegion(),
                sampler.adaptsItsStep()
                        && pairing.knobs().isEmpty()
                        && test.target().equals(SkewedTarget.TARGET),
                withValues.orElse(null));
    }

    /** A large step that a short run already shows to be hopeless needs no long one. */
    private boolean isFarOff(double step) {
        return step > LARGEST_STEP_TO_GIVE_UP
                && Math.abs(pairing.runUntuned(step, CALLS / 100, Optional.empty())
                                .asATrial(limit)
                                .bias()
                                .value())
                        > HOPELESS_BIAS;
    }

    private List<Trial> trialsOf(int quantity, List<Attempt> attempts) {
        return attempts.stream()
                .flatMap(attempt -> attempt
                        .measured()
                        .map(scores -> new Trial(
                                attempt.step(),
                                attempt.outcome(),
                                scores.biases().get(quantity),
                                attempt.asATrial(limit).efficiency()))
                        .stream())
                .toList();
    }

    /** The first accurate step may be one where the bias only crosses zero, so the descent goes on while the bias grows again. */
    private boolean goesOn(List<Trial> descending) {
        Trial last = descending.get(descending.size() - 1);
        long sinceAccurate = descending.stream()
                .dropWhile(trial -> !isAccurate(trial, limit))
                .count();
        if (last.dt() <= SMALLEST_STEP || hasBecomeTooSlow(descending)) {
            return false;
        }
        if (sinceAccurate == 0) {
            return !hasStoppedFalling(descending);
        }
        return sinceAccurate <= STEPS_PAST_THE_FIRST_ACCURATE
                || (sinceAccurate <= STEPS_PAST_THE_FIRST_ACCURATE + MOST_STEPS_WHILE_IT_GROWS
                        && stillGrows(descending));
    }

    /** Chains that were long enough at a larger step, and now twice were not, will not be at a smaller one. */
    private static boolean hasBecomeTooSlow(List<Trial> descending) {
        return descending.stream().anyMatch(trial -> trial.efficiency().value() > 0)
                && descending.stream()
                        .skip(Math.max(0, descending.size() - 2))
                        .noneMatch(trial -> trial.dt() > LARGEST_STEP_TO_GIVE_UP
                                || trial.efficiency().value() > 0);
    }

    private static boolean isAccurate(Trial trial, double limit) {
        return trial.efficiency().value() > 0
                && Math.abs(trial.bias().value()) <= limit
                && trial.bias().standardError() <= limit / 2;
    }

    private boolean hasStoppedFalling(List<Trial> descending) {
        Trial last = descending.get(descending.size() - 1);
        double size = Math.abs(last.bias().value());
        int earlier = descending.size() - 1 - (size < FAR_BEYOND * limit ? STEPS_TO_FALL : 2 * STEPS_TO_FALL);
        return last.dt() <= LARGEST_STEP_TO_GIVE_UP
                && earlier >= 0
                && last.efficiency().value() > 0
                && size > limit + SURE * last.bias().standardError()
                && size > STILL_THERE * Math.abs(descending.get(earlier).bias().value());
    }

    /** Whether the last bias stands clear of its noise, and is larger than the one at twice the step. */
    private static boolean stillGrows(List<Trial> descending) {
        Estimate last = descending.get(descending.size() - 1).bias();
        Estimate earlier = descending.get(Math.max(0, descending.size() - 3)).bias();
        return Math.abs(last.value()) > SURE * last.standardError()
                && Math.abs(last.value()) > Math.abs(earlier.value());
    }

    /** Whether some step is accurate, and no smaller one is surely not. */
    static boolean endsAccurate(List<Trial> descending, double limit) {
        boolean accurate = false;
        for (Trial trial : descending) {
            double size = Math.abs(trial.bias().value());
            if (trial.efficiency().value() > 0) {
                accurate = accurate ? size <= limit + SURE * trial.bias().standardError() : isAccurate(trial, limit);
            }
        }
        return accurate;
    }
}
