package ergobench.experiments.compare;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.study.Tuning;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Oracle: made-up scores with one known peak. */
class TunerTest {
    private static final Knob FIVE_VALUES = Knob.of("a", 1, 3, 1, 2, 3, 4, 5);

    @Test
    void findsThePeakInTwoParametersAndTheStepWithinItsBudget() {
        Function<Tuner.Point, Rating> rate = point -> point.rung() < 7
                ? new Rating.Unusable()
                : new Rating.Scored(StepSearch.step(point.rung())
                        / (1
                                + Math.abs(point.indices().get(0) - 4)
                                + Math.abs(point.indices().get(1) - 1)));
        Tuner tuner = new Tuner(List.of(FIVE_VALUES, FIVE_VALUES), rate, 0, 80);
        assertThat(tuner.from(new Tuner.Point(List.of(2, 2), 0))).contains(new Tuner.Point(List.of(4, 1), 7));
        assertThat(tuner.trialsUsed()).isLessThanOrEqualTo(Tuner.TRIALS);
    }

    @Test
    void stopsAtItsBudgetThoughTheScoreStillRises() {
        Knob endless =
                Knob.of("a", 1, 0, IntStream.range(0, 1000).asDoubleStream().toArray());
        Tuner tuner = new Tuner(
                List.of(endless),
                point -> new Rating.Scored(Math.pow(1.5, point.indices().get(0))),
                0,
                0);
        assertThat(tuner.from(new Tuner.Point(List.of(0), 0))
                        .orElseThrow()
                        .indices()
                        .get(0))
                .isBetween(10, 998);
        assertThat(tuner.trialsUsed()).isLessThanOrEqualTo(Tuner.TRIALS);
    }

    @Test
    void triesEveryValueOfTheUsersListEvenBeyondADip() {
        List<Double> scores = List.of(9.0, 1.0, 2.0, 1.0, 1.0);
        Function<Tuner.Point, Rating> rate =
                point -> new Rating.Scored(scores.get(point.indices().get(0)));
        Knob given = new Knob("a", Tuning.Owner.SAMPLER, FIVE_VALUES.values(), 2, true);
        Tuner.Point start = new Tuner.Point(List.of(2), 0);
        assertThat(new Tuner(List.of(given), rate, 0, 0)
                        .from(start)
                        .orElseThrow()
                        .indices())
                .containsExactly(0);
        assertThat(new Tuner(List.of(FIVE_VALUES), rate, 0, 0)
                        .from(start)
                        .orElseThrow()
                        .indices())
                .containsExactly(2);
    }

    @Test
    void onlyTheEndsOfARangeAreItsEdge() {
        assertThat(IntStream.range(0, 5).filter(FIVE_VALUES::isAtTheEdge)).containsExactly(0, 4);
    }
}
