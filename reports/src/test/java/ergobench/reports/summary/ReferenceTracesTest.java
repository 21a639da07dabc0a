package ergobench.reports.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import ergobench.experiments.study.Reference.OnCurve;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Trace;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The oracle is the construction: each reference is given its error, so the most precise one is known. */
class ReferenceTracesTest {
    private static final List<OnCurve> MEASURED = curve(1, 30, 0.02);

    @ParameterizedTest
    @CsvSource({"0, REFERENCE", "1e-5, REFERENCE", "0.0019, REFERENCE", "0.0021, BAND", "0.014, BAND", "1, BAND"})
    void aReferenceIsABandOnceItsErrorPassesATenthOfTheRuns(double error, Form form) {
        assertThat(ReferenceTraces.beneath(MEASURED, List.of(curve(1, 30, error))))
                .extracting(Trace::form, Trace::points)
                .containsExactly(tuple(form, curve(1, 30, error)));
    }

    @Test
    void anExactStretchReplacesTheBandWhicheverCheckComesFirst() {
        List<OnCurve> noisy = curve(1, 30, 0.01);
        List<OnCurve> exact = curve(10, 20, 0);
        for (List<List<OnCurve>> references : List.of(List.of(noisy, exact), List.of(exact, noisy))) {
            assertThat(ReferenceTraces.beneath(MEASURED, references))
                    .extracting(Trace::form, Trace::points)
                    .containsExactly(
                            tuple(Form.BAND, curve(1, 9, 0.01)),
                            tuple(Form.REFERENCE, exact),
                            tuple(Form.BAND, curve(21, 30, 0.01)));
        }
    }

    @Test
    void theNarrowerOfTwoBandsIsDrawn() {
        assertThat(ReferenceTraces.beneath(MEASURED, List.of(curve(1, 30, 0.03), curve(1, 30, 0.01))))
                .extracting(Trace::points)
                .containsExactly(curve(1, 30, 0.01));
    }

    @Test
    void aCheckThatComparedNothingDrawsNothing() {
        assertThat(ReferenceTraces.beneath(MEASURED, List.of(List.of()))).isEmpty();
    }

    private static List<OnCurve> curve(int from, int to, double error) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(time -> new OnCurve(time, 1.0 / time, error))
                .toList();
    }
}
