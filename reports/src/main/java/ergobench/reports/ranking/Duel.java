package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Contest;
import ergobench.reports.page.Part;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A candidate against the best of some baselines on one target, in words that say who won. */
record Duel(Result result, String text) {
    /** From the candidate's side. */
    enum Result {
        WINS("wins", Part.Tone.GOOD),
        TIES("ties", Part.Tone.UNSURE),
        LOSES("loses", Part.Tone.NOTABLE),
        UNDECIDED("is undecided", Part.Tone.UNSURE);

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
                    ranking.target().converged()
                            ? "it was left out, since it says that it does not suit this target"
                            : "the target's reference did not converge");
        }
        List<Ranking.Place> rivals = ranking.scored()
                .filter(other -> !other.entry().candidate() && isARival.test(other.entry()))
                .toList();
        if (rivals.isEmpty()) {
            return new Duel(Result.UNDECIDED, "no baseline has a figure here");
        }
        Ranking.Place rival = rivals.get(0);
        Optional<Optimum> own = place.get().standing().optimum(ranking.measure().goal);
        if (own.isEmpty()) {
            return withoutAFigure(ranking.measure(), place.get(), rival);
        }
        String behind = needs(place.get(), rival);
        List<Optimum> theirs = rivals.stream()
                .map(other -> other.standing().optimum(ranking.measure().goal).orElseThrow())
                .toList();
        Contest.Result result = Contest.USUAL.between(own.get(), theirs.get(0));
        Estimate score = place.get().score().orElseThrow();
        Optional<Ranking.Place> unmeasured = ranking.places().stream()
                .filter(other -> !other.entry().candidate() && isARival.test(other.entry()))
                .filter(other -> ranking.measure()
                        .yieldAtMost(other.standing())
                        .filter(most -> !Contest.USUAL.isSurelyLess(new Estimate(most, 0), score))
                        .isPresent())
                .findFirst();
        if (result == Contest.Result.WINS && unmeasured.isPresent()) {
            return new Duel(
                    Result.UNDECIDED,
                    behind + ", but " + unmeasured.get().name() + " has no figure, and may do as well");
        }
        // Once energy calls are charged, another baseline may be the best.
        boolean overtaken = result == Contest.Result.WINS
                && !theirs.stream().allMatch(other -> Contest.USUAL.isSurelyLessInAll(own.get(), other));
        return switch (overtaken ? Contest.Result.TURNS_ON_ENERGY_CALLS : result) {
            case WINS -> new Duel(Result.WINS, needs(rival, place.get()));
            case LOSES -> new Duel(Result.LOSES, behind);
            case TIES -> new Duel(Result.TIES, behind);
            case TURNS_ON_ENERGY_CALLS -> new Duel(Result.UNDECIDED, behind + ", but energy calls could change that");
            case LOSER_AT_AN_EDGE -> new Duel(Result.UNDECIDED, behind + ", but the loser is at an edge");
        };
    }

    private static Duel withoutAFigure(Measure measure, Ranking.Place place, Ranking.Place rival) {
        return new Duel(
                Result.UNDECIDED,
                place.name() + ": " + measure.lack(place.standing()) + "; " + rival.name()
                        + (measure == Measure.SAMPLES ? " gives " : " needs ")
                        + measure.show(rival.score().orElseThrow()));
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
