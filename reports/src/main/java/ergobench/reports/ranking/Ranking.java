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

    /** One more than the number that surely beat it. */
    Optional<Long> rank(String name) {
        return find(name)
                .filter(place -> place.score.isPresent())
                .map(place -> 1 + scored().filter(other -> other.beats(place)).count());
    }

    String rankText(String name) {
        boolean tie = find(name)
                .filter(place -> scored().anyMatch(
                                other -> !other.name().equals(name) && !other.beats(place) && !place.beats(other)))
                .isPresent();
        return rank(name).map(rank -> rank + (tie ? " (tie)" : "")).orElse(Words.NOTHING);
    }

    Optional<Place> find(String name) {
        return places.stream().filter(place -> place.name().equals(name)).findFirst();
    }

    /** The places that have a figure. */
    Stream<Place> scored() {
        return places.stream().filter(place -> place.score.isPresent());
    }
}
