package ergobench.experiments.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ergobench.core.api.TauInt;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
    /** A damped rotation, with ρ(k) = a^k cos(k turn). */
    private static double[] chain(double a, double turn, int length, long seed) {
        Random random = new Random(seed);
        double[] draws = new double[length];
        double x = random.nextGaussian();
        double y = random.nextGaussian();
        for (int i = 0; i < length; i++) {
            draws[i] = x;
            x = a * (x * StrictMath.cos(turn) + y * StrictMath.sin(turn))
                    + Math.sqrt(1 - a * a) * random.nextGaussian();
            y = a * (y * StrictMath.cos(turn) - draws[i] * StrictMath.sin(turn))
                    + Math.sqrt(1 - a * a) * random.nextGaussian();
        }
        return draws;
    }

    @Test
    void bothSampleSizesAgreeWithTheClosedFormWhereNothingRings() {
        Diagnosis diagnosis = Diagnosis.of("x", List.of(chain(0.5, 0, 200_000, 1), chain(0.5, 0, 200_000, 2)), 1);
        // ESS = n (1 − a)/(1 + a), which either estimates to about 1%.
        assertThat(List.of(diagnosis.ess(), diagnosis.essMean()))
                .allSatisfy(ess -> assertThat(ess).isCloseTo(400_000 / 3.0, withinPercentage(5)));
        assertThat(diagnosis.rings()).isFalse();
    }

    @Test
    void aChainThatFreezesAtTheMeanIsNotOk() {
        double[] draws = chain(0.5, 0, 5000, 1);
        Arrays.fill(draws, 2500, 5000, 0);
        assertThat(Diagnosis.of("x", List.of(draws), 1).tauInt().status()).isEqualTo(TauInt.Status.TOO_SHORT);
    }

    @Test
    void theTransformAgreesWithADirectSumAtALongLag() {
        List<double[]> halves = List.of(chain(0.999, 0, 700, 1), chain(0.999, 0, 700, 2));
        double direct = halves.stream()
                .mapToDouble(half -> {
                    double mean = Arrays.stream(half).average().orElseThrow();
                    return IntStream.range(400, 700)
                                    .mapToDouble(i -> (half[i] - mean) * (half[i - 400] - mean))
                                    .sum()
                            / 1400;
                })
                .sum();
        assertThat(new Autocovariance(halves).at(400)).isCloseTo(direct, within(1e-12));
    }

    @Test
    void saysWhenAChainRings() {
        // ρ(t) = exp(−t) cos 10t has the integral 1/101, and 0.095 up to its first zero.
        Diagnosis diagnosis = Diagnosis.of("x", List.of(chain(StrictMath.exp(-0.01), 0.1, 1_000_000, 1)), 0.01);
        assertThat(diagnosis.tauInt().estimate().value())
                .isCloseTo(1.0 / 101, within(4.5 * diagnosis.tauInt().estimate().standardError()));
        assertThat(1e4 / (2 * diagnosis.essMean())).isCloseTo(0.095, within(0.003));
        assertThat(diagnosis.rings()).isTrue();
    }

    @Test
    void matchesAnIndependentCalculationWithTiesAndAnOddLength() {
        // The expected values are from the published definitions, computed with SciPy's ranks and direct sums.
        List<double[]> chains = IntStream.of(0, 1)
                .mapToObj(c -> IntStream.range(0, 101)
                        .mapToDouble(i -> (i * i * (7 + c) + 3 * i) % 31 + (2 + c) * Math.abs(i % 24 - 12))
                        .toArray())
                .toList();
        assertThat(Posterior.essMean(chains)).isCloseTo(39.40289548596554, within(1e-9));
        assertThat(Posterior.rhat(chains)).isCloseTo(1.0723887877850427, within(1e-12));
    }
}
