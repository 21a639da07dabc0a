package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.service.Backend;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One command, run in this JVM. */
record Cli(int code, String out, String err) {
    static final String STUDY = """
            title: Small
            seed: 1
            replicas: 300
            dt: 0.01
            target: {potential: double-well, temperature: 1}
            start: 1
            methods:
              hybrid: {dynamics: hybrid, gamma: 2}
              hmc: {dynamics: hmc, waiting-time: 1, dt: 0.1}
            relaxation: {observables: [x, energy], duration: 3, window: 0.1, sample-every: 0.1}
            equilibrium: {observables: [x], burn-in: 5, duration: 100, sample-every: 0.1}
            checks:
              - {method: hybrid, quantity: tau-int, observable: x, reference: exact, tolerance: {relative: 0.02}}
            """;

    static Cli run(Object... arguments) {
        return run(false, arguments);
    }

    static Cli onGitHub(Object... arguments) {
        return run(true, arguments);
    }

    private static Cli run(boolean annotates, Object[] arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.execute(
                new Terminal(
                        new PrintWriter(out),
                        new PrintWriter(err),
                        false,
                        annotates,
                        Stream.of(arguments).map(Object::toString).toList()),
                Backend.LOCAL);
        assertThat(err.toString()).doesNotContain("\tat ");
        return new Cli(code, out.toString(), err.toString());
    }

    /** Asserts the exit code. */
    Cli exiting(int expected) {
        assertThat(code).as(out + err).isEqualTo(expected);
        return this;
    }

    /** The standard output, with its line breaks and padding taken out. */
    String text() {
        return out.replaceAll("\\s+", " ");
    }

    /** The text of each CSV file of a study's results, by name. */
    static Map<String, String> tables(Path folder) throws IOException {
        Map<String, String> tables = new TreeMap<>();
        for (File file : folder.toFile().listFiles((parent, name) -> name.endsWith(".csv"))) {
            tables.put(file.getName(), Files.readString(file.toPath()));
        }
        assertThat(tables).hasSize(7);
        return tables;
    }

    static void copy(Path from, Path to) throws IOException {
        org.apache.commons.io.FileUtils.copyDirectory(from.toFile(), to.toFile());
    }
}
