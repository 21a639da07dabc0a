package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.results.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oracle: U = k x²/2 has ⟨x²⟩ = T/k, and ⟨exp(−c x²)⟩ = 1/√(1 + 2cT/k). */
class PlugInParametersTest {
    private static final String STUDY = """
            seed: 1
            replicas: 700
            dt: 0.02
            start: 0
            target: {potential: spring, stiffness: [1, 4], temperature: 1}
            observables: {near: {observable: bump, level: [1, 0.5]}}
            methods: {m: {dynamics: gradient, integrator: weighted, weight: 0.5}}
            equilibrium: {observables: [x-squared, near], burn-in: 10, duration: 200, sample-every: 0.1}
            checks:
              - {method: m, quantity: average, observable: [x-squared, near], reference: exact, tolerance: {relative: 0.004}}
              - {method: "m[stiffness=4]", quantity: average, observable: "near[level=0.5]", reference: {value: 0.894427}, tolerance: {relative: 0.004}}
            """;

    private static final Map<String, String> SOURCES = Map.of(
            "Spring", """
            record Spring(double stiffness) implements Potential {
                public int dimension() { return 1; }
                public void energy(double[] x, double[] u) { for (int i = 0; i < u.length; i++) u[i] = stiffness * x[i] * x[i] / 2; }
                public void gradient(double[] x, double[] g) { for (int i = 0; i < g.length; i++) g[i] = stiffness * x[i]; }
            }""",
            "Bump", """
            record Bump(double level) implements Observable {
                public void measure(State z, double[] v) { for (int i = 0; i < v.length; i++) v[i] = StrictMath.exp(-level * z.x()[i] * z.x()[i]); }
            }""",
            "Weighted", """
            /** Heun's scheme at weight 0.5. Its work arrays are fields, which threads would share. */
            record Weighted(double weight, State[] slopes) implements Integrator {
                Weighted() { this(0, new State[2]); }
                public Order order() { return new Order(1, 1); }
                public Step bind(Dynamics dynamics, double h) {
                    java.util.Arrays.setAll(slopes, i -> dynamics.newState());
                    return (z, kick) -> {
                        dynamics.drift(z, slopes[0]);
                        Sums.add(z, h, slopes[0]);
                        Sums.add(z, 1, kick);
                        dynamics.drift(z, slopes[1]);
                        Sums.add(z, weight * h, slopes[1]);
                        Sums.add(z, -weight * h, slopes[0]);
                    };
                }
            }""",
            "Sums", """
            class Sums {
                static void add(State z, double c, State s) { for (int i = 0; i < z.x().length; i++) z.x()[i] += c * s.x()[i]; }
            }""");

    @TempDir
    Path folder;

    private Cli run(String study, UnaryOperator<String> editSource, Object... command) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(command));
        arguments.add(Files.writeString(folder.resolve("s.yaml"), study));
        for (Map.Entry<String, String> source : SOURCES.entrySet()) {
            arguments.add("--plugin");
            arguments.add(Files.writeString(
                    folder.resolve(source.getKey() + ".java"),
                    "import ergobench.core.api.*;\n" + editSource.apply(source.getValue())));
        }
        return Cli.run(arguments.toArray());
    }

    @Test
    @Tag("long")
    void recordsAreSetAndSweptAndTheirResultsReportWithoutThem() throws IOException {
        Path out = folder.resolve("out");
        Cli first =
                run(STUDY, text -> text, "run", "--out", out, "--threads", 3).exiting(0);
        Map<String, String> tables = Cli.tables(out.resolve("s"));

        assertThat(first.text()).contains("All 7 checks hold");
        assertThat(Results.read(out.resolve("s")).manifest().plugIns()).containsOnlyKeys("spring", "bump", "weighted");
        assertThat(Cli.run("report", out).exiting(0).out()).isEqualTo(first.out());
        run(STUDY, text -> text, "run", "--out", out, "--threads", 1, "--fresh").exiting(0);
        assertThat(Cli.tables(out.resolve("s"))).isEqualTo(tables);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'stiffness: [1, 4],' | '' | weight | s.yaml:5:9: target: \"stiffness\" is missing: spring takes stiffness",
                "weight: 0.5 | wieght: 0.5 | weight | s.yaml:7:57: methods.m: unknown key \"wieght\". Did you mean \"weight\"?",
                "level: | height: | weight | Choose from: level, observable",
                "'weight: 0.5' | 'may-diverge: no' | dt | s.yaml:3:5: dt: \"dt\" is a parameter of weighted, and also a key of the study",
                "'gradient, integrator: weighted, weight' | 'hybrid, integrator: weighted, gamma' | gamma | \"gamma\" is a parameter of weighted, and also a key of hybrid"
            })
    void aWrongMissingOrClashingParameterStopsBeforeAnyWork(
            String plain, String typed, String component, String message) throws IOException {
        Path out = folder.resolve("out");

        assertThat(run(
                                STUDY.replace(plain, typed),
                                text -> text.replaceAll("\\bweight\\b", component),
                                "run",
                                "--out",
                                out)
                        .exiting(2)
                        .err())
                .contains(message);
        assertThat(out).doesNotExist();
    }
}
