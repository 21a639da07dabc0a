package ergobench.reports.summary;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.service.StudyRun;
import ergobench.experiments.study.Study;
import ergobench.reports.Studies;
import ergobench.reports.check.Assessment;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFiguresTest {
    @Test
    void aNoisyTableIsABandUntilTheExactAnswerTakesOver(@TempDir Path folder) throws IOException {
        // In a harmonic well ⟨x⟩ = 5 exp(−t), which has done nine tenths of its moving at t = 2.3.
        Files.writeString(
                folder.resolve("peer.csv"),
                IntStream.rangeClosed(1, 120)
                        .mapToObj(i -> "m,x," + i / 4.0 + "," + 5 * Math.exp(-i / 4.0) + ",0.05\n")
                        .collect(Collectors.joining("", "method,observable,time,mean,standard_error\n", "")));
        Study study = new StudyLoader(Studies.CATALOG, false).parse("""
                seed: 1
                replicas: 256
                dt: 0.01
                start: 5
                target: {potential: harmonic, temperature: 1}
                relaxation: {observables: [x], duration: 30, window: 0.25, sample-every: 0.25}
                methods: {m: {dynamics: gradient}}
                checks:
                  - {method: m, quantity: relaxation, observable: x, reference: {file: peer.csv}}
                  - {method: m, quantity: relaxation, observable: x, from: 10, reference: exact}
                """, folder.resolve("test.yaml"));

        Figure figure = figure(study, "relaxation");

        assertThat(figure.caption()).contains("Grey lines", "Grey bands", "up to t = 5");
        List<Trace> whole = figure.panels().get(0).traces();
        assertThat(whole).extracting(Trace::form).containsExactly(Form.MEASURED, Form.BAND, Form.REFERENCE);
        assertThat(whole.get(2).points().get(0).at()).isEqualTo(10);
        assertThat(figure.panels().get(1).traces()).extracting(Trace::form).containsExactly(Form.MEASURED, Form.BAND);
    }

    @ParameterizedTest
    @CsvSource({"'[1, 2]', true", "'[1, 1.5]', false"})
    void aSweepOverWholeNumbersAsksForWholeTicks(String values, boolean whole) {
        Study study = Studies.of("harmonic, temperature: 1", "dynamics: hybrid, gamma: " + values, "");
        assertThat(figure(study, "sweep").panels())
                .isNotEmpty()
                .allMatch(panel -> panel.x().wholeNumbers() == whole);
    }

    private static Figure figure(Study study, String name) {
        return new StudyFigures(Assessment.of(StudyRun.inMemory(study, Studies.CATALOG)))
                .all().stream()
                        .filter(figure -> figure.name().equals(name))
                        .findFirst()
                        .orElseThrow();
    }
}
