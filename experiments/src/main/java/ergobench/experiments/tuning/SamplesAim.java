package ergobench.experiments.tuning;

import ergobench.core.api.Estimate;
import ergobench.experiments.part.Value;
import ergobench.experiments.standings.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Effective samples per call of the slowest quantity, among the settings at which no quantity's bias passes the {@code limit}. */
record SamplesAim(Landscape landscape, double limit) implements Aim {
    private static final int MOST_ROUNDS = 4;

    /** A winner's run is made long enough to measure each bias to this share of the limit, if the budget allows. */
    private static final double WANTED_ERROR = 1.0 / 6;

    /** They measure τ_int to 3%. */
    private static final double SAMPLES_WITH_NO_BIAS = 3e4;

    /** With an error beyond this share of the limit, noise could hide a bias that would forbid the step. */
    private static final double RESOLVED = 1.0 / 2;

    /** A bias grows as the first or the second power of the step. */
    private static final double ORDER_OF_A_BIAS = 1.5;

    /** An error this many times what the run's length implies comes from rare events, as when chains stick now and then. */
    private static final double ERRATIC = 2;

    private static final double RETREAT = 1.2;

    /** A step that is inaccurate is replaced by one whose bias should be this share of the limit. */
    private static final double AIMED_AGAIN = 0.9;

    @Override
    public Rating rate(Scoresheet scores) {
        return new Rating(
                1 / scores.callsOfTheSlowest(), scores.worstBias(limit).size() / limit);
    }

    @Override
    public boolean limitsTheBiasOf(List<Value> setting) {
        return !landscape.isExact(setting) && !landscape.adaptsItsStep(setting);
    }

    /** A long run overrules the search. A smaller step is tried if it diverges or is inaccurate, or if an exact sampler sticks now and then. */
    @Override
    public Optional<Confirmed> confirm(Peak peak, String noise) {
        Landscape.Allowance allowance = landscape.allowance();
        boolean hasABias = !landscape.isExact(peak.setting());
        double samples = hasABias ? 1 / StrictMath.pow(WANTED_ERROR * limit, 2) : SAMPLES_WITH_NO_BIAS;
        double wanted = samples / (peak.gain() * allowance.callsPerTrial());
        // Any other sampler has met its rare events in the runs that found its step stable, which cost less.
        double shortest = limitsTheBiasOf(peak.setting()) ? Terms.CONFIRMATION : allowance.longRun();
        double length = Math.max(shortest, Math.min(Terms.LONGEST_RUN, wanted));
        if (limitsTheBiasOf(peak.setting()) && isInaccurateBelow(peak, length / 2, noise)) {
            return Optional.empty();
        }
        double step = peak.step();
        List<Confirmed> accurate = new ArrayList<>();
        int rounds = landscape.adaptsItsStep(peak.setting()) ? 1 : MOST_ROUNDS;
        for (int round = 0; round < rounds; round++) {
            Optional<Scoresheet> scores = longRun(
                            Landscape.Probe.of(peak.setting(), step, length, noise + " " + round), peak.scores())
                    .filter(found -> !found.thrownFar());
            double retreat = RETREAT;
            if (scores.isPresent()) {
                // Once the noise is small, it needs no benefit of the doubt.
                Scoresheet.Suspect worst = isResolved(scores.get())
                        ? scores.get().worstResolvedBias()
                        : scores.get().worstBias(limit);
                if (worst.size() > limit + worst.bias().standardError() / 2) {
                    retreat = Math.min(2, StrictMath.pow(worst.size() / (AIMED_AGAIN * limit), 1 / ORDER_OF_A_BIAS));
                } else {
                    Confirmed found = confirmed(peak, step, scores.get(), length * allowance.callsPerTrial());
                    accurate.add(found);
                    if (!found.erratic()) {
                        break;
                    }
                    retreat = Math.sqrt(RETREAT);
                }
            }
            step = StepSearch.rounded(step / retreat);
        }
        return accurate.stream().max(Confirmed.BY_WHAT_IS_SURE);
    }

    /** It watches what the {@code earlier} run found slowest. If it finds something else slower itself, as with rare hops between wells, it is made again for that. */
    private Optional<Scoresheet> longRun(Landscape.Probe probe, Scoresheet earlier) {
        Optional<Scoresheet> scores =
                landscape.run(probe.like(earlier).toTheEnd(earlier.toWatch())).measured();
        return scores.flatMap(found -> found.hasASlowerOneThan(earlier.toWatch())
                ? landscape.run(probe.like(found).toTheEnd(found.toWatch())).measured()
                : scores);
    }

    /** A bias can cross zero on its way down, and a search is drawn to where its noise has hidden the hump before that. */
    private boolean isInaccurateBelow(Peak peak, double length, String noise) {
        double smaller = StepSearch.rounded(peak.step() / StepSearch.TO_THE_HUMP);
        return landscape
                .run(Landscape.Probe.of(peak.setting(), smaller, length, noise + " smaller")
                        .like(peak.scores()))
                .measured()
                .map(scores -> scores.worstBias(limit))
                .filter(worst -> worst.size() - worst.bias().standardError() > limit)
                .isPresent();
    }

    private boolean isResolved(Scoresheet scores) {
        return scores.largestErrorOfABias() <= RESOLVED * limit;
    }

    /** Chains that adapt differ among themselves, so their scatter shows nothing of the kind. */
    private boolean maySeldomStick(List<Value> setting) {
        return landscape.isExact(setting) && !landscape.adaptsItsStep(setting);
    }

    /** A chain with no rare events measures τ_int to about 5/√n, from n effective samples. */
    private static boolean isErratic(Scoresheet scores, double calls) {
        return scores.callsOfTheSlowestWatched()
                .map(cost -> cost.standardError() / cost.value() > ERRATIC * 5 * Math.sqrt(cost.value() / calls))
                .orElse(scores.longEnough());
    }

    private Confirmed confirmed(Peak peak, double step, Scoresheet scores, double calls) {
        Optional<Estimate> cost = scores.callsOfTheSlowestWatched();
        Estimate gain = Standing.inverse(cost.orElse(
                new Estimate(scores.callsOfTheSlowest(), scores.callsOfTheSlowest() * scores.roughError())));
        Optional<Standing.Doubt> doubt = Optional.empty();
        if (cost.isEmpty() || !scores.longEnough() || !landscape.allowance().canTellApart(gain.value())) {
            doubt = Optional.of(Standing.Doubt.TOO_SHORT);
        } else if (!landscape.isExact(peak.setting()) && !isResolved(scores)) {
            doubt = Optional.of(Standing.Doubt.BIAS_UNRESOLVED);
        }
        // Where the bias limits the step, its noise leaves the step unsure, and the gain is about proportional to that.
        double fromTheBias = peak.limit() == Peak.Limit.NOT_A_BIAS
                ? 0
                : scores.worstBias(limit).bias().standardError() / (ORDER_OF_A_BIAS * limit);
        return new Confirmed(
                        peak.setting(),
                        step,
                        gain,
                        doubt,
                        maySeldomStick(peak.setting()) && isErratic(scores, calls),
                        scores)
                .withAFurtherError(fromTheBias);
    }
}
