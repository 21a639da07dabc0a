package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.standings.Comparison.OnTarget;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Prose;
import java.util.List;
import java.util.stream.Collectors;

/** The ranking as plain LaTeX for a person to edit: one table for each target, which needs no package. */
final class LatexRanking {
    private static final String NOTHING = "--";

    private LatexRanking() {}

    static String of(Findings findings) {
        return "% " + OutputFolder.SIGNATURE
                + "\n% It needs no package. The settings of each figure are in ranking.csv.\n\n"
                + findings.comparison().targets().stream()
                        .map(target -> table(findings, target))
                        .collect(Collectors.joining("\n"))
                + "\n\\noindent " + Prose.of("ranking.latex-note") + "\n";
    }

    private static String table(Findings findings, OnTarget target) {
        String name = LatexText.of(target.name());
        if (!target.converged()) {
            return "\\noindent There is no ranking on " + name + ": its reference did not converge.\\par\\medskip\n";
        }
        Ranking bySamples = findings.ranking(target, Measure.SAMPLES);
        Ranking byLowError = findings.ranking(target, Measure.LOW_ERROR);
        List<List<String>> rows = bySamples.places().stream()
                .map(place -> List.of(
                        LatexText.of(place.name()), cell(bySamples, place.name()), cell(byLowError, place.name())))
                .toList();
        return "\\noindent\\textbf{" + name
                + "}\\par\\nopagebreak\\smallskip\n\\noindent\\begin{tabular}{lrr}\n  \\hline\n"
                + line(List.of("Method", "Effective samples per 1000 calls", "Calls to low error"))
                + "  \\hline\n"
                + rows.stream().map(LatexRanking::line).collect(Collectors.joining())
                + "  \\hline\n\\end{tabular}\\par\\medskip\n";
    }

    private static String line(List<String> cells) {
        return "  " + String.join(" & ", cells) + " \\\\\n";
    }

    private static String cell(Ranking ranking, String method) {
        Ranking.Place place = ranking.find(method).orElseThrow();
        boolean samples = ranking.measure() == Measure.SAMPLES;
        Estimate score = place.score().orElse(null);
        if (score == null) {
            return ranking.measure()
                    .yieldAtMost(place.standing())
                    .map(most -> samples
                            ? "$< " + Numbers.brief(1000 * most, 2) + "$"
                            : "$> " + Math.round(Numbers.round(1 / most, 2)) + "$")
                    .orElse(NOTHING);
        }
        String figure = Numbers.withError(
                        samples
                                ? new Estimate(1000 * score.value(), 1000 * score.standardError())
                                : Standing.inverse(score))
                .replace("±", "\\pm");
        boolean atAnEdge = ranking.measure()
                .setting(place.standing())
                .filter(setting -> !setting.atTheEdge().isEmpty())
                .isPresent();
        String marks = (ranking.tiesWithTheBest(place) ? "\\dagger" : "") + (atAnEdge ? "*" : "");
        return "$" + (ranking.isLedBy(place) ? "\\mathbf{" + figure + "}" : figure)
                + (marks.isEmpty() ? "" : "^{" + marks + "}") + "$";
    }
}
