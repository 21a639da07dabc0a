package ergobench.reports.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.experiments.compare.Comparison.Entry;
import ergobench.experiments.compare.Comparison.Search;
import ergobench.experiments.compare.Comparison.Trial;
import ergobench.experiments.study.Reference;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RankingTest {
    private static Entry entry(String name, double efficiency) {
        Trial best = new Trial(0.1, false, new Estimate(0, 0.001), new Estimate(efficiency, 0.05));
        List<Trial> trials = List.of(new Trial(0.2, true, Estimate.UNKNOWN, Estimate.UNKNOWN), best);
        return new Entry(
                name,
                "hybrid",
                false,
                null,
                null,
                null,
                List.of(new Search("well", 1, trials, efficiency > 0 ? best : null)));
    }

    @Test
    void aTieIsCalledATieAndAStuckMethodHasNoRank() {
        Ranking ranking = Ranking.of(
                        List.of(entry("stuck", Double.NaN), entry("c", 1), entry("a", 2), entry("b", 1.05)))
                .get(0);
        assertThat(ranking.places())
                .extracting(place -> place.entry().name() + " " + ranking.rank(place))
                .containsExactly("a 1", "b 2 (tie)", "c 2 (tie)", "stuck –");
        assertThat(ranking.places().get(0).largestStableStep()).isEqualTo("0.1 (not 0.2)");
    }

    @Test
    void theSlopeOfAPowerLawLeavesOutPointsInTheNoise() {
        List<Reference.Point> errors = DoubleStream.of(0.4, 0.2, 0.1, 0.001)
                .mapToObj(h -> new Reference.Point(h, Math.max(h * h, 1e-4), 1e-4))
                .toList();
        assertThat(Slope.of(errors).value()).isCloseTo(2, within(1e-9));
    }
}
