package ergobench.core.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: an autoregressive chain with the coefficient a needs (1 + a)/(1 − a) samples for an independent one. */
class BatchMeansTest {
    private static final int LANES = 8;

    /** The second quantity is a tenth of its variance from the first, and white noise otherwise. */
    private static BatchMeans.Overview overview(double a, int samples) {
        Random random = new Random(1);
        BatchMeans batches = new BatchMeans(List.of(1.0, 1.0), LANES);
        double[] values =
                random.doubles(2 * LANES).map(any -> random.nextGaussian()).toArray();
        for (int t = 0; t < samples; t++) {
            for (int lane = 0; lane < LANES; lane++) {
                values[lane] = a * values[lane] + Math.sqrt(1 - a * a) * random.nextGaussian();
                values[LANES + lane] = Math.sqrt(0.1) * values[lane] + Math.sqrt(0.9) * random.nextGaussian();
            }
            batches.add(values);
        }
        return batches.overview();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.3, 0, 0.8, 0.98})
    void findsTheSamplesForAnIndependentOne(double a) {
        BatchMeans.Overview found = overview(a, 100_000);
        double exact = (1 + a) / (1 - a);
        assertThat(found.longEnough()).isTrue();
        assertThat(found.relativeError()).isLessThan(0.07);
        assertThat(found.inefficiencies().get(0)).isCloseTo(exact, withinPercentage(2 + 400 * found.relativeError()));
        assertThat(found.inefficiencies().get(1))
                .isCloseTo(0.9 + 0.1 * exact, withinPercentage(2 + 400 * found.relativeError()));
        assertThat(found.means().get(0).standardError())
                .isCloseTo(Math.sqrt(exact / (LANES * 1e5)), withinPercentage(15));
    }

    /** Oracle: white noise less 70% of its own running mean keeps 0.3² of its power at frequency 0, and nearly all its variance. */
    @Test
    void findsAFaintNegativeTailThatShortBatchesMiss() {
        double a = 0.99;
        Random random = new Random(1);
        BatchMeans batches = new BatchMeans(List.of(1.0), LANES);
        double[] runningMeans = new double[LANES];
        double[] values = new double[LANES];
        for (int t = 0; t < 200_000; t++) {
            for (int lane = 0; lane < LANES; lane++) {
                double noise = random.nextGaussian();
                values[lane] = noise - 0.7 * runningMeans[lane];
                runningMeans[lane] = a * runningMeans[lane] + (1 - a) * noise;
            }
            batches.add(values);
        }
        // Batches of 8 give 0.9. Those that are chosen are the shortest that agree with all longer ones, and so lie a
        // little high.
        assertThat(batches.overview().inefficiencies().get(0)).isBetween(0.06, 0.16);
    }

    @Test
    void saysWhenTheChainsAreTooShort() {
        assertThat(overview(0.9999, 2000).longEnough()).isFalse();
    }

    /** Oracle: the error of a mean of n independent draws, √(variance/n). These lie ten times closer together than they should. */
    @ParameterizedTest
    @CsvSource({"0.01, 0.1", "1, 1"})
    void anErrorIsNoSmallerThanTheTrueVarianceImplies(double trueVariance, double deviation) {
        BatchMeans batches = new BatchMeans(List.of(trueVariance), 8);
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            batches.add(DoubleStream.generate(() -> 0.1 * random.nextGaussian())
                    .limit(8)
                    .toArray());
        }
        assertThat(batches.overview().means().get(0).standardError()).isCloseTo(deviation / 200, withinPercentage(10));
    }
}
