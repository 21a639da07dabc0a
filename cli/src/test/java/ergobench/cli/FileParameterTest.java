package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.results.Results;
import ergobench.experiments.run.Job;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Oracle: with U = Σ (x − y)²/2 over the numbers y of a file, ⟨x⟩ is their mean. */
class FileParameterTest {
    private static final String CODE = """
            import java.io.IOException;
            import java.nio.file.*;
            import java.util.Arrays;

            public record Measured(Path file, double[] y) implements ergobench.core.api.Potential {
                public Measured(Path file) throws IOException {
                    this(file, Files.readAllLines(file).stream().mapToDouble(Double::parseDouble).toArray());
                }
                public int dimension() { return 1; }
                public void energy(double[] x, double[] u) { Arrays.setAll(u, i -> Arrays.stream(y).map(v -> (x[i] - v) * (x[i] - v) / 2).sum()); }
                public void gradient(double[] x, double[] g) { Arrays.setAll(g, i -> Arrays.stream(y).map(v -> x[i] - v).sum()); }
            }""";

    @TempDir
    Path folder;

    private Cli run(String code, String parameters, String... options) throws IOException {
        Path study = Files.writeString(folder.resolve("s.yaml"), """
                seed: 1
                replicas: 16
                dt: 0.25
                start: 0
                methods: {m: {dynamics: mala}}
                equilibrium: {observables: [x], burn-in: 50, duration: 200, sample-every: dt}
                target: {potential: measured, temperature: 1""" + parameters + "}");
        Path plugIn = Files.writeString(folder.resolve("Measured.java"), code);
        return Cli.run(Stream.concat(
                        Stream.of("run", study, "--plugin", plugIn, "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
    }

    private Results results() {
        return Results.read(folder.resolve("out/s"));
    }

    private void assertMean(String method, double truth) {
        Estimate mean = results().measurements().average(method, "x");
        assertThat(mean.standardError()).isLessThan(0.05);
        assertThat(mean.value()).isCloseTo(truth, within(6 * mean.standardError()));
    }

    @Test
    void aChangeToAFileRerunsWhatUsedItAndNothingElse() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "1\n3\n");
        Files.writeString(folder.resolve("b.txt"), "-4\n");
        String both = ", file: [a.txt, b.txt]";
        assertThat(run(CODE, both).exiting(0).err()).doesNotContain("--fresh");
        assertMean("m[file=a.txt]", 2);

        Files.writeString(folder.resolve("a.txt"), "7\n9\n");
        assertThat(run(CODE, both).exiting(0).err()).contains("measured", "--fresh");
        assertMean("m[file=a.txt]", 8);
        assertMean("m[file=b.txt]", -4);
        assertThat(results().manifest().cost().reused()).isEqualTo(1);
        assertThat(run(CODE, both, "--fresh").exiting(0).err()).doesNotContain("--fresh");

        Files.delete(folder.resolve("a.txt"));
        Cli.run("report", folder.resolve("out")).exiting(0);
        assertThat(folder.resolve("out/index.html")).content().contains("File a.txt, with the digest");
        assertThat(run(CODE, both).exiting(2).err()).contains("s.yaml:7:", "a.txt: cannot be read");
    }

    @Test
    void theFileOfADefaultIsWatchedToo() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "1\n");
        String code = CODE.replace(
                "public int dimension",
                "public Measured() throws IOException { this(Path.of(\""
                        + file.toString().replace('\\', '/') + "\")); } public int dimension");
        run(code, "").exiting(0);
        Files.writeString(file, "5\n");
        run(code, "").exiting(0);
        assertMean("m", 5);

        Files.writeString(folder.resolve("b.txt"), "-4\n");
        run(code, ", file: b.txt").exiting(0);
        assertMean("m", -4);
    }

    /** An executor has the job's bytes, and not the study's folder. */
    @Test
    void aJobCarriesItsFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "6\n");
        run(CODE, ", file: a.txt").exiting(0);
        Files.writeString(file, "3\n");
        Catalog catalog = PlugIns.load(List.of(folder.resolve("Measured.java").toString()));
        Job sent = SerializationUtils.roundtrip(Job.of(
                        new StudyLoader(catalog, false)
                                .load(folder.resolve("s.yaml").toString()),
                        catalog)
                .get(0));
        Files.delete(file);

        Estimate mean = sent.evaluate(sent.blocks().get(0), catalog, steps -> {})
                .series()
                .get(0)
                .timeAverages()
                .estimate();
        assertThat(mean.value()).isCloseTo(3, within(6 * Math.min(0.05, mean.standardError())));
    }

    /** Oracle: least squares through the origin gives b = Σ t y / Σ t² = 7.8/5. */
    @Test
    void aTableIsReadThoughAColumnThatIsNotUsedHasAnUnknownEncoding() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        Files.writeString(folder.resolve("d.csv"), "место,t,y\nСевер,0,0.9\nЮг,1,2.2\nЗапад,2,2.8\n", cyrillic);
        String study = """
                seed: 1
                replicas: 16
                dt: 0.1
                start: 0
                methods: {m: {dynamics: mala}}
                equilibrium: {observables: [x], burn-in: 50, duration: 200, sample-every: dt}
                target: {potential: formula, temperature: 1, data: {file: d.csv, formula: (y - x*t)^2/2}}""";
        Cli.run("run", Files.writeString(folder.resolve("s.yaml"), study), "--out", folder.resolve("out"))
                .exiting(0);
        assertMean("m", 1.56);

        // A heading that cannot be read must not turn a column of the formula into a coordinate.
        Files.writeString(folder.resolve("d.csv"), "время,y\n0,0.9\n1,2.2\n", cyrillic);
        assertThat(Cli.run("validate", Files.writeString(folder.resolve("s.yaml"), study.replace("x*t", "x*время")))
                        .exiting(2)
                        .err())
                .contains("Save the file as UTF-8");
    }

    @Test
    void aRecordThatWouldIgnoreItsFileIsRefused() throws IOException {
        Files.writeString(folder.resolve("b.txt"), "9\n");
        String code = CODE.replaceFirst(
                "(?s)public Measured\\(Path file\\).*?}",
                "public Measured { y = y.clone(); } public Measured() { this(Path.of(\"a.txt\"), new double[] {1}); }");
        assertThat(run(code, ", file: b.txt").exiting(2).err()).contains("its y would keep its default");
    }
}
