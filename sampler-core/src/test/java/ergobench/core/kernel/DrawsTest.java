package ergobench.core.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.LongStream;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.junit.jupiter.api.Test;

class DrawsTest {
    @Test
    void matchesThePublishedVectorOfXoshiro256PlusPlus() {
        // The output of Blackman and Vigna's reference code for the state 1, 2, 3, 4.
        long[] state = {1, 2, 3, 4};
        assertThat(LongStream.generate(() -> PlainDraws.next(state, 0, 1))
                        .limit(4)
                        .toArray())
                .containsExactly(41943041L, 58720359L, 3588806011781223L, 3591011842654386L);
    }

    @Test
    void eachLaneFollowsCommonsRngAndTheTextbookTransform() {
        int lanes = 16;
        long[] state = new Random(3).longs(4L * lanes).toArray();
        long[] seeds = state.clone();
        double[] first = new double[500 * lanes];
        double[] second = new double[first.length];
        Kernels.DRAWS.polar(state, first, second);
        Kernels.FUNCTIONS.logOfPositive(first, first);
        Kernels.DRAWS.boxMuller(1, first, second);

        for (int lane = 0; lane < lanes; lane++) {
            XoShiRo256PlusPlus oracle = new XoShiRo256PlusPlus(
                    seeds[Kernels.DRAWS.wordAt(lane, 0)],
                    seeds[Kernels.DRAWS.wordAt(lane, 1)],
                    seeds[Kernels.DRAWS.wordAt(lane, 2)],
                    seeds[Kernels.DRAWS.wordAt(lane, 3)]);
            for (int i = lane; i < first.length; i += lanes) {
                double radius = Math.sqrt(-2 * StrictMath.log(1 - (double) (oracle.nextLong() >>> 12) * 0x1p-52));
                long bits = oracle.nextLong();
                double angle = Math.PI * ((double) (bits << 12 >>> 12) * 0x1p-52 - 0.5 + (bits < 0 ? 1 : 0));
                assertThat(first[i]).isCloseTo(radius * StrictMath.cos(angle), within(5e-15));
                assertThat(second[i]).isCloseTo(radius * StrictMath.sin(angle), within(5e-15));
            }
        }
    }
}
