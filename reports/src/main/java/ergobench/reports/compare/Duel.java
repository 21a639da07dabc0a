package ergobench.reports.compare;

import ergobench.core.api.Estimate;
import ergobench.experiments.comparison.Comparison.Entry;
import ergobench.experiments.comparison.Standing;
import ergobench.experiments.comparison.Trial;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Part;
import java.util.Optional;
import java.util.function.Predicate;

/** A candidate against the best of some baselines on one target, in words that say who won. */
record Duel(Result result, String text) {
    /** From the candidate's side. */
    enum Result {
        WINS("wins", Part.Tone.GOOD),
        TIES("ties", Part.Tone.UNSURE),
        LOSES("loses", Part.Tone.NOTABLE),
        UNDECIDED("cannot be compared", Part.Tone.UNSURE);

        final String verb;
        final Part.Tone tone;

        Result(String verb, Part.Tone tone) {
            this.verb = verb;
            this.tone = tone;
        }
    }

    static Duel of(Ranking ranking, String candidate, Predicate<Entry> isARival) {
        Optional<Ranking.Place> place = ranking.find(candidate);
        if (place.isEmpty()) {
            return new Duel(
                    Result.UNDECIDED,
                    ranking.target().converged() ? "it was not run here" : "the target's reference did not converge");
        }
        Optional<Ranking.Place> rival = ranking.scored()
                .filter(other -> !other.entry().candidate() && isARival.test(other.entry()))
                .findFirst();
        if (rival.isEmpty()) {
            return new Duel(Result.UNDECIDED, "no baseline has a figure here");
        }
        return place.get().score().isPresent()
                ? between(place.get(), rival.get())
                : withoutAFigure(ranking.measure(), place.get(), rival.get());
    }

    /** A run that stopped before it had cost what the rival needs has not lost, and nor has one that was too short to be measured. */
    private static Duel withoutAFigure(Measure measure, Ranking.Place place, Ranking.Place rival) {
        Estimate score = rival.score().orElseThrow();
        Standing.LowError lowError = place.standing().lowError();
        boolean stoppedEarly = measure == Measure.LOW_ERROR
                && lowError != null
                && !(lowError.atLeast() * (score.value() - 2 * score.standardError()) > 1);
        boolean tooShort = measure == Measure.SAMPLES
                && place.standing().trials().stream()
                        .anyMatch(trial -> trial.outcome() == Trial.Outcome.MEASURED
                                && !(trial.efficiency().value() > 0));
        return new Duel(
                stoppedEarly || tooShort ? Result.UNDECIDED : Result.LOSES,
                place.name() + ": " + measure.lack(place.standing()) + "; " + rival.name()
                        + (measure == Measure.SAMPLES ? " gives " : " needs ") + measure.show(score));
    }

    private static Duel between(Ranking.Place place, Ranking.Place rival) {
        if (place.beats(rival)) {
            return new Duel(Result.WINS, needs(rival, place));
        }
        return new Duel(rival.beats(place) ? Result.LOSES : Result.TIES, needs(place, rival));
    }

    private static String needs(Ranking.Place slower, Ranking.Place faster) {
        Estimate less = slower.score().orElseThrow();
        Estimate more = faster.score().orElseThrow();
        double ratio = more.value() / less.value();
        double error =
                ratio * StrictMath.hypot(less.standardError() / less.value(), more.standardError() / more.value());
        return slower.name() + " needs " + Numbers.withError(new Estimate(ratio, error))
                + " times the gradient calls of " + faster.name();
    }
}
