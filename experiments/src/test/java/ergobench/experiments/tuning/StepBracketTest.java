package ergobench.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.experiments.standings.Trial;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

/** Oracle: planted trials, whose best step is known. A sample costs 1/step calls, and chains are too short below a step of 1e-5 and stuck beyond 1. */
class StepBracketTest {
    /** Beyond {@code tooShortFrom} the chains stick so often that noise hides any bias. */
    private static DoubleFunction<Attempt> trials(double accurateFrom, double accurateUpTo, double tooShortFrom) {
        return step -> {
            if (step > 1) {
                return new Attempt(step, Trial.Outcome.STUCK, null);
            }
            boolean longEnough = step >= 1e-5 && step <= tooShortFrom;
            Estimate bias =
                    new Estimate(step < accurateFrom || step > accurateUpTo ? 0.3 : 0, longEnough ? 0.001 : 0.2);
            return new Attempt(
                    step,
                    Trial.Outcome.MEASURED,
                    new Scoresheet(
                            Collections.nCopies(3, bias),
                            null,
                            Collections.nCopies(3, 1 / step),
                            0.02,
                            longEnough,
                            false,
                            Map.of(),
                            new Scoresheet.Effort(1, 1, null)));
        };
    }

    private static Optional<Double> bestStep(DoubleFunction<Attempt> trials, boolean exact) {
        Aim aim = new SamplesAim(new ExactLandscape("heun", 2, 0, 0), 0.02);
        return new StepBracket(trials, aim, new StepBracket.Care(2, 1.1), exact)
                .from(List.of(), 0.05, 0)
                .map(Peak::step);
    }

    @Test
    void anExactSamplerThatMissesAFarWellAtSmallStepsGetsALargeOne() {
        assertThat(bestStep(trials(0.3, 1, 1), true).orElseThrow()).isBetween(0.9, 1.0);
    }

    @Test
    void anExactSamplerThatMissesANarrowNeckAtLargeStepsGetsASmallOne() {
        assertThat(bestStep(trials(0, 0.003, 0.2), true).orElseThrow()).isBetween(0.0027, 0.003);
    }

    @Test
    void stepsThatTheBudgetCannotPayForArePassedOver() {
        DoubleFunction<Attempt> dearBelow = step -> step < 0.3
                ? new Attempt(step, Trial.Outcome.TOO_COSTLY, null)
                : trials(0, 1, 1).apply(step);
        assertThat(bestStep(dearBelow, true).orElseThrow()).isBetween(0.9, 1.0);
        assertThat(bestStep(step -> new Attempt(step, Trial.Outcome.TOO_COSTLY, null), true))
                .isEmpty();
    }

    @Test
    void anyOtherSamplerMustBeAccurateAtSmallerStepsToo() {
        assertThat(bestStep(trials(0.3, 1, 1), false).orElseThrow()).isLessThan(1e-5);
    }
}
