package ergobench.reports.ranking;

import ergobench.experiments.standings.Comparison;
import ergobench.experiments.standings.Comparison.OnTarget;
import java.util.List;

/** A comparison with its verdicts and rankings, from which the page and the files are written. */
record Findings(Comparison comparison, List<SchemeAssessment> all) {
    static Findings of(Comparison comparison) {
        return new Findings(
                comparison,
                comparison.entries().stream()
                        .map(entry -> SchemeAssessment.of(entry, comparison))
                        .toList());
    }

    List<SchemeAssessment> candidates() {
        return all.stream().filter(each -> each.entry().candidate()).toList();
    }

    /** A comparison of format 1 measured effective samples only. */
    List<Measure> measures() {
        return comparison.budget() == null ? List.of(Measure.SAMPLES) : List.of(Measure.values());
    }

    Ranking ranking(OnTarget target, Measure measure) {
        return Ranking.of(target, measure, all);
    }

    List<Ranking> rankings(Measure measure) {
        return comparison.targets().stream()
                .map(target -> ranking(target, measure))
                .toList();
    }
}
