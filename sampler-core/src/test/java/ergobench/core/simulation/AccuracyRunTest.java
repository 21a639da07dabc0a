package ergobench.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.Runs;
import ergobench.core.api.Estimate;
import ergobench.core.api.Sampler;
import ergobench.core.potential.Harmonic;
import ergobench.core.statistics.ErrorCurve;
import ergobench.core.statistics.MedianError;
import ergobench.core.statistics.Moments;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Oracle: independent draws, for which b² is χ²₁/n after n of them. */
class AccuracyRunTest {
    /** Charged one call a draw. In the first lanes it gives up after 50. */
    private static Sampler independent(int failingLanes) {
        return (setting, state) -> {
            int[] draws = {0};
            return () -> {
                setting.noise().gaussian(state.x(), 1);
                IntStream.range(0, setting.lanes()).forEach(lane -> setting.countCalls(lane, 1, 0));
                Arrays.fill(state.x(), 0, ++draws[0] > 50 ? failingLanes : 0, Double.NaN);
            };
        };
    }

    private static BlockResult run(Sampler sampler, int dimension, int replicas, long samples, long seed) {
        Simulation simulation = new Simulation(
                sampler,
                new Harmonic(dimension, 1),
                new Conditions(1, 1, Start.at(0, 0)),
                replicas,
                new Block(0, replicas).noise(seed, "m"));
        return new AccuracyRun(10, samples, 1, Collections.nCopies(dimension, 1.0), Collections.nCopies(dimension, 2.0))
                .measure(new Observer(simulation, List.of(), 1, steps -> {}), Scored.squares(), 0);
    }

    /** The median of the largest of a hundred χ²₁ is 7.30, and that of their mean 0.993. A count is found up to 2% late. */
    @Test
    void independentDrawsNeedWhatTheoryGives() {
        BlockResult result = run(independent(0), 100, 256, 1500, 1);

        Runs.assertAgrees(
                new MedianError(result.errors(), ErrorCurve::largest)
                        .score()
                        .calls()
                        .orElseThrow(),
                new Estimate(737, 4));
        Runs.assertAgrees(
                new MedianError(result.errors(), ErrorCurve::mean)
                        .score()
                        .calls()
                        .orElseThrow(),
                new Estimate(100, 0.5));
        assertThat(result.errors()).allMatch(chain -> chain.burnInCalls() == 10);
    }

    /** Over 60 seeds, the ratio of the two scatters by about 0.1. */
    @Test
    void theErrorBarIsAsWideAsTheScatterBetweenSeeds() {
        List<Estimate> scores = LongStream.range(0, 60)
                .mapToObj(seed -> new MedianError(
                                run(independent(0), 10, 64, 1200, seed).errors(), ErrorCurve::largest)
                        .score()
                        .calls()
                        .orElseThrow())
                .toList();
        double scatter = Math.sqrt(
                Moments.of(scores.stream().mapToDouble(Estimate::value).toArray(), 60)
                        .variance());
        double claimed = Math.sqrt(scores.stream()
                .mapToDouble(each -> each.standardError() * each.standardError())
                .average()
                .orElseThrow());

        assertThat(scatter / claimed).isBetween(0.55, 1.4);
    }

    @Test
    void aDivergedChainIsInfinitelyWrong() {
        BlockResult few = run(independent(4), 1, 64, 1000, 1);
        MedianError most = new MedianError(run(independent(40), 1, 64, 1000, 1).errors(), ErrorCurve::largest);

        assertThat(few.divergence()).isEqualTo(new Divergence(51, 4, false));
        assertThat(new MedianError(few.errors(), ErrorCurve::largest).score().calls())
                .isPresent();
        assertThat(most.median(most.size() - 1)).isInfinite();
        assertThat(most.score().status()).isEqualTo(MedianError.Status.DIVERGED);
    }

    @Test
    void chainsThatSitAtTheTrueMeanOrAreTooFewGetNoScore() {
        Sampler sits = (setting, state) -> () -> {
            setting.potential().gradient(state.x(), new double[state.x().length]);
            Arrays.fill(state.x(), 1);
        };

        assertThat(new MedianError(run(sits, 1, 64, 1000, 1).errors(), ErrorCurve::largest)
                        .score()
                        .status())
                .isEqualTo(MedianError.Status.LOW_FROM_THE_START);
        assertThat(new MedianError(run(independent(0), 1, 1, 1000, 1).errors(), ErrorCurve::largest)
                        .score()
                        .status())
                .isEqualTo(MedianError.Status.TOO_FEW_CHAINS);
    }

    @Test
    void aHundredTimesTheSamplesAddAFewHundredPoints() {
        assertThat(run(independent(0), 1, 8, 100_000, 1).errors().get(0).calls())
                .hasSizeBetween(400, 500);
    }
}
