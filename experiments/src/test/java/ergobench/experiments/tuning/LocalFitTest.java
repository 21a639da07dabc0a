package ergobench.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ergobench.core.api.Estimate;
import ergobench.experiments.part.Value;
import ergobench.experiments.standings.Trial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Oracle: planted trials, whose bias and cost are known functions of the step and the friction. */
class LocalFitTest {
    private static final Landscape ONE_RANGE = new ExactLandscape("BAOAB", 2, 0, 0);
    private static final double NOISE = 0.01;

    /** It changes its sign along a diagonal. */
    private static double bias(double step, double friction) {
        return 0.05 * step * step * (step - friction);
    }

    private static double calls(double step, double friction) {
        return (friction + 1 / friction) / step;
    }

    private static LocalFit fit(double stableBelow) {
        Random random = new Random(1);
        List<Logbook.Entry> entries = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            double step = Math.exp(0.6 * random.nextDouble() - 0.3);
            double friction = Math.exp(0.6 * random.nextDouble() - 0.3);
            Scoresheet scores = new Scoresheet(
                    Collections.nCopies(3, new Estimate(bias(step, friction) + NOISE * random.nextGaussian(), NOISE)),
                    null,
                    Collections.nCopies(3, calls(step, friction) * Math.exp(0.05 * random.nextGaussian())),
                    0.05,
                    true,
                    false,
                    Map.of(),
                    new Scoresheet.Effort(1, 1, null));
            entries.add(new Logbook.Entry(
                    at(friction),
                    step < stableBelow
                            ? new Attempt(step, Trial.Outcome.MEASURED, scores)
                            : new Attempt(step, Trial.Outcome.DIVERGED, null)));
        }
        return new LocalFit(ONE_RANGE.knobs(), new SamplesAim(ONE_RANGE, 0.02), entries, at(1));
    }

    private static List<Value> at(double friction) {
        return List.of(new Value.Real(friction));
    }

    @Test
    void manyTrialsTellFarMoreThanOne() {
        Scoresheet predicted = fit(10).predict(at(0.9), 1.15).orElseThrow();

        Estimate found = predicted.biasOfTheEnergy();
        assertThat(found.standardError()).isLessThan(NOISE / 3);
        assertThat(found.value()).isCloseTo(bias(1.15, 0.9), within(4 * found.standardError()));
        assertThat(predicted.roughError()).isLessThan(0.05 / 3);
        assertThat(predicted.callsOfTheSlowest())
                .isCloseTo(calls(1.15, 0.9), withinPercentage(400 * predicted.roughError()));
    }

    @Test
    void nothingIsPredictedAmongTrialsThatDiverged() {
        assertThat(fit(1).predict(at(1), 1.15)).isEmpty();
        assertThat(fit(1).predict(at(1), 0.85)).isPresent();
    }
}
