package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.standings.Comparison.OnTarget;
import ergobench.experiments.standings.Standing;
import ergobench.reports.check.Contest;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The methods on one target by one measure, the best first. Those that are wrong are left out. */
record Ranking(OnTarget target, Measure measure, List<Place> places) {
    /** {@code score} is the measure's yield for one call, and empty where the method has no figure. */
    record Place(Entry entry, Standing standing, Optional<Estimate> score) {
        String name() {
            return entry.name();
        }

        boolean beats(Place other) {
            return score.isPresent()
                    && other.score.isPresent()
                    && Contest.USUAL.isSurelyLess(other.score.get(), score.get());
        }
    }

    static Ranking of(OnTarget target, Measure measure, List<SchemeAssessment> all) {
        return sorted(
                target,
                measure,
                all.stream()
                        .filter(each -> target.converged() && each.isRanked())
                        .map(SchemeAssessment::entry)
                        .flatMap(entry -> entry.standings().stream()
                                .filter(standing -> standing.target().equals(target.name()))
                                .map(standing -> new Place(entry, standing, measure.yieldOf(standing)))));
    }

    /** The same settings, with an energy call charged like a gradient call. */
    Ranking withEnergies() {
        return sorted(
                target,
                measure,
                places.stream()
                        .map(place ->
                                new Place(place.entry, place.standing, measure.yieldWithEnergies(place.standing))));
    }

    Ranking among(Predicate<Entry> admitted) {
        return sorted(target, measure, places.stream().filter(place -> admitted.test(place.entry)));
    }

    private static Ranking sorted(OnTarget target, Measure measure, Stream<Place> places) {
        return new Ranking(
                target,
                measure,
                places.sorted(Comparator.comparingDouble(
                                place -> -place.score.map(Estimate::value).orElse(0.0)))
                        .toList());
    }

    /** The best place that it could have: one more than the number that surely beat it. */
    Optional<Long> rank(String name) {
        return find(name)
                .filter(place -> place.score.isPresent())
                .map(place -> 1 + scored().filter(other -> other.beats(place)).count());
    }

    String rankText(String name) {
        return rankText(name, "");
    }

    /** Its place by its figure, the {@code suffix}, and the places that the errors leave open, as in "3 of 8 (could be 1–4)". */
    String rankText(String name, String suffix) {
        Place own = find(name).filter(place -> place.score.isPresent()).orElse(null);
        if (own == null) {
            return Words.NOTHING;
        }
        long best = rank(name).orElseThrow();
        long worst = places.stream().filter(other -> mayMatch(other, own)).count();
        return (places.indexOf(own) + 1) + suffix + (best == worst ? "" : " (could be " + best + "–" + worst + ")");
    }

    /** Whether the first has a figure or a bound that is not surely worse than the figure of the second. */
    boolean mayMatch(Place rival, Place own) {
        return rival.score
                .or(() -> measure.yieldAtMost(rival.standing).map(most -> new Estimate(most, 0)))
                .filter(score -> !Contest.USUAL.isSurelyLess(score, own.score.orElseThrow()))
                .isPresent();
    }

    /** Whether it has the best figure. */
    boolean isLedBy(Place place) {
        return place.score.isPresent() && places.get(0).equals(place);
    }

    /** Whether its figure is not the best, but none surely beats it. */
    boolean tiesWithTheBest(Place place) {
        return !isLedBy(place) && rank(place.name()).equals(Optional.of(1L));
    }

    Optional<Place> find(String name) {
        return places.stream().filter(place -> place.name().equals(name)).findFirst();
    }

    /** The places that have a figure. */
    Stream<Place> scored() {
        return places.stream().filter(place -> place.score.isPresent());
    }
}
