package ergobench.cli;

import static ergobench.cli.Release.TABLES;
import static ergobench.cli.Release.VERDICTS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The studies, results, plug-ins and programs of a user of the first release must go on working. Like that user, these
 * tests have only the command line and the public API.
 *
 * <p>Oracle: the bytes and exit codes that the release itself gave. The README beside them has its commands.
 */
class FirstReleaseTest {
    private final Path out;
    private final Release release;
    private final List<String> plugIns;

    FirstReleaseTest(@TempDir Path out) {
        this.out = out;
        release = new Release("release-1", out);
        plugIns = release.plugIns(
                "Midpoint.java",
                "position-verlet.jar",
                "Nuts.java",
                "Gaussian.java",
                "Funnel.java",
                "Springs.java",
                "OBABO");
    }

    @Test
    void reportsItsResultsWithTheSameVerdicts() throws IOException {
        release.report("sound", List.of()).exiting(0);
        release.assertSameFiles("sound", VERDICTS);
        release.assertSameFiles("sound", TABLES);
    }

    @Test
    void runsItsStudiesToTheSameBytes() throws IOException {
        release.run(List.of("exact", "parts", "stored", "sweeps"), List.of()).exiting(0);
        release.assertSameFiles("sound", TABLES);
    }

    @Test
    void reportsItsUnusableRunsWithTheSameVerdicts() throws IOException {
        release.report("unusable", List.of()).exiting(1);
        release.assertSameFiles("unusable", VERDICTS, FirstReleaseTest::corrected);
    }

    @Test
    void runsItsUnusableStudyToTheSameBytes() throws IOException {
        release.run(List.of("unusable"), List.of()).exiting(1);
        release.assertSameFiles("unusable", TABLES, FirstReleaseTest::corrected);
    }

    @Test
    void reportsItsBuiltInStudyWithTheSameFingerprintAndClaim() throws IOException {
        release.report("built-in", List.of()).exiting(0);
        release.assertSameFiles("built-in", List.of("checks.csv", "junit.xml"));
        assertHasTheFingerprintAndClaim();
    }

    @Test
    void runsItsBuiltInStudyToTheSameBytesFingerprintAndClaim() throws IOException {
        Cli.run("run", "hamiltonian-limit", "--quick", "--out", out).exiting(0);
        release.assertSameFiles("built-in", TABLES);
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
        release.report("plugged", plugIns).exiting(0);
        release.assertSameFiles("plugged", VERDICTS);
    }

    @Test
    void runsItsPlugInsToTheSameBytes() throws IOException {
        release.run(List.of("plugged"), plugIns).exiting(0);
        release.assertSameFiles("plugged", TABLES);
    }

    @Test
    void reportsItsComparisonWithTheSameVerdicts() throws IOException {
        release.report("comparison", List.of()).exiting(0);
        release.assertSameFiles("comparison", List.of("junit.xml"));
        String summary = Files.readString(out.resolve("summary.md"));
        // The release's table of verdicts and orders has gained a column, before its last.
        List<String> orders = Files.readAllLines(release.file("results/comparison/summary.md")).stream()
                .filter(line -> line.contains("| correct |"))
                .map(line -> line.replaceFirst("\\|[^|]*\\|$", "| – $0"))
                .toList();
        assertThat(orders).hasSize(8);
        // The release gave 0.631 times the efficiency of mala, 2.76 times that of heun, and a stable step of 0.125.
        // A loss now needs four standard errors. Mala is ahead by fewer, but hmc-omelyan by 5.5.
        assertThat(summary)
                .contains(orders)
                .contains("**midpoint is correct in every test.**")
                .contains(
                        "| 5 of 8 (could be 3–5) | loses | midpoint needs 1.418 ± 0.090 times the calls of hmc-omelyan |")
                .contains("| wins | heun needs 2.76 ± 0.19 times the calls of midpoint |");
        assertThat(Files.readString(out.resolve("ranking.csv"))).containsPattern("double-well,midpoint,.*,,0\\.125,3,");
        assertThat(out.resolve("index.html")).content().contains("headline GOOD");
        assertThat(out.toFile().list())
                .contains("index.html", "orders.svg", "bias.svg", "work-precision.svg", "efficiency.svg");
    }

    @Test
    void aProgramCompiledAgainstItPrintsTheSameBits() throws IOException, ReflectiveOperationException {
        URL[] jar = {release.file("library/library-user.jar").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(jar, FirstReleaseTest.class.getClassLoader())) {
            assertThat(loader.loadClass("LibraryUser").getMethod("text").invoke(null))
                    .isEqualTo(Files.readString(release.file("library/printed.txt")));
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
}
