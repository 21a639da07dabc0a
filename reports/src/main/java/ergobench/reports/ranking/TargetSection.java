package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.standings.Comparison.OnTarget;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Part;
import ergobench.reports.page.Part.Row;
import ergobench.reports.page.Part.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rankings on one target. */
record TargetSection(Findings findings, OnTarget target) {
    List<Part> parts() {
        List<Part> parts = new ArrayList<>(List.of(new Part.Paragraph(introduction())));
        if (!target.converged()) {
            return parts;
        }
        for (Measure measure : findings.measures()) {
            Ranking ranking = findings.ranking(target, measure);
            parts.add(new Part.Subheading("By " + measure.title()));
            parts.add(table(ranking));
            if (ranking.withEnergies().scored().findAny().isPresent()) {
                parts.add(new Part.Paragraph(changeWithEnergies(ranking)));
            }
        }
        parts.add(limits());
        return parts;
    }

    private String introduction() {
        if (!target.converged()) {
            return target.reference() + " Without true values that can be trusted, there is no ranking.";
        }
        Long calls = target.callsPerTrial();
        return target.reference() + (calls == null ? "" : " One trial has " + Numbers.count(calls) + " calls.");
    }

    private static Table table(Ranking ranking) {
        Measure measure = ranking.measure();
        List<Column> columns = new ArrayList<>(List.of(
                new Column("Rank", place -> Optional.of(ranking.rankText(place.name()))),
                new Column(
                        "Method",
                        place -> Optional.of(place.name() + (place.standing().stored() ? " (stored)" : ""))),
                new Column(
                        measure == Measure.SAMPLES ? "Effective samples per call" : "Calls to low error",
                        place -> Optional.of(
                                place.score().map(measure::show).orElseGet(() -> measure.lack(place.standing())))),
                new Column(
                        "With energy calls",
                        place -> measure.yieldWithEnergies(place.standing()).map(measure::show))));
        columns.addAll(
                measure == Measure.SAMPLES
                        ? List.of(
                                new Column("Per microsecond", TargetSection::perMicrosecond),
                                new Column(
                                        "Slowest",
                                        place -> Optional.ofNullable(
                                                        place.standing().best())
                                                .map(Standing.Best::particulars)
                                                .map(Standing.Particulars::slowest)))
                        : List.of(
                                new Column("Calls of the burn-in", place -> burnIn(place.standing())),
                                new Column(
                                        "Bias of U",
                                        place -> Optional.ofNullable(
                                                        place.standing().lowError())
                                                .map(Standing.LowError::particulars)
                                                .map(found -> Numbers.withError(found.biasOfTheEnergy())))));
        columns.add(new Column(
                "Best setting", place -> measure.setting(place.standing()).map(TargetSection::setting)));
        columns.removeIf(column -> !ranking.places().isEmpty()
                && ranking.places().stream()
                        .allMatch(place -> column.cell.apply(place).isEmpty()));
        List<Row> rows = new ArrayList<>();
        for (Ranking.Place place : ranking.places()) {
            Row row = Row.of(columns.stream()
                    .map(column -> column.cell.apply(place).orElse(Words.NOTHING))
                    .toArray(String[]::new));
            rows.add(place.entry().candidate() ? row.toned(1, Part.Tone.NOTABLE) : row);
        }
        return new Table(columns.stream().map(Column::heading).toList(), rows, null);
    }

    /** One that applies to no method is left out. */
    private record Column(String heading, Function<Ranking.Place, Optional<String>> cell) {}

    private static Optional<String> perMicrosecond(Ranking.Place place) {
        Double error = place.standing().errorOfTheSeconds();
        return Optional.ofNullable(place.standing().secondsPerCall())
                .flatMap(seconds -> place.score().map(score -> {
                    double rate = 1e-6 * score.value() / seconds;
                    return error == null
                            ? Numbers.brief(rate, 2)
                            : Numbers.withError(new Estimate(
                                    rate,
                                    rate * StrictMath.hypot(error / seconds, score.standardError() / score.value())));
                }));
    }

    private static Optional<String> burnIn(Standing standing) {
        return Optional.ofNullable(standing.lowError()).map(found -> Words.calls(found.burnInCalls()));
    }

    private static String setting(Optimum.Setting setting) {
        return Stream.concat(
                        Stream.of(new Optimum.Chosen("dt", Numbers.brief(setting.dt(), 3))),
                        setting.parameters().stream())
                .map(chosen -> chosen.key() + "=" + chosen.value()
                        + (setting.atTheEdge().contains(chosen.key()) ? " (edge)" : ""))
                .collect(Collectors.joining(", "));
    }

    private static String changeWithEnergies(Ranking ranking) {
        Ranking charged = ranking.withEnergies();
        List<String> ties = charged.scored()
                .filter(charged::tiesWithTheBest)
                .map(Ranking.Place::name)
                .toList();
        return "If energy calls are charged too, " + charged.places().get(0).name() + " has the best figure"
                + (ties.isEmpty() ? "." : ", in a tie with " + Words.list(ties) + ".");
    }

    private Table limits() {
        List<Row> rows = new ArrayList<>();
        for (Ranking.Place place : findings.ranking(target, Measure.SAMPLES).places()) {
            StepLimits limits = new StepLimits(place.standing().trials());
            rows.add(Row.of(
                    place.name(),
                    limits.largestStableText(),
                    limits.troubles(findings.comparison().bias()),
                    String.valueOf(place.standing().trialsUsed())));
        }
        return Table.of("Method|Largest stable step|Smallest step with each trouble|Trials of the search", rows)
                .folded("Stability and accuracy at larger steps, with the best parameters for effective samples");
    }
}
