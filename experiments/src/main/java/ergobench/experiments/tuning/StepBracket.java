package ergobench.experiments.tuning;

import ergobench.experiments.part.Value;
import ergobench.experiments.standings.Trial;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;

/**
 * Finds the best step at one setting. A step counts only if every smaller one that was tried is accurate too, since a bias can cross zero on its way.
 * So the best step is bracketed from below. Where the bias limits it, it is read off between the two ends of the bracket.
 *
 * <p>An exact sampler has no bias. Where its means are off, its chains have missed part of the target, and if no smaller step mends that, larger ones are tried.
 */
final class StepBracket {
    private static final int MOST_TRIALS = 24;
    private static final double LARGEST_STEP = 1e4;

    /** The first trial lies this far below the guess. */
    private static final double CAUTION = 1.15;

    /** A step is read off where the bias is this share of the limit, so that a second run finds it accurate too. */
    private static final double AIMED_EXCESS = 0.97;

    /** Beyond this many times the limit, the bias is too far from a straight line to be read off. */
    private static final double FAR_BEYOND = 4;

    /** A gain that has fallen to this share of the best, noise apart, has passed its peak. */
    private static final double FALLEN = 0.95;

    /**
     * How closely to look.
     *
     * @param stride the factor from one step to the next
     * @param precision the factor to which the edge of stability is found
     */
    record Care(double stride, double precision) {}

    private record Rung(double step, Scoresheet scores, Aim.Rating rating) {
        double gain() {
            return rating.gain();
        }

        boolean isAccurate() {
            return rating.excess() <= 1;
        }
    }

    private final DoubleFunction<Attempt> trial;
    private final Aim aim;
    private final Care care;
    private final boolean exact;

    /** Empty where the run could not be measured. */
    private final NavigableMap<Double, Optional<Rung>> rungs = new TreeMap<>();

    StepBracket(DoubleFunction<Attempt> trial, Aim aim, Care care, boolean exact) {
        this.trial = trial;
        this.aim = aim;
        this.care = care;
        this.exact = exact;
    }

    /** Less care is taken over a setting that cannot reach the gain {@code toBeat}. Empty if no step is accurate. */
    Optional<Peak> from(List<Value> setting, double guess, double toBeat) {
        OptionalDouble next = OptionalDouble.of(guess / Math.min(CAUTION, care.stride));
        while (next.isPresent() && rungs.size() < MOST_TRIALS) {
            double step = StepSearch.rounded(next.getAsDouble());
            Attempt attempt = trial.apply(step);
            if (attempt.outcome() == Trial.Outcome.TOO_COSTLY) {
                // A smaller step would only make a transition dearer.
                next = rungs.isEmpty() && step < LARGEST_STEP ? OptionalDouble.of(2 * step) : OptionalDouble.empty();
                continue;
            }
            rungs.put(step, attempt.measured().map(scores -> new Rung(step, scores, aim.rate(scores))));
            next = nextStep(toBeat);
            if (next.isEmpty() || rungs.containsKey(StepSearch.rounded(next.getAsDouble()))) {
                next = largerStepForAnExactSampler();
            }
        }
        return rungs.isEmpty() ? Optional.empty() : best().map(best -> peak(setting, best));
    }

    private OptionalDouble nextStep(double toBeat) {
        Optional<Rung> found = best();
        if (found.isEmpty()) {
            return OptionalDouble.of(
                    rungs.firstKey() / retreatFrom(rungs.firstEntry().getValue()));
        }
        Rung best = found.get();
        List<Rung> accurate = accurate();
        Rung top = accurate.get(accurate.size() - 1);
        if (top.step == rungs.lastKey() && top.step < LARGEST_STEP && !hasFallen(top, best)) {
            return OptionalDouble.of(top.step * care.stride);
        }
        Optional<Rung> above = rungAbove(best);
        boolean rises = above.filter(larger -> larger.gain() > best.gain()).isPresent();
        if (best.step == rungs.firstKey() && !rises) {
            return OptionalDouble.of(best.step / care.stride);
        }
        Double end = rungs.higherKey(best.step);
        if (end != null && best.equals(top)) {
            double gap = end / best.step;
            double wanted = canBeReadOff(best) ? 1.01 * care.stride : care.precision;
            if (gap > wanted && gap * best.gain() > toBeat) {
                return OptionalDouble.of(Math.sqrt(end * best.step));
            }
        }
        Peak peak = peak(List.of(), best);
        boolean humpUnseen = rungs.firstKey() > CAUTION * peak.step() / StepSearch.TO_THE_HUMP;
        return humpUnseen && peak.gain() > toBeat
                ? OptionalDouble.of(peak.step() / StepSearch.TO_THE_HUMP)
                : OptionalDouble.empty();
    }

    /** Until one is accurate and long enough, or the chains are stuck. */
    private OptionalDouble largerStepForAnExactSampler() {
        return exact
                        && firstSound().isEmpty()
                        && rungs.lastEntry().getValue().isPresent()
                        && rungs.lastKey() < LARGEST_STEP
                ? OptionalDouble.of(2 * rungs.lastKey())
                : OptionalDouble.empty();
    }

    /** A bias falls about as the square of the step. Each failure in a row makes the next retreat longer. */
    private double retreatFrom(Optional<Rung> failed) {
        double byBias = failed.map(rung -> Math.sqrt(rung.rating.excess())).orElse(care.stride);
        return Math.min(4, Math.max(byBias, StrictMath.pow(care.stride, (rungs.size() + 1) / 2.0)));
    }

    private static boolean hasFallen(Rung rung, Rung best) {
        return best.scores.longEnough() && rung.gain() * (1 + best.scores.roughError()) < FALLEN * best.gain();
    }

    /** From the smallest step up to the first that is not. For an exact sampler they begin at the first sound one, if there is any. */
    private List<Rung> accurate() {
        double from = firstSound().filter(rung -> exact).map(Rung::step).orElse(rungs.firstKey());
        return rungs.tailMap(from).values().stream()
                .takeWhile(rung -> rung.filter(Rung::isAccurate).isPresent())
                .flatMap(Optional::stream)
                .toList();
    }

    /** The smallest step that is accurate in chains that were long enough to tell. */
    private Optional<Rung> firstSound() {
        return rungs.values().stream()
                .flatMap(Optional::stream)
                .filter(rung -> rung.isAccurate() && rung.scores.longEnough())
                .findFirst();
    }

    /** Among chains that were all too short, the gain says nothing, and the largest step is the likeliest. */
    private Optional<Rung> best() {
        List<Rung> accurate = accurate();
        boolean anyLongEnough = accurate.stream().anyMatch(rung -> rung.scores.longEnough());
        return accurate.stream()
                .max(Comparator.<Rung>comparingDouble(anyLongEnough ? Rung::gain : Rung::step)
                        .thenComparingDouble(Rung::step));
    }

    private Optional<Rung> rungAbove(Rung rung) {
        return Optional.ofNullable(rungs.higherEntry(rung.step)).flatMap(Map.Entry::getValue);
    }

    private boolean canBeReadOff(Rung best) {
        return rungAbove(best)
                .filter(above ->
                        above.gain() > best.gain() && above.rating.excess() > 1 && above.rating.excess() < FAR_BEYOND)
                .isPresent();
    }

    private Peak peak(List<Value> setting, Rung best) {
        Peak.Limit limit = rungAbove(best)
                .filter(above -> above.rating.excess() > Peak.Limit.SHOWN_FROM)
                .map(above -> Peak.Limit.shownBy(above.scores))
                .orElse(Peak.Limit.NOT_A_BIAS);
        if (!canBeReadOff(best)) {
            return new Peak(setting, best.step, best.gain(), best.scores, limit);
        }
        Rung above = rungAbove(best).orElseThrow();
        double share =
                Math.max(0, AIMED_EXCESS - best.rating.excess()) / (above.rating.excess() - best.rating.excess());
        return new Peak(
                setting,
                StepSearch.rounded(best.step * StrictMath.pow(above.step / best.step, share)),
                best.gain() * StrictMath.pow(above.gain() / best.gain(), share),
                best.scores,
                limit);
    }
}
