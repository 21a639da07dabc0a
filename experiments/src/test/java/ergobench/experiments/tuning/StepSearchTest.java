package ergobench.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: made-up schemes whose bias and efficiency are closed forms in the step, so that the best rung can be worked out by hand. */
class StepSearchTest {
    private static final int LARGEST = -8;
    private static final int SMALLEST = 80;

    private final List<Integer> rated = new ArrayList<>();

    @Test
    void findsTheLargestStepWhoseBiasIsAllowed() {
        // (dt / 0.1)² is at most 1 from 2^(−14/4) = 0.0884 down.
        StepSearch search = search(dt -> dt > 1 ? new Rating.Unusable() : withExcess(100 * dt * dt, dt));
        search.from(LARGEST, 2);
        assertThat(search.from(16, 1).orElseThrow().rung()).isEqualTo(14);
        assertThat(rated).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(ints = {LARGEST, 3, 8, 30})
    void climbsToAPeakOfEfficiencyFromEitherSide(int start) {
        // dt exp(−4 dt) peaks at 1/4, which is rung 8.
        assertThat(search(dt -> new Rating.Scored(dt * Math.exp(-4 * dt)))
                        .from(start, 1)
                        .orElseThrow()
                        .rung())
                .isEqualTo(8);
    }

    @Test
    void goesOnForAsLongAsTheBiasFalls() {
        // A first-order bias that is allowed only below 1e-4, and 2^(−54/4) = 8.6e-5.
        assertThat(search(dt -> withExcess(1e4 * dt, dt))
                        .from(LARGEST, 1)
                        .orElseThrow()
                        .rung())
                .isEqualTo(54);
    }

    @Test
    void givesUpOnABiasThatStays() {
        assertThat(search(dt -> withExcess(5 + dt, dt)).from(LARGEST, 2)).isEmpty();
        assertThat(Collections.max(rated)).isLessThan(SMALLEST / 2);
    }

    @Test
    void doesNotGiveUpOnABiasThatMayBeNoise() {
        assertThat(search(dt -> dt > 1e-3 ? new Rating.Biased(5, false) : new Rating.Scored(dt))
                        .from(LARGEST, 1)
                        .orElseThrow()
                        .rung())
                .isEqualTo(40);
    }

    @Test
    void staysWithinItsRungsAndItsBudget() {
        assertThat(search(Rating.Scored::new).from(20, 1).orElseThrow().rung()).isEqualTo(LARGEST);
        assertThat(search(dt -> new Rating.Unusable()).from(LARGEST, 1)).isEmpty();
        assertThat(rated).allMatch(rung -> rung >= LARGEST && rung <= SMALLEST);
        rated.clear();
        new StepSearch(recorded(Rating.Scored::new), () -> rated.size() < 3, LARGEST, SMALLEST).from(20, 1);
        assertThat(rated).containsExactly(20, 19, 18);
    }

    private static Rating withExcess(double excess, double dt) {
        return excess > 1 ? new Rating.Biased(excess, true) : new Rating.Scored(dt);
    }

    private StepSearch search(DoubleFunction<Rating> atStep) {
        return new StepSearch(recorded(atStep), () -> true, LARGEST, SMALLEST);
    }

    private IntFunction<Rating> recorded(DoubleFunction<Rating> atStep) {
        return rung -> {
            rated.add(rung);
            return atStep.apply(StepSearch.step(rung));
        };
    }
}
