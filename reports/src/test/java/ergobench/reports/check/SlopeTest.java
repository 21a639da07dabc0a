package ergobench.reports.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.experiments.study.Reference.OnCurve;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oracle: errors that are hᵖ (1 + c h). A straight line through the bent ones is off by 0.3 or more. */
class SlopeTest {
    @ParameterizedTest
    @CsvSource({"2, 0", "2, -4", "1, 10"})
    void theNextTermDoesNotFalsifyAnOrder(double power, double next) {
        List<OnCurve> points = DoubleStream.of(0.03, 0.042, 0.06, 0.085, 0.12)
                .mapToObj(h -> {
                    double error = Math.pow(h, power) * (1 + next * h);
                    return new OnCurve(h, error, 0.02 * error);
                })
                .toList();
        Estimate order = Slope.towardsZero(points).orElseThrow();
        assertThat(order.standardError()).isLessThan(0.15);
        assertThat(order.value()).isCloseTo(power, within(2 * order.standardError()));
    }

    /** With noise of one size at every step, as on a ladder. A true error is passed three times over in 0.3% of all fits. */
    @ParameterizedTest
    @CsvSource({"2, -4, 4", "2, 10, 4", "1, 10, 4", "1, 10, 8", "1, 25, 7"})
    void itsErrorCoversTheTrueOrder(double power, double next, int steps) {
        DoubleUnaryOperator bias = h -> Math.pow(h, power) * (1 + next * h);
        double smallest = 0.12 / Math.pow(Math.sqrt(2), steps - 1);
        double noise = bias.applyAsDouble(smallest) / 6;
        Random random = new Random(1);
        long missed = Stream.generate(() -> DoubleStream.iterate(smallest, h -> Math.sqrt(2) * h)
                        .limit(steps)
                        .mapToObj(h -> new OnCurve(h, bias.applyAsDouble(h) + noise * random.nextGaussian(), noise))
                        .toList())
                .limit(1000)
                .map(points ->
                        Slope.allowingForFurtherTerms(Slope.towardsZero(points).orElseThrow()))
                .filter(order -> Math.abs(order.value() - power) > 3 * order.standardError())
                .count();
        assertThat(missed).isLessThan(20);
    }
}
