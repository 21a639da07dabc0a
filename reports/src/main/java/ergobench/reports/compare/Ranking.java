package ergobench.reports.compare;

import ergobench.core.api.Estimate;
import ergobench.experiments.compare.Comparison.Entry;
import ergobench.experiments.compare.Comparison.Search;
import ergobench.experiments.compare.Comparison.Trial;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The correct entries on one target, by effective samples per gradient call at their own best steps. */
record Ranking(String target, List<Place> places) {
    /** Two efficiencies closer than this many combined errors are a tie. */
    private static final double APART = 2;

    /** An unstable step cannot blow angles up. It heats them, by this many standard deviations of U and more. */
    private static final double BIAS_OF_AN_UNSTABLE_STEP = 3;

    record Place(Entry entry, Search search) {
        Estimate efficiency() {
            Trial best = search.best();
            return best == null ? Estimate.UNKNOWN : best.efficiency();
        }

        boolean isRanked() {
            return search.best() != null;
        }

        boolean beats(Place other) {
            return efficiency().value() - other.efficiency().value()
                    > APART
                            * Math.hypot(
                                    efficiency().standardError(),
                                    other.efficiency().standardError());
        }

        /** The largest step tried that is below all that diverged. */
        String largestStableStep() {
            OptionalDouble diverged = search.trials().stream()
                    .filter(trial -> trial.diverged() || trial.bias().value() > BIAS_OF_AN_UNSTABLE_STEP)
                    .mapToDouble(Trial::dt)
                    .min();
            if (diverged.isEmpty()) {
                return "never diverged";
            }
            OptionalDouble stable = search.trials().stream()
                    .mapToDouble(Trial::dt)
                    .filter(dt -> dt < diverged.getAsDouble())
                    .max();
            return stable.isEmpty()
                    ? "always diverged"
                    : Numbers.brief(stable.getAsDouble(), 3) + " (not " + Numbers.brief(diverged.getAsDouble(), 3)
                            + ")";
        }
    }

    static List<Ranking> of(List<Entry> correct) {
        Map<String, List<Place>> byTarget = new LinkedHashMap<>();
        correct.forEach(entry -> entry.searches()
                .forEach(search -> byTarget.computeIfAbsent(search.target(), any -> new ArrayList<>())
                        .add(new Place(entry, search))));
        Comparator<Place> bestFirst = Comparator.comparingDouble(
                place -> place.isRanked() ? -place.efficiency().value() : 0);
        return byTarget.entrySet().stream()
                .map(target -> new Ranking(
                        target.getKey(),
                        target.getValue().stream().sorted(bestFirst).toList()))
                .toList();
    }

    /** One more than the number that surely beat it. */
    String rank(Place place) {
        boolean tie = places.stream()
                .anyMatch(other -> other.isRanked()
                        && !other.entry.name().equals(place.entry.name())
                        && !other.beats(place)
                        && !place.beats(other));
        return place.isRanked()
                ? (1 + places.stream().filter(other -> other.beats(place)).count()) + (tie ? " (tie)" : "")
                : "–";
    }

    Optional<Place> of(String name) {
        return places.stream().filter(place -> place.entry.name().equals(name)).findFirst();
    }

    Optional<Place> bestBaseline() {
        return places.stream().filter(place -> !place.entry.candidate()).findFirst();
    }

    /** Such as "wins, 1.52 ± 0.11 ×". */
    static String versus(Place place, Place other) {
        if (!place.isRanked() || !other.isRanked()) {
            return place.isRanked() ? "only this has an accurate step" : "no accurate step found";
        }
        Estimate a = place.efficiency();
        Estimate b = other.efficiency();
        double ratio = a.value() / b.value();
        return (place.beats(other) ? "wins, " : other.beats(place) ? "loses, " : "tie, ")
                + Numbers.withError(new Estimate(
                        ratio, ratio * Math.hypot(a.standardError() / a.value(), b.standardError() / b.value())))
                + " ×";
    }
}
