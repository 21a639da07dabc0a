package ergobench.reports.ranking;

import ergobench.experiments.standings.Comparison;
import ergobench.experiments.standings.Comparison.Budget;
import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Part;
import ergobench.reports.page.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says how the methods were tuned and measured. */
final class Procedure {
    private Procedure() {}

    static List<Part> of(Findings findings) {
        Comparison comparison = findings.comparison();
        Budget budget = comparison.budget();
        List<String> items = new ArrayList<>();
        String bias = Numbers.brief(100 * comparison.bias(), 3);
        if (budget == null) {
            items.add(Prose.of("ranking.earlier-samples", bias));
            items.add(Prose.of("ranking.only-the-step", Numbers.exact(comparison.gamma())));
        } else {
            String fixed = budget.gammaIsFixed() ? " γ was fixed at " + Numbers.exact(comparison.gamma()) + "." : "";
            // Before format 3, each target had its own units, and fewer quantities were scored.
            String section = budget.units() == null ? "ranking.earlier-" : "ranking.";
            Optional.ofNullable(budget.units()).ifPresent(units -> items.add(Prose.of("ranking.units-" + units)));
            items.add(Prose.of(section + "samples", bias));
            items.add(Prose.of(section + "low-error"));
            items.add(Prose.of(section + "budget", budget.trials(), budget.confirmation(), fixed));
            items.add(Prose.of(section + "cost"));
            items.add(Prose.of(section + "edge"));
            items.add(Prose.of("ranking.with-energies"));
        }
        items.add(Prose.of("ranking.rank"));
        items.add(Prose.of("ranking.troubles"));
        items.add(storedResults(findings).orElse(Prose.of("ranking.all-run")));
        return List.of(new Part.Bullets(items));
    }

    /** Empty if no stored result was used. */
    static Optional<String> storedResults(Findings findings) {
        List<Entry> entries = findings.comparison().entries();
        List<String> methods = entries.stream()
                .filter(entry -> entry.standings().stream().anyMatch(Standing::stored))
                .map(Entry::name)
                .toList();
        List<String> targets = entries.stream()
                .flatMap(entry -> entry.standings().stream())
                .filter(Standing::stored)
                .map(Standing::target)
                .distinct()
                .toList();
        if (methods.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Prose.of(
                "ranking.stored",
                Words.list(methods),
                (targets.size() == findings.comparison().targets().size() ? "" : " on " + Words.list(targets))));
    }
}
