package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Contest;
import ergobench.reports.page.Part;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A candidate against some baselines on one target, in words that say who won. It loses if any beats it, and wins if it beats all. */
record Duel(Result result, String text) {
    /** From the candidate's side. */
    enum Result {
        WINS("wins", Part.Tone.STRONG),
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
        Ranking.Place own = place.get();
        if (own.score().isEmpty()) {
            return withoutAFigure(ranking.measure(), own, rivals.get(0));
        }
        // The best figure may be a noisy one, and with energy calls another may be the best. So it meets every rival.
        Duel worst = rivals.stream()
                .map(rival -> new Meeting(
                        own, rival, Contest.USUAL.between(optimumOf(own, ranking), optimumOf(rival, ranking))))
                .min(Meeting.WORST_FIRST)
                .orElseThrow()
                .inWords();
        Optional<Ranking.Place> unmeasured = ranking.places().stream()
                .filter(other -> !other.entry().candidate() && isARival.test(other.entry()))
                .filter(other -> other.score().isEmpty() && ranking.mayMatch(other, own))
                .findFirst();
        if (worst.result == Result.WINS && unmeasured.isPresent()) {
            return new Duel(
                    Result.UNDECIDED,
                    needs(own, rivals.get(0)) + ", but " + unmeasured.get().name()
                            + " has no figure, and may do as well");
        }
        return worst;
    }

    private record Meeting(Ranking.Place own, Ranking.Place rival, Contest.Result result) {
        /** For the candidate: a loss, then any other sure lead of a rival, then whatever keeps it from winning. */
        static final Comparator<Meeting> WORST_FIRST = Comparator.<Meeting, Boolean>comparing(
                        each -> each.result != Contest.Result.LOSES)
                .thenComparing(each -> !each.isSurelyBehind())
                .thenComparing(each -> each.result == Contest.Result.WINS)
                .thenComparingDouble(each -> -each.rival.score().orElseThrow().value());

        private boolean isSurelyBehind() {
            return Contest.USUAL.isSurelyLess(
                    own.score().orElseThrow(), rival.score().orElseThrow());
        }

        Duel inWords() {
            String behind = needs(own, rival);
            return switch (result) {
                case WINS -> new Duel(Result.WINS, needs(rival, own));
                case LOSES -> new Duel(Result.LOSES, behind);
                case TIES -> new Duel(Result.TIES, behind);
                case TURNS_ON_ENERGY_CALLS ->
                    new Duel(Result.UNDECIDED, behind + ", but energy calls could change that");
                case LOSER_AT_AN_EDGE -> new Duel(Result.UNDECIDED, behind + ", but the loser is at an edge");
            };
        }
    }

    private static Optimum optimumOf(Ranking.Place place, Ranking ranking) {
        return place.standing().optimum(ranking.measure().goal).orElseThrow();
    }

    private static Duel withoutAFigure(Measure measure, Ranking.Place place, Ranking.Place rival) {
        return new Duel(
                Result.UNDECIDED,
                place.name() + ": " + measure.lack(place.standing()) + "; " + rival.name()
                        + (measure == Measure.SAMPLES ? " gives " : " needs ")
                        + measure.show(rival.score().orElseThrow()));
    }

    private static String needs(Ranking.Place slower, Ranking.Place faster) {
        Estimate ratio =
                Contest.ratio(faster.score().orElseThrow(), slower.score().orElseThrow());
        return slower.name() + " needs " + Numbers.withError(ratio) + " times the calls of " + faster.name();
    }
}
