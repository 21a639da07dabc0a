package ergobench.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The whole search for effective samples, on trials that take no time.
 *
 * <p>Oracle: the best efficiency of each linear scheme on three Gaussians, found by a fine grid and a simplex search on the closed forms of another program.
 */
class SearchOnExactSurfacesTest {
    private static final double LIMIT = 0.02;

    /** The efficiency is in effective samples per 1,000 calls, and the setting begins with the step. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Best(String scheme, int dimension, double correlation, double efficiency, double... setting) {
        ExactLandscape landscape(long seed) {
            return new ExactLandscape(scheme, dimension, correlation, seed);
        }
    }

    static final List<Best> OPTIMA = List.of(
            new Best("euler-maruyama", 2, 0.98, 1.67, 0.000847, 2.60, 0.355),
            new Best("heun", 2, 0.98, 25.5, 0.0116, 4.09, 0.136),
            new Best("shark", 2, 0.98, 28.1, 0.0168, 3.49, 0.185),
            new Best("leimkuhler-matthews", 2, 0.98, 27.6, 0.0404, 1.30, 2.78),
            new Best("split", 2, 0.98, 37.1, 0.0380, 1.73, 1.10),
            new Best("BAOAB", 2, 0.98, 102, 0.281, 0.705),
            new Best("euler-maruyama", 100, 0, 5.64, 0.00561, 1.01, 426),
            new Best("heun", 100, 0, 51.6, 0.103, 1.01, 56.8),
            new Best("shark", 100, 0, 88.7, 0.0848, 3.96, 0.865),
            new Best("leimkuhler-matthews", 100, 0, 996, 1.98, 0.125, 1000),
            new Best("split", 100, 0, 997, 1.98, 1.02, 358),
            new Best("BAOAB", 100, 0, 992, 1.98, 2.75),
            new Best("euler-maruyama", 100, 0.8, 0.539, 0.000789, 2.29, 3.38),
            new Best("heun", 100, 0.8, 27.2, 0.0113, 6.56, 0.277),
            new Best("shark", 100, 0.8, 32.3, 0.0253, 4.73, 0.558),
            new Best("leimkuhler-matthews", 100, 0.8, 65.9, 0.22, 1.33, 138),
            new Best("split", 100, 0.8, 71.5, 0.22, 1.41, 38.4),
            new Best("BAOAB", 100, 0.8, 207, 0.661, 0.353));

    static Aim.Confirmed search(Best best, long seed) {
        ExactLandscape landscape = best.landscape(seed);
        return new Finals(landscape, new SamplesAim(landscape, LIMIT), seed)
                .decide()
                .winner()
                .orElseThrow();
    }

    /** The settings have three digits, and some lie at the very edge of stability. So the step is taken 1% short. */
    @Test
    void theStandInHasTheEfficienciesOfTheOracle() {
        for (Best best : OPTIMA) {
            ExactLandscape.Exact exact = best.landscape(0)
                    .exactly(0.99 * best.setting[0], Arrays.copyOfRange(best.setting, 1, best.setting.length))
                    .orElseThrow();
            assertThat(1000 * exact.efficiency()).as(best.toString()).isCloseTo(best.efficiency, withinPercentage(4));
            assertThat(exact.worstBias()).isLessThan(1.1 * LIMIT);
        }
    }

    @Test
    @Tag("long")
    void comesNearTheOptimumInTwoVariablesAndOnTheRoundGaussian() {
        assertNear(OPTIMA.subList(0, 12), 1);
    }

    @Test
    @Tag("long")
    void comesNearTheOptimumOnEverySurface() {
        assertNear(OPTIMA, 2);
    }

    /**
     * A figure must not be too good, and its setting must be accurate. Over many seeds, about one figure in thirty misses the optimum by more than 1.3 times, and one in a hundred by more than 1.5.
     * The counts that are allowed here are passed by chance in less than one run in fifty.
     */
    private static void assertNear(List<Best> optima, int seeds) {
        List<Double> misses = new ArrayList<>();
        for (Best best : optima) {
            for (long seed = 1; seed <= seeds; seed++) {
                Aim.Confirmed found = search(best, seed);
                double ratio = best.efficiency / (1000 * found.gain().value());
                if (found.doubt().isEmpty()) {
                    assertThat(ratio).as(best + " with the seed " + seed).isBetween(1 / 1.5, 2.0);
                    misses.add(Math.max(ratio, 1 / ratio));
                    assertThat(best.landscape(0)
                                    .exactly(found.step(), found.setting())
                                    .orElseThrow()
                                    .worstBias())
                            .isLessThan(2 * LIMIT);
                }
            }
        }
        assertThat(misses).hasSizeGreaterThanOrEqualTo((optima.size() - 2) * seeds);
        assertThat(misses.stream().filter(miss -> miss > 1.3).count()).isLessThanOrEqualTo(2 + misses.size() / 16);
        assertThat(misses.stream().filter(miss -> miss > 1.5).count()).isLessThanOrEqualTo(1 + misses.size() / 30);
    }
}
