package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.standings.Comparison.OnTarget;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Trace;
import ergobench.reports.figure.Style;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Chooses the methods that a panel shows, and draws each alike in every figure of every comparison. */
record Traces(Findings findings) {
    private static final int MOST_RIVALS = 3;

    private static final Map<String, Style> OF_THE_BASELINES = Map.ofEntries(
            Map.entry("heun", Style.BLACK_CROSS),
            Map.entry("euler-maruyama", Style.GREY_WEDGE),
            Map.entry("leimkuhler-matthews", Style.PURPLE_DIAMOND),
            Map.entry("shark", Style.TEAL_WEDGE),
            Map.entry("split", Style.ORANGE_SQUARE),
            Map.entry("BAOAB", Style.GREEN_TRIANGLE),
            Map.entry("hmc-leapfrog", Style.BLUE_DOT),
            Map.entry("hmc-omelyan", Style.SLATE_BOW),
            Map.entry("hmc-bcss3", Style.OLIVE_TRIANGLE),
            Map.entry("mala", Style.BROWN_PLUS),
            Map.entry("nuts", Style.NAVY_DIAMOND),
            Map.entry("mclmc", Style.PINK_SQUARE),
            Map.entry("mams", Style.FOREST_HOURGLASS));

    /** For all other methods, in their order. */
    private static final List<Style> SPARE =
            List.of(Style.RED_CIRCLE, Style.INDIGO_ARROW, Style.MAROON_STAR, Style.RUST_ARROW);

    Style styleOf(Entry entry) {
        List<String> others = findings.all().stream()
                .map(SchemeAssessment::name)
                .filter(name -> !OF_THE_BASELINES.containsKey(name))
                .toList();
        return Optional.ofNullable(OF_THE_BASELINES.get(entry.name()))
                .orElseGet(() -> SPARE.get(others.indexOf(entry.name()) % SPARE.size()));
    }

    /**
     * The candidates, and the baselines whose effective samples on these targets are nearest to a candidate's. On one target the best is drawn too.
     * A method with no point to draw gets no trace, and there are none at all unless a candidate has one.
     */
    List<Trace> nearestOn(List<OnTarget> targets, Function<Entry, List<OnCurve>> points) {
        Function<Entry, Trace> traceOf = entry -> new Trace(
                label(entry),
                styleOf(entry),
                Form.MEASURED,
                points.apply(entry).stream()
                        .filter(point -> Double.isFinite(point.at() + point.value()))
                        .toList());
        List<Entry> drawable = findings.comparison().entries().stream()
                .filter(entry -> !traceOf.apply(entry).points().isEmpty())
                .toList();
        List<Entry> candidates = drawable.stream().filter(Entry::candidate).toList();
        List<Ranking> rankings = targets.stream()
                .map(target -> findings.ranking(target, Measure.SAMPLES))
                .toList();
        Stream<Entry> rivals = drawable.stream()
                .filter(entry -> !entry.candidate())
                .sorted(Comparator.comparingDouble(rival -> candidates.stream()
                        .mapToDouble(candidate -> distance(candidate, rival, rankings))
                        .min()
                        .orElseThrow()))
                .limit(MOST_RIVALS);
        Stream<Entry> best = rankings.size() == 1
                ? rankings.get(0).scored().limit(1).map(Ranking.Place::entry).filter(drawable::contains)
                : Stream.empty();
        return candidates.isEmpty()
                ? List.of()
                : Stream.of(candidates.stream(), rivals, best)
                        .flatMap(some -> some)
                        .distinct()
                        .map(traceOf)
                        .toList();
    }

    /** The mean square of the logarithm of their ratio, where both have a figure. */
    private static double distance(Entry a, Entry b, List<Ranking> rankings) {
        double sum = 0;
        int count = 0;
        for (Ranking ranking : rankings) {
            Optional<Estimate> first = ranking.find(a.name()).flatMap(Ranking.Place::score);
            Optional<Estimate> second = ranking.find(b.name()).flatMap(Ranking.Place::score);
            if (first.isPresent() && second.isPresent()) {
                sum += StrictMath.pow(
                        StrictMath.log(first.get().value() / second.get().value()), 2);
                count++;
            }
        }
        return count == 0 ? Double.POSITIVE_INFINITY : sum / count;
    }

    private static String label(Entry entry) {
        return entry.name().startsWith(entry.dynamics()) ? entry.name() : entry.name() + " (" + entry.dynamics() + ")";
    }
}
