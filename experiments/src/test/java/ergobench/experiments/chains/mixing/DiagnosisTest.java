package ergobench.experiments.chains.mixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ergobench.core.api.TauInt;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        assertThat(List.of(diagnosis.ess(), diagnosis.essMean().orElseThrow()))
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
    void aStrayFirstOrLastValueIsNamed() {
        double[] draws = chain(0.9, 0, 4000, 1);
        draws[0] = 1000;
        draws[3999] = -80;
        Diagnosis diagnosis = Diagnosis.of("x", List.of(chain(0.9, 0, 4000, 2), draws), 1);
        assertThat(diagnosis.status()).isEqualTo("not-stationary");
        assertThat(diagnosis.strayEnds()).contains(new Diagnosis.StrayEnds(1, 1, true));
        assertThat(diagnosis.ess()).isNaN();
    }

    /** Oracle: the offset is known. It has sunk below one standard deviation by the draw 921, or ends at the draw 2,000. */
    @ParameterizedTest
    @CsvSource({"100, 200, 900, 2500", "1.5, Infinity, 1900, 3500"})
    void theBurnInThatItNamesIsEnoughAndNotFarTooMuch(double offset, double decay, int least, int most) {
        double[] draws = chain(0.8, 0, 20_000, 1);
        IntStream.range(0, 2000).forEach(i -> draws[i] += offset * Math.exp(-i / decay));
        int burnIn =
                Diagnosis.of("x", List.of(draws), 1).strayEnds().orElseThrow().start();
        assertThat(burnIn).isBetween(least, most);
        assertThat(Diagnosis.of("x", List.of(Arrays.copyOfRange(draws, burnIn, draws.length)), 1)
                        .status())
                .isEqualTo("ok");
    }

    /** The powers 1, 3 and 9 of a Gaussian have ever heavier tails. At a rate of 0.3%, more than 8 alarms in 600 would come once in 10,000 seeds. */
    @Test
    void stationaryChainsSeldomRaiseTheAlarm() {
        long alarms = IntStream.range(0, 600)
                .mapToObj(seed -> Arrays.stream(chain(0.5, 0, 1000, seed))
                        .map(x -> Math.pow(x, Math.pow(3, seed % 3)))
                        .toArray())
                .filter(draws -> Stationarity.of(List.of(draws)).isPresent())
                .count();
        assertThat(alarms).isLessThanOrEqualTo(8);
    }

    @Test
    void noResultDependsOnTheUnitAndUnequalChainsAreCut() {
        List<double[]> chains = List.of(chain(0.5, 0, 1000, 1), chain(0.5, 0, 1000, 2));
        Diagnosis plain = Diagnosis.of("x", chains, 1);
        double[] longer = Arrays.copyOf(chains.get(1), 1001);
        Diagnosis tiny = Diagnosis.of(
                "x",
                Stream.of(chains.get(0), longer)
                        .map(each ->
                                Arrays.stream(each).map(x -> Math.scalb(x, -70)).toArray())
                        .toList(),
                1);
        assertThat(List.of(tiny.rhat(), tiny.essMean())).containsExactly(plain.rhat(), plain.essMean());
    }

    @Test
    void walkersThatTakeTurnsAreNoticedAndARingingChainIsNot() {
        List<double[]> walkers = IntStream.range(0, 12)
                .mapToObj(seed -> chain(0.9, 0, 3000, seed))
                .toList();
        double[] flat = IntStream.range(0, 36_000)
                .mapToDouble(row -> walkers.get(row % 12)[row / 12])
                .toArray();
        Diagnosis diagnosis = Diagnosis.of("x", List.of(flat), 1);
        assertThat(diagnosis.walkersInTurns()).hasValue(12);
        assertThat(diagnosis.status()).isNotEqualTo("ok");
        assertThat(Diagnosis.of("x", List.of(chain(0.99, Math.PI / 2, 36_000, 1)), 1)
                        .walkersInTurns())
                .isEmpty();
    }

    @Test
    void aSpikeInTheMiddleIsPointedOut() {
        double[] draws = chain(0.9, 0, 4000, 1);
        assertThat(Diagnosis.of("x", List.of(draws), 1).restsOnOneDraw()).isFalse();
        draws[1500] = 5e3;
        draws[2500] = 1e4;
        assertThat(Diagnosis.of("x", List.of(draws), 1).restsOnOneDraw()).isTrue();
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
        assertThat(new Autocovariance(halves.stream().map(ChainSlice::of).toList()).at(400))
                .isCloseTo(direct, within(1e-12));
    }

    @Test
    void saysWhenAChainRings() {
        // ρ(t) = exp(−t) cos 10t has the integral 1/101, and 0.095 up to its first zero.
        Diagnosis diagnosis = Diagnosis.of("x", List.of(chain(StrictMath.exp(-0.01), 0.1, 1_000_000, 1)), 0.01);
        assertThat(diagnosis.tauInt().estimate().value())
                .isCloseTo(1.0 / 101, within(4.5 * diagnosis.tauInt().estimate().standardError()));
        assertThat(diagnosis.tauInt().estimate().standardError()).isLessThan(0.25 / 101);
        assertThat(1e4 / (2 * diagnosis.essMean().orElseThrow())).isCloseTo(0.095, within(0.003));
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
        assertThat(new Posterior(chains).essMean().orElseThrow()).isCloseTo(39.40289548596554, within(1e-9));
        assertThat(new Posterior(chains).rhat().orElseThrow()).isCloseTo(1.0723887877850427, within(1e-12));
    }
}
