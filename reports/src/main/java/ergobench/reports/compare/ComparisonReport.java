package ergobench.reports.compare;

import ergobench.core.api.Estimate;
import ergobench.experiments.compare.Comparison;
import ergobench.experiments.compare.Comparison.Entry;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Page;
import ergobench.reports.page.Part;
import ergobench.reports.page.Part.Row;
import ergobench.reports.page.Part.Table;
import ergobench.reports.page.Publisher;
import ergobench.reports.page.Templates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes the pages of a comparison, from its file alone. */
public final class ComparisonReport {
    private final Comparison comparison;
    private final List<SchemeAssessment> all;
    private final List<SchemeAssessment> candidates;
    private final List<Ranking> rankings;

    private ComparisonReport(Comparison comparison) {
        this.comparison = comparison;
        all = comparison.entries().stream()
                .map(entry -> new SchemeAssessment(entry, comparison.bias()))
                .toList();
        candidates = all.stream().filter(each -> each.entry().candidate()).toList();
        rankings = Ranking.of(all.stream()
                .filter(each -> each.errors().isEmpty())
                .map(SchemeAssessment::entry)
                .toList());
    }

    public static Page write(Comparison comparison, Path folder) {
        return new ComparisonReport(comparison).write(folder);
    }

    private Page write(Path folder) {
        Publisher publisher = new Publisher();
        ComparisonFigures figures = new ComparisonFigures(all, comparison.bias());
        List<Part> answer = new ArrayList<>(List.of(new Part.Subheading("Correctness and order"), orders()));
        candidates.stream()
                .filter(each -> each.errors().isEmpty())
                .forEach(each -> answer.addAll(
                        List.of(new Part.Subheading(each.entry().name() + " at equal cost"), standing(each.entry()))));
        List<Part> ranking =
                new ArrayList<>(List.of(new Part.Paragraph(rules()), publisher.picture(figures.efficiency(), folder)));
        rankings.forEach(each -> ranking.addAll(List.of(new Part.Subheading(each.target()), table(each))));
        Page page = new Page(
                candidates.stream().map(each -> each.entry().name()).collect(Collectors.joining(", "))
                        + " against the baselines",
                candidates.stream().allMatch(SchemeAssessment::holds),
                candidates.stream()
                        .map(each -> each.entry().name() + " " + each.verdict() + ".")
                        .collect(Collectors.joining(" ")),
                answer,
                List.of(
                        new Page.Section("Order", List.of(publisher.picture(figures.orders(), folder))),
                        new Page.Section("Bias and stability", List.of(publisher.picture(figures.bias(), folder))),
                        new Page.Section(
                                "Work and precision", List.of(publisher.picture(figures.workPrecision(), folder))),
                        new Page.Section("Ranking", ranking),
                        new Page.Section(
                                "Environment and command",
                                List.of(
                                        new Part.Paragraph("Seed " + comparison.seed() + "; "
                                                + comparison.environment().describe() + "."),
                                        new Part.Command(comparison.command())))));
        publisher.write(
                page,
                List.of(new Templates.Suite(
                        "compare",
                        candidates.stream()
                                .map(each -> new Templates.Case(
                                        each.entry().name(),
                                        !each.holds(),
                                        each.holds() ? "pass" : "fail",
                                        each.verdict()))
                                .toList())),
                folder);
        return page;
    }

    private String rules() {
        return "Each method runs at its own best step, among those where ⟨U⟩ is right to "
                + Numbers.brief(100 * comparison.bias(), 3)
                + "% of U's standard deviation. Effective samples are counted for the slower of U and x (m on the lattice). "
                + "Only the step is tuned: γ is " + Numbers.exact(comparison.gamma())
                + ", the friction 1, and HMC's trajectory the whole number of steps nearest to a time of 1.5. Error bars include the uncertainty of the best step, and methods within two of them tie.";
    }

    private Table orders() {
        List<Row> rows = new ArrayList<>();
        for (SchemeAssessment each : all) {
            Comparison.Paths paths = each.entry().paths();
            Comparison.Flow flow = each.entry().flow();
            String verdict = !each.errors().isEmpty() ? "wrong" : each.holds() ? "correct" : "falls short";
            rows.add(Row.of(
                            each.entry().name(),
                            each.entry().dynamics(),
                            verdict,
                            paths == null
                                    ? "–"
                                    : order(each.strong(), paths.declared().strong()),
                            paths == null
                                    ? "–"
                                    : order(each.weak(), paths.declared().weak()),
                            flow == null ? "–" : order(each.energy(), flow.declared()),
                            flow == null ? "–" : Numbers.brief(flow.roundTrip(), 1))
                    .toned(2, each.holds() ? Part.Tone.GOOD : Part.Tone.BAD));
        }
        return Table.of(
                "Method|Dynamics|Verdict|Strong order (declared)|Weak order (declared)|Energy order (declared)|Round-trip error",
                rows);
    }

    private static String order(List<Reference.Point> errors, double declared) {
        Estimate slope = Slope.of(errors);
        // No fit over four steps is better than this, whatever its scatter.
        return (Double.isNaN(slope.value())
                        ? "lost in noise"
                        : String.format(
                                Locale.ROOT, "%.2f ± %.2f", slope.value(), Math.max(0.01, slope.standardError())))
                + " (" + Numbers.exact(declared) + ")";
    }

    private Table standing(Entry entry) {
        List<Row> rows = new ArrayList<>();
        for (Ranking ranking : rankings) {
            Ranking.Place place = ranking.of(entry.name()).orElseThrow();
            Optional<Ranking.Place> best = ranking.bestBaseline();
            rows.add(Row.of(
                    ranking.target(),
                    place.largestStableStep(),
                    ranking.rank(place),
                    ranking.of("heun")
                            .filter(heun -> !entry.name().equals("heun"))
                            .map(heun -> Ranking.versus(place, heun))
                            .orElse("–"),
                    best.map(other -> other.entry().name() + ": " + Ranking.versus(place, other))
                            .orElse("–")));
        }
        return Table.of("Target|Largest stable step|Rank|Against heun|Against the best baseline", rows);
    }

    private static Table table(Ranking ranking) {
        return Table.of(
                "Rank|Method|Effective samples per gradient call|Per microsecond|Best step|Largest stable step",
                ranking.places().stream()
                        .map(place -> {
                            Comparison.Trial best = place.search().best();
                            return Row.of(
                                    ranking.rank(place),
                                    place.entry().name(),
                                    best == null ? "no accurate step found" : Numbers.withError(best.efficiency()),
                                    Numbers.brief(
                                            1e-6
                                                    * place.efficiency().value()
                                                    / place.search().secondsPerCall(),
                                            2),
                                    best == null ? "" : Numbers.brief(best.dt(), 3),
                                    place.largestStableStep());
                        })
                        .toList());
    }
}
