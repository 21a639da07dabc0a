package ergobench.reports.ranking;

import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Part;
import ergobench.reports.page.Part.Row;
import ergobench.reports.page.Part.Table;
import ergobench.reports.page.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the report opens on: where each candidate wins, where it loses, against whom and by how much. */
record PlainAnswer(Findings findings) {
    /** A web page shows a longer table only on request, since its picture says the same. */
    private static final int MOST_OPEN_ROWS = 3;

    /** The line that sums up each candidate. */
    List<Part> opening() {
        return findings.candidates().stream()
                .flatMap(candidate -> candidate.isRanked()
                        ? new Overview(findings).sentence(candidate.name(), Measure.SAMPLES).stream()
                        : Stream.of(candidate.name() + " is not ranked, because it is wrong."))
                .<Part>map(Part.Paragraph::new)
                .toList();
    }

    List<Part> details() {
        List<Part> parts = new ArrayList<>();
        findings.candidates().stream()
                .filter(SchemeAssessment::isRanked)
                .forEach(candidate -> parts.addAll(about(candidate)));
        findings.comparison().targets().stream()
                .filter(target -> !target.converged())
                .forEach(target -> parts.add(
                        new Part.Paragraph("There is no ranking on " + target.name() + ". " + target.reference())));
        parts.add(new Part.Subheading("Correctness and order"));
        parts.addAll(OrderTable.of(findings.all()));
        Procedure.storedResults(findings).ifPresent(note -> parts.add(new Part.Paragraph(note)));
        return parts;
    }

    private List<Part> about(SchemeAssessment candidate) {
        String name = candidate.name();
        List<Part> parts = new ArrayList<>(List.of(new Part.Subheading(name + " at equal cost")));
        List<String> summary = new ArrayList<>();
        new Overview(findings).sentence(name, Measure.LOW_ERROR).ifPresent(summary::add);
        List<Part> tables = new ArrayList<>();
        for (Measure measure : findings.measures()) {
            summary.add("By " + measure.title() + ", against the baselines, " + outcomes(name, measure, any -> true));
            tables.add(table(name, measure, "By " + measure.title(), any -> true));
        }
        String dynamics = candidate.entry().dynamics();
        Predicate<Entry> alike = entry -> entry.dynamics().equals(dynamics);
        if (findings.all().stream().anyMatch(other -> !other.entry().candidate() && alike.test(other.entry()))) {
            summary.add("Against the baselines for the same dynamics (" + dynamics + "), by effective samples, "
                    + outcomes(name, Measure.SAMPLES, alike));
            tables.add(
                    table(name, Measure.SAMPLES, "By effective samples, within the " + dynamics + " dynamics", alike));
        }
        candidate
                .stabilityLimit()
                .ifPresent(limit -> summary.add(
                        Double.isInfinite(limit)
                                ? Prose.of("ranking.always-stable")
                                : Prose.of("ranking.stable-below", Numbers.exact(limit))));
        edges(candidate.entry()).ifPresent(summary::add);
        parts.add(new Part.Bullets(summary));
        parts.addAll(tables);
        return parts;
    }

    /** Such as "x wins on a and b; it loses on c." */
    private String outcomes(String name, Measure measure, Predicate<Entry> rivals) {
        List<Ranking> rankings = findings.rankings(measure);
        List<String> clauses = new ArrayList<>();
        for (Duel.Result result : Duel.Result.values()) {
            List<String> targets = rankings.stream()
                    .filter(ranking -> Duel.of(ranking, name, rivals).result() == result)
                    .map(ranking -> ranking.target().name())
                    .toList();
            if (!targets.isEmpty()) {
                clauses.add(result.verb + " on "
                        + (targets.size() > 2 && targets.size() == rankings.size()
                                ? "all " + targets.size() + " targets"
                                : Words.list(targets)));
            }
        }
        return name + " " + (clauses.isEmpty() ? "was run on no target" : String.join("; it ", clauses)) + ".";
    }

    private Table table(String name, Measure measure, String heading, Predicate<Entry> rivals) {
        List<Row> rows = new ArrayList<>();
        for (Ranking ranking : findings.rankings(measure)) {
            Duel duel = Duel.of(ranking, name, rivals);
            Ranking field = ranking.among(entry -> entry.name().equals(name) || rivals.test(entry));
            rows.add(Row.of(
                            ranking.target().name(),
                            field.rankText(name, " of " + field.places().size()),
                            Words.of(duel.result()),
                            duel.text())
                    .toned(2, duel.result().tone));
        }
        return new Table(
                List.of("Target", "Rank", "Result", heading),
                rows,
                rows.size() > MOST_OPEN_ROWS ? heading + ", on each target" : null);
    }

    private Optional<String> edges(Entry entry) {
        List<String> edges = new ArrayList<>();
        for (Standing standing : entry.standings()) {
            List<String> keys = findings.measures().stream()
                    .flatMap(measure -> measure.setting(standing).stream())
                    .flatMap(setting -> setting.atTheEdge().stream())
                    .distinct()
                    .toList();
            if (!keys.isEmpty()) {
                edges.add(standing.target() + " (" + String.join(", ", keys) + ")");
            }
        }
        return edges.isEmpty()
                ? Optional.empty()
                : Optional.of("A best value lies at the edge of its range on " + Words.list(edges)
                        + ", so a wider range might do better.");
    }
}
