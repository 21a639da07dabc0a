package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.experiments.results.Results;
import ergobench.experiments.text.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Regression models, targets in many variables, and the files of samples. */
class DataAndDrawsTest {
    private static final String LINE = """
            seed: 1
            replicas: 400
            dt: 0.2
            start: 0
            target: {potential: formula, temperature: 1, formula: a^2/(2*s^2), parameters: {s: [1, 0.5]}, data: {file: d.csv, formula: (y - a*t)^2/2}}
            methods: {a/b: {dynamics: hmc, waiting-time: 0.6}}
            equilibrium: {observables: [a, a^2], burn-in: 12, duration: 120, sample-every: 0.6, draws: 400}
            checks:
              - {method: "a/b[s=1]", quantity: average, observable: a, reference: {value: 1.16666667}, tolerance: {max-error: 0.005}}
              - {method: "a/b[s=0.5]", quantity: average, observable: a, reference: {value: 0.77777778}, tolerance: {max-error: 0.005}}
            """;

    @TempDir
    Path folder;

    private Cli run(String study, String data) throws IOException {
        Files.writeString(folder.resolve("d.csv"), data);
        return Cli.run("run", Files.writeString(folder.resolve("s.yaml"), study), "--out", folder.resolve("out"));
    }

    /** Oracle: the posterior mean of a slope is Σty / (Σt² + 1/s²). */
    @Test
    void aTablesNumbersArePartOfTheKeyAndItsFormIsNot() throws IOException {
        assertThat(run(LINE, "t,y\n1,1\n2,3\n").exiting(0).text()).contains(" 0 of 4");
        assertThat(run(LINE, "y;t\r\n1,0;1\r\n3;2\r\n").exiting(0).text()).contains(" 4 of 4");
        assertThat(run(LINE, "t,y\n1,1\n2,4\n").exiting(1).text()).contains(" 0 of 4");
        Files.delete(folder.resolve("d.csv"));
        Cli.run("report", folder.resolve("out")).exiting(1);
    }

    /** Oracle: averages.csv, which is summed apart from the draws. */
    @Test
    void theDrawsAreTheSamplesThatWereAveraged() throws IOException {
        run(LINE, "t,y\n1,1\n2,3\n").exiting(0);
        Path file = folder.resolve("out/s/draws/a%2Fb[s=1].csv");
        List<List<String>> rows = Csv.rows(Files.readString(file)).toList();

        assertThat(Files.readString(file)).startsWith(".chain,.iteration,a,a^2\n1,1,");
        assertThat(rows)
                .hasSize(400 * 200)
                .last()
                .satisfies(row -> assertThat(row).startsWith("400", "200"));
        assertThat(rows.stream()
                        .mapToDouble(row -> Double.parseDouble(row.get(3)))
                        .average()
                        .orElseThrow())
                .isCloseTo(
                        Results.read(folder.resolve("out/s"))
                                .measurements()
                                .average("a/b[s=1]", "a^2")
                                .value(),
                        within(1e-12));

        Map<String, String> tables = Cli.tables(folder.resolve("out/s"));
        Path mine = Files.copy(file, file.resolveSibling("mine.csv"));
        run(LINE.replace(", draws: 400", ""), "t,y\n1,1\n2,3\n").exiting(0);
        assertThat(Cli.tables(folder.resolve("out/s"))).isEqualTo(tables);
        assertThat(file.getParent().toFile().list())
                .containsExactly(mine.getFileName().toString());
    }

    /** Oracles: the definitions of the targets, which give the references without a run. */
    @Test
    void anyCoordinateOfALargeTargetIsHeldToItsKnownMoments() throws IOException {
        String study = """
                seed: 1
                replicas: 64
                start: 0
                equilibrium: {observables: [x1, x1^2, x6^2, x1*x4, x-squared, energy], burn-in: 30, duration: 3000, sample-every: 1.5}
                methods:
                  gaussian: {dynamics: hmc, dt: 0.1, waiting-time: 1.5, target: {potential: gaussian, dimension: 6, condition: 4, temperature: 2}}
                  rosenbrock: {dynamics: hmc, dt: 0.02, waiting-time: 1.5, target: {potential: rosenbrock, dimension: 6, temperature: 0.3}}
                checks:
                  - {method: [gaussian, rosenbrock], quantity: average, observable: [x1, x1^2, x6^2, x1*x4, x-squared, energy], reference: exact}
                """;
        run(study, "").exiting(0);

        assertThat(Files.readString(folder.resolve("out/s/checks.csv")))
                .containsPattern("gaussian,average,x6\\^2,[^,]+,[^,]+,(4|4\\.0000\\d+|3\\.9999\\d+),pass");
    }

    /** Oracles: those that the examples name. */
    @ParameterizedTest
    @ValueSource(strings = {"eight-schools", "logistic"})
    @Tag("long")
    void theExamplesCheckThemselves(String name) {
        assertThat(Cli.run("run", "../examples/" + name + ".yaml", "--out", folder)
                        .exiting(0)
                        .text())
                .containsPattern("All \\d checks hold");
    }
}
