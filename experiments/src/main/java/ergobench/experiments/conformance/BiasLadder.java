package ergobench.experiments.conformance;

import ergobench.core.api.Estimate;
import ergobench.experiments.standings.Ladder;
import ergobench.experiments.standings.Trial;
import ergobench.experiments.tuning.EquilibriumTrial;
import ergobench.experiments.tuning.Pairing;
import ergobench.experiments.tuning.Rating;
import ergobench.experiments.tuning.StepSearch;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Tests a scheme's stationary averages: untuned, at steps a factor √2 apart, for as long as its bias still falls and a little beyond. */
final class BiasLadder {
    private static final int STRIDE = StepSearch.RUNGS_PER_HALVING / 2;
    private static final int STEPS_PAST_THE_FIRST_ACCURATE = 5;
    private static final int MOST_STEPS_WHILE_IT_GROWS = 8;
    private static final double CALLS = 4e6;

    /** In standard errors. */
    private static final double SURE = 4;

    /** Small steps get more calls, up to this many times, so that their chains are still long enough. */
    private static final double LONGEST = 8;

    private static final double SMALL_STEP = 0.01;
    private static final double SMALLEST_STEP = 1e-4;

    private BiasLadder() {}

    static Ladder of(Pairing pairing) {
        TreeMap<Integer, Trial> trials = new TreeMap<>();
        IntFunction<Rating> rate = rung -> {
            EquilibriumTrial trial = trialAt(pairing, rung);
            trials.put(rung, trial.trial());
            return trial.rating(pairing.allowedBias());
        };
        int finest = Math.min(pairing.finestRung(), StepSearch.rungAbove(SMALLEST_STEP));
        OptionalInt accurate = new StepSearch(rate, () -> true, pairing.coarsestRung(), finest)
                .firstScored(pairing.coarsestRung(), STRIDE);
        int last =
                accurate.orElse(trials.lastKey()) + (accurate.isPresent() ? STEPS_PAST_THE_FIRST_ACCURATE * STRIDE : 0);
        // The descent took long strides. The steps between them show whether the bias falls smoothly.
        for (int rung = Math.max(trials.firstKey(), last - 8 * STRIDE);
                rung <= Math.min(last, finest);
                rung += STRIDE) {
            trials.computeIfAbsent(rung, between -> trialAt(pairing, between).trial());
        }
        // The first accurate step may be one where the bias only crosses zero.
        for (int more = 0;
                more < MOST_STEPS_WHILE_IT_GROWS
                        && trials.lastKey() + STRIDE <= finest
                        && stillGrows(List.copyOf(trials.values()));
                more++) {
            int next = trials.lastKey() + STRIDE;
            trials.put(next, trialAt(pairing, next).trial());
        }
        List<Trial> descending = List.copyOf(trials.values());
        return new Ladder(pairing.targetName(), descending, endsAccurate(descending, pairing.allowedBias()));
    }

    private static EquilibriumTrial trialAt(Pairing pairing, int rung) {
        Pairing.Run run = pairing.at(pairing.untuned(), rung);

        double calls =
                CALLS * (pairing.followsTrajectories() ? 1 : Math.max(1, Math.min(LONGEST, SMALL_STEP / run.dt())));
        return EquilibriumTrial.run(pairing, run, calls, "ladder " + rung);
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
                accurate = accurate
                        ? size <= limit + SURE * trial.bias().standardError()
                        : size <= limit && trial.bias().standardError() <= limit / 2;
            }
        }
        return accurate;
    }
}
