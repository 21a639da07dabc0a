package ergobench.core.statistics;

import static ergobench.core.Runs.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oracle: an AR(1) chain with coefficient a has ρ(k) = a^k, and τ_int = (1 + a) / (2 (1 − a)) samples. */
class AutocorrelationTest {
    private static double[] ar1(double a, int length, Random random) {
        return DoubleStream.iterate(random.nextGaussian(), x -> a * x + Math.sqrt(1 - a * a) * random.nextGaussian())
                .limit(length)
                .toArray();
    }

    private static TauInt tauInt(double[]... chains) {
        return Correlations.of(List.of(chains)).analyse(1).tauInt();
    }

    @ParameterizedTest
    @CsvSource({"0, 100000, 0.01", "-0.9, 1000000, 0.001", "0.9, 1000000, 0.3", "0.9995, 10000000, 200"})
    void hasNoCapAndNoLargestLag(double a, int length, double largestError) {
        assertAgrees(tauInt(ar1(a, length, new Random(1))).estimate(), (1 + a) / (2 * (1 - a)), largestError);
    }

    @Test
    void seesAFaintSlowComponentUnderWhiteNoise() {
        Random random = new Random(1);
        double[] chain = Arrays.stream(ar1(0.999, 4_000_000, random))
                .map(slow -> 0.03 * slow + random.nextGaussian())
                .toArray();
        assertAgrees(tauInt(chain).estimate(), (0.5 + 0.0009 * 999.5) / 1.0009, 0.15);
    }

    @Test
    void ignoresAnOffset() {
        double[] chain = ar1(0.9, 50_000, new Random(1));
        assertThat(tauInt(Arrays.stream(chain).map(x -> x + 1e9).toArray())
                        .estimate()
                        .value())
                .isCloseTo(tauInt(chain).estimate().value(), within(1e-5));
    }

    @Test
    void givesNoNumberForAStuckChain() {
        for (double other : new double[] {0.1, Math.nextUp(0.1)}) {
            TauInt tau = tauInt(new Random(1)
                    .ints(2000, 0, 2)
                    .mapToDouble(bit -> bit == 0 ? 0.1 : other)
                    .toArray());
            assertThat(tau.status()).isEqualTo(TauInt.Status.CONSTANT);
            assertThat(tau.estimate().value()).isNaN();
        }
    }

    static Stream<double[][]> unusable() {
        Random random = new Random(1);
        return Stream.of(
                new double[][] {{5}},
                new double[][] {{0, 1, 2, 3}},
                new double[][] {ar1(0.99, 1000, random)},
                new double[][] {
                    IntStream.range(0, 10_000).mapToDouble(i -> i % 2).toArray()
                },
                new double[][] {
                    IntStream.range(0, 10_001).mapToDouble(i -> i % 3).toArray()
                },
                new double[][] {
                    ar1(0, 5000, random),
                    Arrays.stream(ar1(0, 5000, random)).map(x -> x + 10).toArray()
                });
    }

    @Test
    void refusesShortPeriodicAndDisagreeingChainsAndSaysWhatLengthIsNeeded() {
        assertThat(unusable()).allSatisfy(chains -> {
            assertThat(tauInt(chains).status()).isEqualTo(TauInt.Status.TOO_SHORT);
            assertThat(tauInt(chains).durationNeeded()).isFinite().isGreaterThan(chains[0].length);
        });
    }

    @Test
    void theStreamedCurveIsTheDirectSum() {
        List<double[]> chains = List.of(ar1(0.95, 1003, new Random(1)), ar1(0.95, 777, new Random(2)));
        double mean = chains.stream().flatMapToDouble(Arrays::stream).average().orElseThrow();
        assertThat(Correlations.of(chains).analyse(1).curve())
                .hasSizeGreaterThan(32)
                .allSatisfy(point -> {
                    int span = (int) point.span();
                    assertThat(point.value().value())
                            .isCloseTo(
                                    covariance(chains, mean, span, (int) point.lag() / span)
                                            / covariance(chains, mean, 1, 0),
                                    within(1e-12));
                });
    }

    private static double covariance(List<double[]> chains, double mean, int span, int lag) {
        return chains.stream()
                .map(chain -> IntStream.range(0, chain.length / span)
                        .mapToDouble(i ->
                                Arrays.stream(chain, i * span, (i + 1) * span).sum() / span - mean)
                        .toArray())
                .flatMapToDouble(
                        means -> IntStream.range(lag, means.length).mapToDouble(i -> means[i] * means[i - lag]))
                .average()
                .orElseThrow();
    }

    /** Over 200 trials the root mean square of error / standard error is 1 ± 0.05, and its mean 0 ± 0.07. */
    @ParameterizedTest
    @CsvSource({"0.8, 1, 40000", "0, 1, 5000", "-0.7, 2, 20000", "0.8, 32, 1500"})
    @Tag("long")
    void errorBarsAreAsWideAsTheScatter(double a, int chains, int length) {
        Random random = new Random(1);
        double[] scores = DoubleStream.generate(() -> {
                    Estimate tau = tauInt(Stream.generate(() -> ar1(a, length, random))
                                    .limit(chains)
                                    .toArray(double[][]::new))
                            .estimate();
                    return (tau.value() - (1 + a) / (2 * (1 - a))) / tau.standardError();
                })
                .limit(200)
                .toArray();
        Moments moments = Moments.of(scores, scores.length);
        assertThat(Math.sqrt(moments.variance())).isBetween(0.75, 1.3);
        assertThat(moments.mean()).isBetween(-0.5, 0.5);
    }
}
