package ergobench.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.part.Value;
import ergobench.experiments.study.Tuning;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Oracle: made-up scores with one known peak. */
class ParameterSearchTest {
    private static final Knob FIVE_VALUES = knob(1, 5);

    private static Knob knob(int from, int to) {
        return new Knob(
                "a",
                Tuning.Owner.SAMPLER,
                IntStream.rangeClosed(from, to).<Value>mapToObj(Value.Real::new).toList(),
                0,
                false);
    }

    @Test
    void findsThePeakInTwoParametersAndTheStepWithinItsBudget() {
        Function<ParameterSearch.Point, Rating> rate = point -> point.rung() < 7
                ? new Rating.Unusable()
                : new Rating.Scored(StepSearch.step(point.rung())
                        / (1
                                + Math.abs(point.indices().get(0) - 4)
                                + Math.abs(point.indices().get(1) - 1)));
        ParameterSearch search = new ParameterSearch(List.of(FIVE_VALUES, FIVE_VALUES), rate, 0, 80);
        assertThat(search.from(new ParameterSearch.Point(List.of(2, 2), 0)))
                .contains(new ParameterSearch.Point(List.of(4, 1), 7));
        assertThat(search.trialsUsed()).isLessThanOrEqualTo(Terms.TRIALS);
    }

    @Test
    void stopsAtItsBudgetThoughTheScoreStillRises() {
        Knob endless = knob(0, 999);
        ParameterSearch search = new ParameterSearch(
                List.of(endless),
                point -> new Rating.Scored(Math.pow(1.5, point.indices().get(0))),
                0,
                0);
        assertThat(search.from(new ParameterSearch.Point(List.of(0), 0))
                        .orElseThrow()
                        .indices()
                        .get(0))
                .isBetween(10, 998);
        assertThat(search.trialsUsed()).isLessThanOrEqualTo(Terms.TRIALS);
    }

    @Test
    void triesEveryValueOfTheUsersListEvenBeyondADip() {
        List<Double> scores = List.of(9.0, 1.0, 2.0, 1.0, 1.0);
        Function<ParameterSearch.Point, Rating> rate =
                point -> new Rating.Scored(scores.get(point.indices().get(0)));
        Knob given = new Knob("a", Tuning.Owner.SAMPLER, FIVE_VALUES.values(), 2, true);
        ParameterSearch.Point start = new ParameterSearch.Point(List.of(2), 0);
        assertThat(new ParameterSearch(List.of(given), rate, 0, 0)
                        .from(start)
                        .orElseThrow()
                        .indices())
                .containsExactly(0);
        assertThat(new ParameterSearch(List.of(FIVE_VALUES), rate, 0, 0)
                        .from(start)
                        .orElseThrow()
                        .indices())
                .containsExactly(2);
    }

    @Test
    void theUsersListIsPaidFromTheSameBudget() {
        Knob given = new Knob("b", Tuning.Owner.SAMPLER, FIVE_VALUES.values(), 0, true);
        ParameterSearch search = new ParameterSearch(
                List.of(given, knob(0, 999)),
                point -> new Rating.Scored(Math.pow(1.5, point.indices().get(1))),
                0,
                0);
        search.from(new ParameterSearch.Point(List.of(0, 0), 0));
        assertThat(search.trialsUsed()).isBetween(Terms.TRIALS - 2, Terms.TRIALS);
    }

    @Test
    void onlyTheEndsOfARangeAreItsEdge() {
        assertThat(IntStream.range(0, 5).filter(FIVE_VALUES::isAtTheEdge)).containsExactly(0, 4);
    }
}
