package ergobench.core.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** Oracle: the normal distribution. At 5 standard errors, all these checks together fail for one seed in 5,000. */
class LaneNoiseTest {
    private static final int LANES = 16;

    private static double[] draw(LaneNoise noise, int rows) {
        double[] values = new double[rows * LANES];
        noise.gaussian(values, 1);
        return values;
    }

    @Test
    void bothTailsHaveTheirWeight() {
        double[] edges = {0, 0.5, 1, 2, 3, 4, 4.5};
        long[][] beyond = new long[edges.length][2];
        LaneNoise noise = new LaneNoise(1, "tails", 0, LANES);
        long count = 0;
        while (count < 30_000_000) {
            for (double value : draw(noise, 64)) {
                for (int i = 0; i < edges.length && Math.abs(value) > edges[i]; i++) {
                    beyond[i][value < 0 ? 0 : 1]++;
                }
                count++;
            }
        }
        for (int i = 0; i < edges.length; i++) {
            double p = NormalDistribution.of(0, 1).survivalProbability(edges[i]);
            for (long seen : beyond[i]) {
                assertThat((double) seen)
                        .isCloseTo(p * (double) count, within(5 * Math.sqrt(p * (1 - p) * (double) count)));
            }
        }
    }

    @Test
    void lanesRowsAndTheTwoHalvesOfAPairAreUncorrelatedAndSoAreTheirSquares() {
        int rows = 50_000;
        LaneNoise noise = new LaneNoise(1, "lanes", 0, LANES);
        double[] values = DoubleStream.concat(Arrays.stream(draw(noise, rows)), Arrays.stream(draw(noise, rows)))
                .toArray();
        for (int a = 0; a < LANES; a++) {
            for (int b : IntStream.concat(IntStream.range(a + 1, LANES), IntStream.of(a + LANES, a + rows * LANES))
                    .toArray()) {
                double products = 0;
                double squares = 0;
                for (int row = 0; row < rows * LANES; row += LANES) {
                    products += values[row + a] * values[row + b];
                    squares += (values[row + a] * values[row + a] - 1) * (values[row + b] * values[row + b] - 1) / 2;
                }
                assertThat(Math.max(Math.abs(products), Math.abs(squares))).isLessThan(5 * Math.sqrt(rows));
            }
        }
    }

    @Test
    void aStreamBelongsToItsSeedNameAndReplicaAndNotToItsBlock() {
        double[] whole = draw(new LaneNoise(7, "a", 0, LANES), 1);
        assertThat(draw(new LaneNoise(7, "a", 8, LANES), 1)).startsWith(Arrays.copyOfRange(whole, 8, 16));
        assertThat(draw(new LaneNoise(8, "a", 0, LANES), 1)).doesNotContain(whole);
        assertThat(draw(new LaneNoise(7, "b", 0, LANES), 1)).doesNotContain(whole);
    }
}
