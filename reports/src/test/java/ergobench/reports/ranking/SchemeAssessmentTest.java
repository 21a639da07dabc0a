package ergobench.reports.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Order;
import ergobench.experiments.standings.Flow;
import ergobench.experiments.standings.Ladder;
import ergobench.experiments.standings.Paths;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.reports.check.Slope;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Oracle: errors that follow exact power laws, whose orders are their exponents. */
class SchemeAssessmentTest {
    private static SchemeAssessment withOrders(Order declared, double strong, double weak, boolean ownNoise) {
        return Made.assess(Made.paths(declared, h -> Math.pow(h, strong), h -> 3 * Math.pow(h, weak), ownNoise), null);
    }

    private static SchemeAssessment withSecondTarget(Paths paths, List<Paths.PathError> elsewhere) {
        return Made.assess(
                new Paths(paths.declared(), paths.smallSteps(), paths.manyReplicas(), elsewhere, 1.5, false), null);
    }

    private static List<Flow.FlowError> flow(DoubleUnaryOperator error) {
        return DoubleStream.of(0.125, 0.0625, 0.03125, 0.015625)
                .mapToObj(h -> new Flow.FlowError(h, error.applyAsDouble(h), error.applyAsDouble(h)))
                .toList();
    }

    @Test
    void aSchemeWithTheOrdersThatItDeclaresIsCorrect() {
        assertThat(withOrders(new Order(1.5, 2), 1.5, 2, false).sentence()).isEqualTo("x is correct in every test.");
    }

    @Test
    void orderOneFallsShortOfThreeAlthoughThreeCannotBeShown() {
        SchemeAssessment boastful = withOrders(new Order(3, 2), 1, 2, false);
        assertThat(boastful.sentence())
                .startsWith("x falls short: it has a lower strong order than it declares (1.00 ± ");
        assertThat(boastful.verdict().holds()).isFalse();
        assertThat(boastful.isRanked()).isTrue();
    }

    @Test
    void anOrderAboveThatOfTheReferenceIsUntested() {
        SchemeAssessment high = withOrders(new Order(2, 2), 1.5, 2, false);
        assertThat(high.sentence())
                .contains("strong order of 2 is untested", "no order above 1.5")
                .doesNotContain("correct");
        assertThat(high.verdict().holds()).isTrue();
    }

    @Test
    void aSchemeThatDrawsItsOwnAreaIsToldWhereToGetIt() {
        SchemeAssessment own = withOrders(new Order(1.5, 2), 1, 2, true);
        assertThat(own.verdict()).isEqualTo(Grade.UNTESTED);
        assertThat(own.sentence()).contains("its order cannot be shown", "Dynamics.area");
        assertThat(withOrders(new Order(1, 2), 1, 2, true).verdict()).isEqualTo(Grade.CORRECT);
    }

    @Test
    void anOrderLostInTheNoiseIsUntested() {
        assertThat(Made.assess(Made.paths(new Order(1, 2), h -> h, h -> 0, false), null)
                        .sentence())
                .contains("weak order of 2 is untested");
    }

    @Test
    void anErrorThatStaysIsWrong() {
        SchemeAssessment cold =
                Made.assess(Made.paths(new Order(1, 2), h -> Math.hypot(h, 0.007), h -> h * h + 0.005, false), null);
        assertThat(cold.sentence())
                .startsWith(
                        "x is wrong: it does not solve the hybrid dynamics: its averages at t = 0.5 are off by 0.005");
        assertThat(cold.isRanked()).isFalse();
    }

    @Test
    void anErrorThatIsLevelOnlyAtLargeStepsIsNotWrong() {
        DoubleUnaryOperator capped = h -> Math.min(0.1, 20 * h);
        assertThat(Made.assess(Made.paths(new Order(1, 1), capped, capped, false), null)
                        .errors())
                .isEmpty();
    }

    @Test
    void anErrorAsSmallAsThatOfTheReferenceIsNotWrong() {
        assertThat(Made.assess(Made.paths(new Order(1.5, 4), h -> 0.01 * Math.pow(h, 1.5), h -> 3e-6, false), null)
                        .verdict())
                .isEqualTo(Grade.UNTESTED);
    }

    @Test
    void aSchemeThatKnowsTheWellByHeartIsWrongOnTheSecondTarget() {
        Paths heun = Made.paths(new Order(1, 2), h -> h, h -> h * h, false);
        assertThat(withSecondTarget(heun, Made.errors(8, 10, 1024, h -> 0.4, h -> 0.3))
                        .sentence())
                .startsWith("x is wrong: it does not solve the hybrid dynamics on a second target");
        assertThat(withSecondTarget(heun, Made.errors(8, 10, 1024, h -> 0.4, h -> 0))
                        .verdict())
                .isEqualTo(Grade.WRONG);
    }

    @Test
    void aSchemeForAveragesAloneNeedNotFollowThePath() {
        assertThat(Made.assess(Made.paths(new Order(0, 1), h -> 0.3, h -> h, false), null)
                        .verdict())
                .isEqualTo(Grade.CORRECT);
    }

    @Test
    void aHamiltonianSchemeIsJudgedOnBothTargets() {
        List<Flow.FlowError> second = flow(h -> h * h);
        assertThat(Made.assess(null, new Flow(2, 1e-16, 1e-10, second, second, 2.0))
                        .verdict())
                .isEqualTo(Grade.CORRECT);
        assertThat(Made.assess(null, new Flow(4, 1e-16, 1e-10, second, second, 2.0))
                        .verdict())
                .isEqualTo(Grade.FALLS_SHORT);
        assertThat(Made.assess(null, new Flow(2, 1e-3, 1e-10, second, second, 2.0))
                        .sentence())
                .contains("is wrong: it is not reversible");
        assertThat(Made.assess(null, new Flow(2, 1e-16, 1e-10, second, flow(h -> 0.5), 2.0))
                        .sentence())
                .contains("is wrong", "on a second target");
    }

    @Test
    void aBiasThatStillFallsIsNeverWrong() {
        Ladder slow = Made.ladder("double-well", 10, 0.001, h -> h);
        Ladder good = Made.ladder("double-well", 10, 0.001, h -> 0);
        assertThat(Made.assess(null, null, slow).verdict()).isEqualTo(Grade.FALLS_SHORT);
        assertThat(Made.assess(null, null, good, Made.ladder("banana", 10, 0.001, h -> h))
                        .sentence())
                .contains("its averages on banana are untested");
        assertThat(Made.assess(null, null, good, Made.ladder("banana", 10, 0.001, h -> 0.1))
                        .sentence())
                .startsWith("x is wrong: it has a wrong average on banana");
    }

    @Test
    void anOrderWithALargeErrorIsLeftOut() {
        assertThat(Made.assess(null, null, Made.ladder("double-well", 6, 1e-4, h -> 0.05 * h * h))
                        .orderOfTheBias()
                        .orElseThrow()
                        .value())
                .isCloseTo(2, within(1e-6));
        assertThat(Made.assess(null, null, Made.ladder("double-well", 4, 1e-3, h -> h == 0.5 ? 0.04 : 0.008 * (1 + h)))
                        .orderOfTheBias())
                .isEmpty();
    }

    @Test
    void theSlopeOfAPowerLawLeavesOutPointsInTheNoise() {
        List<OnCurve> errors = DoubleStream.of(0.4, 0.2, 0.1, 0.001)
                .mapToObj(h -> new OnCurve(h, Math.max(h * h, 1e-4), 1e-4))
                .toList();
        assertThat(Slope.of(errors).orElseThrow().value()).isCloseTo(2, within(1e-9));
    }
}
