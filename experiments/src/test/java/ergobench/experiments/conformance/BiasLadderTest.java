package ergobench.experiments.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.experiments.standings.Trial;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oracle: made-up biases, from a large step to a small one, against a limit of 0.02. */
class BiasLadderTest {
    @ParameterizedTest
    @CsvSource({
        "0.2 0.05 0.01 0.002, true",
        "0.2 0.05 0.019 0.023, true",
        "0.2 0.1 0.05, false",
        "0.2 0 -0.06 -0.09, false",
        "0.2 0 -0.06 -0.01, true"
    })
    void aBiasThatOnlyCrossesZeroIsNotAccurate(String biases, boolean accurate) {
        List<Trial> trials = Stream.of(biases.split(" "))
                .map(bias -> new Trial(
                        1,
                        Trial.Outcome.MEASURED,
                        new Estimate(Double.parseDouble(bias), 0.002),
                        new Estimate(0.1, 0.01)))
                .toList();
        assertThat(BiasLadder.endsAccurate(trials, 0.02)).isEqualTo(accurate);
    }
}
