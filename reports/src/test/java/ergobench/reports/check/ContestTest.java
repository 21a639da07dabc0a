package ergobench.reports.check;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Optimum;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oracle: made-up costs with errors of 1%, so that a ratio is sure from 5.8% on. */
class ContestTest {
    private static Optimum costing(double calls, double growth, boolean atAnEdge) {
        return new Optimum(
                new Optimum.Setting(1, List.of(), atAnEdge ? List.of("gamma") : List.of()),
                new Estimate(calls, 0.01 * calls),
                Optional.of(growth));
    }

    @ParameterizedTest
    @CsvSource({
        "107, 1, false, WINS", "105, 1, false, TIES", "95, 1, false, TIES", "93, 1, false, LOSES",
        "60, 2, false, TURNS_ON_ENERGY_CALLS", "40, 2, false, LOSES", "200, 1, true, LOSER_AT_AN_EDGE",
                "50, 1, true, LOSES"
    })
    void decidesAgainstAMethodThatNeedsAHundredCalls(
            double calls, double growth, boolean atAnEdge, Contest.Result expected) {
        assertThat(Contest.USUAL.between(costing(100, 1, false), costing(calls, growth, atAnEdge)))
                .isEqualTo(expected);
    }
}
