package ergobench.reports.ranking;

import ergobench.experiments.standings.Comparison;
import ergobench.reports.figure.Figure;
import ergobench.reports.page.Page;
import ergobench.reports.page.Part;
import ergobench.reports.page.Publisher;
import ergobench.reports.page.Templates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the pages, figures and tables of a comparison, from its file alone. */
public final class ComparisonReport {
    private ComparisonReport() {}

    /** Refuses, before any work, a folder where the report would replace a table of the user's. */
    public static void claim(Path folder) {
        ComparisonFiles.claim(folder);
    }

    /** The names of the methods that are not wrong. */
    public static List<String> ranked(Comparison comparison) {
        return Findings.of(comparison).all().stream()
                .filter(SchemeAssessment::isRanked)
                .map(SchemeAssessment::name)
                .toList();
    }

    public static Page write(Comparison comparison, Path folder) {
        Findings findings = Findings.of(comparison);
        List<SchemeAssessment> candidates = findings.candidates();
        new ComparisonFiles(findings).write(folder);
        Publisher publisher = new Publisher();
        Page page = new Page(
                candidates.stream().map(SchemeAssessment::name).collect(Collectors.joining(", "))
                        + " against the baselines",
                tone(candidates),
                candidates.stream().map(SchemeAssessment::sentence).collect(Collectors.joining(" ")),
                answer(findings, publisher, folder),
                sections(findings, folder));
        publisher.write(
                page,
                List.of(new Templates.Suite(
                        "compare",
                        candidates.stream().map(ComparisonReport::asATest).toList(),
                        Objects.requireNonNullElse(findings.comparison().seconds(), 0.0))),
                folder);
        return page;
    }

    private static Part.Tone tone(List<SchemeAssessment> candidates) {
        return candidates.stream()
                .map(SchemeAssessment::verdict)
                .max(Comparator.naturalOrder())
                .orElse(Grade.UNTESTED)
                .tone();
    }

    private static List<Part> answer(Findings findings, Publisher publisher, Path folder) {
        List<Part> parts = new ArrayList<>();
        new Overview(findings)
                .picture()
                .ifPresentOrElse(
                        table -> parts.add(publisher.picture(table, folder)),
                        () -> Publisher.removeFigure(Overview.FIGURE, folder));
        PlainAnswer answer = new PlainAnswer(findings);
        return Stream.of(answer.opening(), parts, answer.details())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Page.Section> sections(Findings findings, Path folder) {
        Comparison comparison = findings.comparison();
        ComparisonFigures figures = new ComparisonFigures(findings);
        List<Page.Section> sections =
                new ArrayList<>(List.of(new Page.Section("How the methods are ranked", Procedure.of(findings))));
        comparison
                .targets()
                .forEach(target -> sections.add(
                        new Page.Section("Ranking on " + target.name(), new TargetSection(findings, target).parts())));
        // Drawing is most of a repeated call's time, so each figure has a thread and a painter of its own.
        sections.addAll(Stream.of(
                        Map.entry("Efficiency and step", figures.efficiency()),
                        Map.entry("Order", figures.orders()),
                        Map.entry("Bias and stability", figures.bias()),
                        Map.entry("Work and precision", figures.workPrecision()))
                .parallel()
                .flatMap(titled -> section(titled.getKey(), titled.getValue(), folder).stream())
                .toList());
        sections.add(new Page.Section(
                "Environment and command",
                List.of(
                        new Part.Paragraph("Seed " + comparison.seed() + "; "
                                + comparison.environment().describe() + "."),
                        new Part.Command(comparison.command()))));
        return sections;
    }

    private static Optional<Page.Section> section(String title, Figure figure, Path folder) {
        if (figure.panels().isEmpty()) {
            Publisher.removeFigure(figure.name(), folder);
            return Optional.empty();
        }
        return Optional.of(new Page.Section(title, List.of(new Publisher().picture(figure, folder))));
    }

    private static Templates.Case asATest(SchemeAssessment each) {
        boolean holds = each.verdict().holds();
        return new Templates.Case(each.name(), !holds, holds ? "pass" : "fail", each.finding());
    }
}
