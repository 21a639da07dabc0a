package ergobench.reports.costs;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Optimum;
import ergobench.reports.costs.PriceList.Contender;
import ergobench.reports.figure.HeatTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Oracle: figures chosen by hand, whose ratios and errors are worked out in the comments. */
class PriceListTest {
    private static final Price NO_SETTING = new Price(Optional.empty(), Optional.empty());

    private static Price calls(double calls, double relativeError) {
        return calls(calls, relativeError, 1);
    }

    private static Price calls(double calls, double relativeError, double growthWithEnergies) {
        return new Price(
                Optional.of(new Optimum(
                        new Optimum.Setting(1, List.of(), List.of()),
                        new Estimate(calls, relativeError * calls),
                        Optional.of(growthWithEnergies))),
                Optional.empty());
    }

    private static Price atLeast(double calls) {
        return new Price(Optional.empty(), Optional.of(calls));
    }

    private static Contender method(String name, Map<String, Price> prices) {
        return new Contender(name, Optional.empty(), false, prices);
    }

    private static PriceList list(Contender... methods) {
        return new PriceList(Optimum.Goal.EFFECTIVE_SAMPLE, List.of("a", "b", "c"), List.of(methods));
    }

    private static String sentence(Map<String, Price> own, Map<String, Price> others) {
        Contender first = method("x", own);
        Contender second = method("nuts", others);
        return new MeanRatio(list(first, second), first, second).sentence().orElse("none");
    }

    @Test
    void aCellIsTheRatioToTheBestAndABoundIsNeverTheBest() {
        PriceList list = list(
                method("stuck", Map.of("a", NO_SETTING, "b", atLeast(5))),
                method("slow", Map.of("a", calls(400, 0.04), "b", atLeast(3000))),
                method("near", Map.of("a", calls(110, 0.04), "b", calls(10, 0.04), "c", atLeast(1))),
                method("fast", Map.of("a", calls(100, 0.03), "b", calls(20, 0.03))));

        // Errors of 3% and 4% add to 5%.
        assertThat(PriceList.picture("p", List.of(list))
                        .orElseThrow()
                        .sheets()
                        .get(0)
                        .rows())
                .extracting(row -> row.label() + ": "
                        + row.tiles().stream().map(HeatTable.Tile::text).toList())
                .containsExactly(
                        "near: [1.10 ± 0.06†, best, no figure]",
                        "fast: [best, 2.0 ± 0.1, –]",
                        "stuck: [no figure, > 0.5, –]",
                        "slow: [4.0 ± 0.2, > 300, –]");
    }

    @Test
    void thereIsNoPictureWithoutAFigure() {
        assertThat(PriceList.picture("p", List.of(list(method("slow", Map.of("a", atLeast(9)))))))
                .isEmpty();
    }

    @Test
    void theMeanIsGeometricAndItsIntervalShrinksWithTheTargets() {
        // The ratios 8 and 1/2 have the mean 2. Its logarithm has the error 0.05 / √2, and exp(1.96 × 0.03536) =
        // 1.0718.
        assertThat(sentence(
                        Map.of("a", calls(800, 0.03), "b", calls(5, 0.03), "c", calls(1, 0.03)),
                        Map.of("a", calls(100, 0.04), "b", calls(10, 0.04), "c", atLeast(99))))
                .isEqualTo(
                        "As a geometric mean over 2 targets, x needs 2 times the calls of tuned nuts for an effective sample"
                                + " (95% interval 1.87 to 2.14). The ratio goes from 0.5 on b to 8 on a."
                                + " This leaves out c (nuts has no figure).");
    }

    @Test
    void theLineSaysSoWhereEnergyCallsChangeTheFigure() {
        assertThat(sentence(
                        Map.of("a", calls(3, 0.1), "b", calls(3, 0.1)),
                        Map.of("a", calls(2, 0.1, 2), "b", calls(2, 0.1, 2))))
                .contains("needs 1.5 times", "are added up, the figure is 0.75.");
    }

    @Test
    void aTargetThatIsTooSlowToMeasureStillCountsAgainstAMethod() {
        // √(100 × 1) = 10, and exp(1.96 × 0.05 / 2) = 1.0502.
        assertThat(sentence(
                        Map.of("a", atLeast(1000), "b", calls(10, 0), "c", NO_SETTING),
                        Map.of("a", calls(10, 0.03), "b", calls(10, 0.04), "c", calls(10, 0.04))))
                .contains(
                        "x needs at least 10 times",
                        "(95% interval from 9.52 up)",
                        "to at least 100 on a.",
                        "leaves out c (x has no figure).");
        assertThat(sentence(Map.of("a", calls(1, 0)), Map.of("b", calls(1, 0)))).isEqualTo("none");
    }
}
