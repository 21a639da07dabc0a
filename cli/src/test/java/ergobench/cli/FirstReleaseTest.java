package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The studies, results, plug-ins and programs of a user of the first release must go on working. Like that user, these
 * tests have only the command line and the public API.
 *
 * <p>Oracle: the bytes and exit codes that the release itself gave. The README beside them has its commands.
 */
class FirstReleaseTest {
    private static final Path RELEASE = Path.of("src/test/resources/release-1");

    /** The ends of the names of the files that {@code report} makes from the others. */
    private static final List<String> VERDICTS = List.of("checks.csv", "summary.md", "junit.xml");

    private static final List<String> TABLES = List.of(".csv");

    private static final List<String> PLUG_INS = List.of(
            plugIn("Midpoint.java"),
            plugIn("position-verlet.jar"),
            plugIn("Nuts.java"),
            plugIn("Gaussian.java"),
            plugIn("Funnel.java"),
            plugIn("Springs.java"),
            "--plugin=OBABO");

    @TempDir
    Path out;

    @Test
    void reportsItsResultsWithTheSameVerdicts() throws IOException {
        report("sound", List.of()).exiting(0);
        assertSameFiles("sound", VERDICTS);
        assertSameFiles("sound", TABLES);
    }

    @Test
    void runsItsStudiesToTheSameBytes() throws IOException {
        run(List.of("exact", "parts", "stored", "sweeps"), List.of()).exiting(0);
        assertSameFiles("sound", TABLES);
    }

    @Test
    void reportsItsUnusableRunsWithTheSameVerdicts() throws IOException {
        report("unusable", List.of()).exiting(1);
        assertSameFiles("unusable", VERDICTS);
    }

    @Test
    void runsItsUnusableStudyToTheSameBytes() throws IOException {
        run(List.of("unusable"), List.of()).exiting(1);
        assertSameFiles("unusable", TABLES);
    }

    @Test
    void reportsItsBuiltInStudyWithTheSameFingerprintAndClaim() throws IOException {
        report("built-in", List.of()).exiting(0);
        assertSameFiles("built-in", List.of("checks.csv", "junit.xml"));
        assertHasTheFingerprintAndClaim();
    }

    @Test
    void runsItsBuiltInStudyToTheSameBytesFingerprintAndClaim() throws IOException {
        Cli.run("run", "hamiltonian-limit", "--quick", "--out", out).exiting(0);
        assertSameFiles("built-in", TABLES);
        assertHasTheFingerprintAndClaim();
    }

    /** That release numbered the claim 2b. */
    private void assertHasTheFingerprintAndClaim() throws IOException {
        assertThat(Files.readString(out.resolve("summary.md")))
                .contains("| hamiltonian-limit (quick) | 1 of 1 | matches |")
                .contains("| 8 | γ → ∞ in rescaled time is Hamiltonian dynamics (section IV) | reproduced |");
    }

    @Test
    void reportsTheResultsOfItsPlugInsWithTheSameVerdicts() throws IOException {
        report("plugged", PLUG_INS).exiting(0);
        assertSameFiles("plugged", VERDICTS);
    }

    @Test
    void runsItsPlugInsToTheSameBytes() throws IOException {
        run(List.of("plugged"), PLUG_INS).exiting(0);
        assertSameFiles("plugged", TABLES);
    }

    @Test
    void reportsItsComparisonWithTheSameVerdicts() throws IOException {
        report("comparison", List.of()).exiting(0);
        assertSameFiles("comparison", List.of("junit.xml"));
        String summary = Files.readString(out.resolve("summary.md"));
        // The release's table of verdicts and orders has gained a column, before its last.
        List<String> orders = Files.readAllLines(released("comparison").resolve("summary.md")).stream()
                .filter(line -> line.contains("| correct |"))
                .map(line -> line.replaceFirst("\\|[^|]*\\|$", "| – $0"))
                .toList();
        assertThat(orders).hasSize(8);
        // The release gave rank 5, 0.631 times the efficiency of mala, 2.76 times that of heun, and a stable step of
        // 0.125.
        assertThat(summary)
                .contains(orders)
                .contains("**midpoint is correct in every test.**")
                .contains("| 5 of 8 | loses | midpoint needs 1.58 ± 0.21 times the gradient calls of mala |")
                .contains("| wins | heun needs 2.76 ± 0.19 times the gradient calls of midpoint |");
        assertThat(Files.readString(out.resolve("ranking.csv"))).containsPattern("double-well,midpoint,.*,,0\\.125,5,");
        assertThat(out.toFile().list())
                .contains("index.html", "orders.svg", "bias.svg", "work-precision.svg", "efficiency.svg");
    }

    @Test
    void aProgramCompiledAgainstItPrintsTheSameBits() throws IOException, ReflectiveOperationException {
        URL[] jar = {RELEASE.resolve("library/library-user.jar").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(jar, FirstReleaseTest.class.getClassLoader())) {
            assertThat(loader.loadClass("LibraryUser").getMethod("text").invoke(null))
                    .isEqualTo(Files.readString(RELEASE.resolve("library/printed.txt")));
        }
    }

    private static String plugIn(String file) {
        return "--plugin=" + RELEASE.resolve("plug-ins").resolve(file);
    }

    private static Path released(String folder) {
        return RELEASE.resolve("results").resolve(folder);
    }

    private Cli run(List<String> studies, List<String> options) {
        List<Object> arguments = new ArrayList<>(List.of("run", "--out", out));
        studies.forEach(study -> arguments.add(RELEASE.resolve("studies").resolve(study + ".yaml")));
        arguments.addAll(options);
        return Cli.run(arguments.toArray());
    }

    /** Reports on a copy that lacks the verdicts, so that a file left untouched cannot pass for one written again. */
    private Cli report(String folder, List<String> options) throws IOException {
        Cli.copy(released(folder), out);
        for (Path file : releasedFiles(folder, VERDICTS)) {
            Files.delete(out.resolve(file));
        }
        List<Object> arguments = new ArrayList<>(List.of("report", out));
        arguments.addAll(options);
        return Cli.run(arguments.toArray());
    }

    /** A later version may write further files, so only those of the release are compared. */
    private void assertSameFiles(String folder, List<String> endings) throws IOException {
        List<Path> files = releasedFiles(folder, endings);
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            // The release's junit.xml has no times.
            assertThat(Files.readString(out.resolve(file)).replaceAll(" time=\"\\d+\\.\\d{3}\"", ""))
                    .as("%s", file)
                    .isEqualTo(corrected(Files.readString(released(folder).resolve(file))));
        }
    }

    /** The one verdict of the release that was wrong: a check on a run that diverged is inconclusive, and has not failed. */
    private static String corrected(String released) {
        return released.lines()
                .map(line -> line.contains("the run diverged") || line.startsWith("| wild | x |")
                        ? line.replaceFirst("\\bfail\\b", "inconclusive")
                        : line)
                .collect(Collectors.joining("\n", "", released.endsWith("\n") ? "\n" : ""));
    }

    private static List<Path> releasedFiles(String folder, List<String> endings) throws IOException {
        try (Stream<Path> files = Files.walk(released(folder))) {
            return files.filter(file -> endings.stream().anyMatch(file.toString()::endsWith))
                    .map(released(folder)::relativize)
                    .sorted()
                    .toList();
        }
    }
}
