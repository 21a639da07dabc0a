package ergobench.reports.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.experiments.standings.Ladder;
import ergobench.experiments.standings.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oracle: biases that are known functions of the step. A correct scheme's is zero at a step of zero. */
class ProvenBiasTest {
    private static boolean isProven(Ladder ladder) {
        return ProvenBias.fault(ladder, Made.LIMIT).isPresent();
    }

    @Test
    void aLevelBiasIsProvenAboveTheLimitAndBelowIt() {
        assertThat(isProven(Made.ladder("well", 12, 0.001, h -> 0.05 + h * h))).isTrue();
        assertThat(isProven(Made.ladder("well", 6, 0.0005, h -> -0.008))).isTrue();
    }

    @Test
    void aLevelBiasNearItsNoiseIsNot() {
        assertThat(isProven(Made.ladder("well", 6, 0.01, h -> 0.03))).isFalse();
    }

    @Test
    void chainsTooShortForTheirEfficiencyCanStillShowThatTheBiasFalls() {
        List<Trial> trials =
                new ArrayList<>(Made.ladder("well", 6, 0.001, h -> 0.5).trials());
        trials.add(new Trial(0.01, Trial.Outcome.MEASURED, new Estimate(0.1, 0.02), Estimate.UNKNOWN));
        assertThat(isProven(new Ladder("well", trials, false, null, null, null, null)))
                .isFalse();
    }

    /** The rule asks for five standard errors in each of three windows, so these 4,000 ladders raise a false alarm for under one seed in 100. */
    @Test
    void noiseDoesNotConvictABiasThatLooksLevelWhereItsTermsBalance() {
        Random random = new Random(1);
        for (int i = 0; i < 4000; i++) {
            double height = 0.08 * random.nextDouble();
            assertThat(isProven(
                            Made.ladder("well", 6, 0.001, h -> height * h * (1 - h) + 0.001 * random.nextGaussian())))
                    .isFalse();
        }
    }

    @Test
    void anExactSamplerMayHaveNoBiasAtAnyStep() {
        Ladder vanishing = Made.ladder("skewed", 12, 0.001, h -> 0.05 * h * h);
        assertThat(isProven(vanishing)).isFalse();
        assertThat(ProvenBias.fault(
                                new Ladder(
                                        "skewed",
                                        vanishing.trials(),
                                        true,
                                        vanishing.ofEachQuantity(),
                                        true,
                                        false,
                                        null),
                                Made.LIMIT)
                        .orElseThrow())
                .startsWith("says that it is exact, but at dt = 1 ");
    }

    /** Only the largest step has a bias. An efficiency that has collapsed there shows that the chains stick. */
    @ParameterizedTest
    @CsvSource({"0.08, true", "0.01, false"})
    void aBiasBeyondTheBestStepCountsWhileTheChainsStillMixWell(double efficiency, boolean proven) {
        List<Trial> trials = List.of(
                new Trial(1, Trial.Outcome.MEASURED, new Estimate(-0.02, 0.001), new Estimate(efficiency, 0.001)),
                new Trial(0.5, Trial.Outcome.MEASURED, new Estimate(0, 0.001), new Estimate(0.1, 0.001)));
        assertThat(isProven(new Ladder(
                        "well", trials, true, List.of(new Ladder.OfAQuantity("x", trials)), true, false, null)))
                .isEqualTo(proven);
    }
}
