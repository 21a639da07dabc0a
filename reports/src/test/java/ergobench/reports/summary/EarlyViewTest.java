package ergobench.reports.summary;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.study.Reference.OnCurve;
import ergobench.reports.figure.Figure.Axis;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Panel;
import ergobench.reports.figure.Figure.Trace;
import ergobench.reports.figure.Style;
import ergobench.reports.rule.Per;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The oracle is exp(−t/τ), which has done nine tenths of its moving at t = τ ln 10. */
class EarlyViewTest {
    private static final Axis TIME = Axis.linear("time");

    @Test
    void oneFastCurveAmongSlowOnesGetsAViewOfTwiceItsMove() {
        // 2 τ ln 10 = 0.92 for τ = 0.2, and 1.8 for τ = 0.4.
        assertThat(EarlyView.of(panel(TIME, decay(0.2), decay(3)))).contains(new EarlyView(1));
        assertThat(EarlyView.of(panel(TIME, decay(0.2), decay(0.4)))).contains(new EarlyView(2));
    }

    @Test
    void curvesThatMoveForMoreThanATenthOfTheRunNeedNone() {
        assertThat(EarlyView.of(panel(TIME, decay(0.6), decay(3)))).isEmpty();
    }

    @Test
    void aFirstPointWithinTheNoiseIsNoMove() {
        assertThat(EarlyView.of(panel(TIME, curve(100, t -> t < 0.15 ? 0.003 : 0), curve(100, t -> 0))))
                .isEmpty();
    }

    @Test
    void aLogarithmicAxisOrARunOfFewPointsNeedsNone() {
        assertThat(EarlyView.of(panel(Axis.log("time"), decay(0.2)))).isEmpty();
        assertThat(EarlyView.of(panel(TIME, curve(20, t -> Math.exp(-t / 0.05)))))
                .isEmpty();
    }

    @Test
    void theViewHoldsTheFirstPointsOfEveryCurve() {
        List<Panel> row = new EarlyView(1).beside(panel(TIME, decay(0.2), decay(3)), Per.TIME);
        assertThat(row).extracting(Panel::title).containsExactly("the whole run", "up to t = 1");
        assertThat(row.get(0).traces()).containsExactly(decay(0.2), decay(3));
        assertThat(row.get(1).traces())
                .extracting(Trace::points)
                .containsExactly(
                        decay(0.2).points().subList(0, 10), decay(3).points().subList(0, 10));
    }

    private static List<Panel> panel(Axis time, Trace... traces) {
        return List.of(new Panel(time, Axis.linear("x"), List.of(traces)));
    }

    private static Trace decay(double tau) {
        return curve(100, t -> Math.exp(-t / tau));
    }

    /** Points 0.1 apart, with errors of 0.001. */
    private static Trace curve(int points, DoubleUnaryOperator mean) {
        return new Trace(
                "m",
                Style.BLUE_DOT,
                Form.MEASURED,
                IntStream.rangeClosed(1, points)
                        .mapToObj(i -> new OnCurve(0.1 * i, mean.applyAsDouble(0.1 * i), 0.001))
                        .toList());
    }
}
