package ergobench.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ergobench.core.api.Estimate;
import ergobench.experiments.part.Value;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.standings.Trial;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SamplesAimTest {
    /** Three coordinates, their squares and U, with no bias. Each needs so many calls for an effective sample. */
    private static Scoresheet scores(List<Double> calls, List<Integer> watched) {
        Map<Integer, Estimate> measured = watched.stream()
                .collect(Collectors.toMap(i -> i, i -> new Estimate(calls.get(i), 0.001 * calls.get(i))));
        return new Scoresheet(
                Collections.nCopies(7, new Estimate(0, 0.001)),
                null,
                calls,
                0.02,
                true,
                false,
                measured,
                new Scoresheet.Effort(1, 1, null));
    }

    private record Always(List<Double> calls, double longestSoundRun) implements Landscape {
        Always(List<Double> calls) {
            this(calls, Double.POSITIVE_INFINITY);
        }

        @Override
        public List<Knob> knobs() {
            return List.of();
        }

        @Override
        public boolean adaptsItsStep(List<Value> setting) {
            return false;
        }

        @Override
        public boolean isExact(List<Value> setting) {
            return true;
        }

        @Override
        public Allowance allowance() {
            return new Allowance(1e6, 5, 1e-4);
        }

        @Override
        public Attempt run(Probe probe) {
            return probe.length() > longestSoundRun
                    ? new Attempt(probe.step(), Trial.Outcome.DIVERGED, null)
                    : new Attempt(probe.step(), Trial.Outcome.MEASURED, scores(calls, probe.watched()));
        }
    }

    /** Oracle: the planted figures. The third coordinate seems the fastest until a long run meets its rare hops. */
    @Test
    void theFigureIsThatOfWhatTheLongRunFindsSlowest() {
        Scoresheet ofAShortRun = scores(List.of(10.0, 9.0, 2.0, 5.0, 5.0, 5.0, 5.0), List.of());
        SamplesAim aim = new SamplesAim(new Always(List.of(10.0, 9.0, 400.0, 5.0, 5.0, 5.0, 5.0)), 0.02);

        Aim.Confirmed confirmed = aim.confirm(
                        new Peak(List.of(), 0.1, 0.1, ofAShortRun, Peak.Limit.NOT_A_BIAS), "noise")
                .orElseThrow();

        assertThat(confirmed.gain().value()).isEqualTo(1 / 400.0);
    }

    /** The first trials of a search cannot tell settings apart that yield less than 1e-4 here. */
    @Test
    void aMethodThatIsTooSlowToBeSearchedGetsNoFigure() {
        List<Double> calls = Collections.nCopies(7, 2e4);
        Peak peak = new Peak(List.of(), 0.1, 5e-5, scores(calls, List.of()), Peak.Limit.NOT_A_BIAS);

        assertThat(new SamplesAim(new Always(calls), 0.02).confirm(peak, "noise"))
                .map(Aim.Confirmed::doubt)
                .contains(Optional.of(Standing.Doubt.TOO_SHORT));
    }

    /** Oracle: the planted figure of the short trials, 1/10. Every long run diverges. */
    @Test
    void aMethodThatLongRunsOverruleStillGetsABound() {
        Landscape overruled = new Always(Collections.nCopies(7, 10.0), 1);

        Aim.Confirmed found = new Finals(overruled, new SamplesAim(overruled, 0.02), 1)
                .decide()
                .winner()
                .orElseThrow();

        assertThat(found.doubt()).contains(Standing.Doubt.OVERRULED);
        assertThat(found.gain().value()).isCloseTo(0.1, withinPercentage(1));
    }
}
