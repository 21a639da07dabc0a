package ergobench.reports.ranking;

import ergobench.experiments.standings.Comparison;
import ergobench.reports.page.Page;
import ergobench.reports.page.Part;
import ergobench.reports.page.Publisher;
import ergobench.reports.page.Templates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
                candidates.stream().allMatch(each -> each.verdict().holds()),
                candidates.stream().map(SchemeAssessment::sentence).collect(Collectors.joining(" ")),
                new PlainAnswer(findings).parts(),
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
        List<Part> pictures = Stream.of(figures.efficiency(), figures.orders(), figures.bias(), figures.workPrecision())
                .parallel()
                .map(figure -> new Publisher().picture(figure, folder))
                .toList();
        List<String> titles = List.of("Efficiency and step", "Order", "Bias and stability", "Work and precision");
        for (int i = 0; i < titles.size(); i++) {
            sections.add(new Page.Section(titles.get(i), List.of(pictures.get(i))));
        }
        sections.add(new Page.Section(
                "Environment and command",
                List.of(
                        new Part.Paragraph("Seed " + comparison.seed() + "; "
                                + comparison.environment().describe() + "."),
                        new Part.Command(comparison.command()))));
        return sections;
    }

    private static Templates.Case asATest(SchemeAssessment each) {
        boolean holds = each.verdict().holds();
        return new Templates.Case(each.name(), !holds, holds ? "pass" : "fail", each.finding());
    }
}
