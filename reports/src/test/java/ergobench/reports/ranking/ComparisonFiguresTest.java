package ergobench.reports.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.text.TextFiles;
import ergobench.reports.figure.Figure;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Oracle: comparisons made by hand. */
class ComparisonFiguresTest {
    private static Entry entry(String name, double efficiency) {
        return Made.entry(name, name.equals("x"), Made.standing("double-well", efficiency, 1));
    }

    private static Findings findings(List<Entry> entries) {
        return Findings.of(Made.comparison(List.of(Made.WELL), entries));
    }

    private static List<Figure.Trace> efficiencies(Entry... entries) {
        return new ComparisonFigures(findings(List.of(entries)))
                .efficiency()
                .panels()
                .get(0)
                .traces();
    }

    @Test
    void aCandidateStandsBesideItsThreeNearestRivalsAndTheBest() {
        assertThat(efficiencies(
                        entry("x", 1),
                        entry("a", 9),
                        entry("b", 0.5),
                        entry("c", 0.01),
                        entry("d", 1.5),
                        entry("e", 3)))
                .extracting(trace -> trace.label().charAt(0))
                .containsExactly('x', 'd', 'b', 'e', 'a');
    }

    @Test
    void everyShippedBaselineKeepsAMarkerOfItsOwnInAnyCompany() {
        List<Entry> all = Stream.concat(
                        TextFiles.resource("baselines/methods.yaml")
                                .orElseThrow()
                                .lines()
                                .filter(line -> line.matches("[\\w-]+:.*"))
                                .map(line -> line.substring(0, line.indexOf(':'))),
                        Stream.of("x"))
                .map(name -> entry(name, 1))
                .toList();
        Traces together = new Traces(findings(all));

        assertThat(all).hasSizeGreaterThan(10).extracting(together::styleOf).doesNotHaveDuplicates();
        assertThat(all)
                .allSatisfy(each -> assertThat(new Traces(findings(List.of(each))).styleOf(each))
                        .isEqualTo(together.styleOf(each)));
    }

    @Test
    void aMethodThatAdaptsItsStepIsDrawnAtTheStepThatItChose() {
        Standing tuned = Made.standing("double-well", 2, 1);
        Standing adapted = new Standing(
                "double-well",
                false,
                null,
                null,
                List.of(Made.measured(1, new Estimate(0, 0.001))),
                1,
                tuned.best(),
                null,
                null);

        assertThat(efficiencies(Made.entry("x", true, adapted)).get(0).points())
                .containsExactly(new OnCurve(0.1, 2, 0.06));
    }
}
