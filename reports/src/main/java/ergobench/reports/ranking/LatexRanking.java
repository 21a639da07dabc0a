package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The ranking as LaTeX that needs no package: one table as wide as the line for each target, so that pages can break between them. */
final class LatexRanking {
    /** A longer table is continued in another, since one cannot break across pages. */
    private static final int MOST_ROWS = 16;

    /** Shares of the line, which leave a tenth for the gaps. */
    private static final List<Double> WIDTHS = List.of(0.12, 0.132, 0.155, 0.092, 0.085, 0.072, 0.1, 0.082, 0.055);

    private static final List<String> HEADER = List.of(
            "Target",
            "Method",
            "Parameters",
            "d$t$",
            "ESS per gradient",
            "Std. error",
            "Gradients to low error",
            "Largest stable step",
            "Rank");

    private static final String NOTHING = "--";

    private LatexRanking() {}

    /** {@code rankings} are by effective samples. */
    static String of(List<Ranking> rankings) {
        StringBuilder text = new StringBuilder("% " + OutputFolder.SIGNATURE + "\n"
                + "% It needs no package. Pages break between its tables, so keep it out of a float unless it is short.\n"
                + "\\begingroup\\scriptsize\\setlength{\\tabcolsep}{0.0062\\linewidth}\n");
        for (Ranking ranking : rankings) {
            List<Ranking.Place> places = ranking.places();
            for (int first = 0; first < places.size(); first += MOST_ROWS) {
                text.append(table(ranking, places.subList(first, Math.min(places.size(), first + MOST_ROWS))));
            }
            if (!ranking.target().converged()) {
                text.append("\\par\\noindent There is no ranking on ")
                        .append(LatexText.of(ranking.target().name()))
                        .append(": its reference did not converge.\\par\\medskip\n");
            }
        }
        return text
                + "\\par\\noindent The rank, the parameters and the step are those for effective samples (ESS) per gradient call.\n"
                + "Each method is tuned again for the gradient calls to low error. A step of $\\infty$ means that no run diverged.\n"
                + "$^*$At the edge of the range that was tried.\\par\n\\endgroup\n";
    }

    private static String table(Ranking ranking, List<Ranking.Place> places) {
        return "\\par\\noindent\\begin{tabular}{@{}"
                + WIDTHS.stream()
                        .map(width -> "p{" + Numbers.exact(width) + "\\linewidth}")
                        .collect(Collectors.joining())
                + "@{}}\n\\hline\n" + line(HEADER) + "\\hline\n"
                + places.stream().map(place -> line(cells(ranking, place))).collect(Collectors.joining())
                + "\\hline\n\\end{tabular}\\par\\medskip\n";
    }

    private static String line(List<String> cells) {
        return cells.stream()
                .map(cell -> "\\raggedright " + cell)
                .collect(Collectors.joining(" & ", "", " \\tabularnewline\n"));
    }

    private static List<String> cells(Ranking ranking, Ranking.Place place) {
        Standing standing = place.standing();
        Optional<Optimum.Setting> setting = Measure.SAMPLES.setting(standing);
        return List.of(
                LatexText.of(standing.target()),
                LatexText.of(place.name()),
                setting.filter(found -> !found.parameters().isEmpty())
                        .map(LatexRanking::parameters)
                        .orElse(NOTHING),
                setting.map(found -> number(found.dt(), 3) + edge(found, "dt")).orElse(NOTHING),
                place.score().map(score -> number(score.value(), 3)).orElse(NOTHING),
                place.score().map(score -> number(score.standardError(), 2)).orElse(NOTHING),
                Optional.ofNullable(standing.lowError())
                        .map(LatexRanking::calls)
                        .orElse(NOTHING),
                new StepLimits(standing.trials())
                        .largestStable()
                        .map(step -> number(step, 3))
                        .orElse(NOTHING),
                ranking.rank(place.name()).map(String::valueOf).orElse(NOTHING));
    }

    private static String parameters(Optimum.Setting setting) {
        return setting.parameters().stream()
                .map(chosen -> LatexText.of(chosen.key() + "=" + chosen.value()) + edge(setting, chosen.key()))
                .collect(Collectors.joining(", "));
    }

    private static String edge(Optimum.Setting setting, String key) {
        return setting.atTheEdge().contains(key) ? "$^*$" : "";
    }

    private static String calls(Standing.LowError found) {
        Estimate calls = found.calls();
        return calls == null ? "$>$" + number(found.atLeast(), 2) : number(calls.value(), 3);
    }

    /** With an exponent where the digits would not fit the column. */
    private static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return value > 0 ? "$\\infty$" : NOTHING;
        }
        String plain = Numbers.brief(value, digits);
        return plain.length() <= 6
                ? plain
                : String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)
                        .replaceFirst("e\\+?(-?)0*(?=\\d)", "e$1");
    }
}
