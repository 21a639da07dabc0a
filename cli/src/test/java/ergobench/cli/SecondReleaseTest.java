package ergobench.cli;

import static ergobench.cli.Release.TABLES;
import static ergobench.cli.Release.VERDICTS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the second release added must go on working: data and draws, claims, tuning, comparisons of format 2, and plug-ins
 * that are records.
 *
 * <p>Oracle: the bytes and exit codes that the release itself gave. The README beside them has its commands.
 */
class SecondReleaseTest {
    private final Path out;
    private final Release release;

    SecondReleaseTest(@TempDir Path out) {
        this.out = out;
        release = new Release("release-2", out);
    }

    @Test
    void reportsItsResultsWithTheSameVerdictsOnChecksAndClaims() throws IOException {
        release.report("sound", List.of()).exiting(0);
        release.assertSameFiles("sound", VERDICTS);
        release.assertSameFiles("sound", TABLES);
    }

    @Test
    void runsItsStudiesToTheSameBytesAndVerdicts() throws IOException {
        release.run(List.of("draws", "scores", "claims"), List.of()).exiting(0);
        release.assertSameFiles("sound", TABLES);
        release.assertSameFiles("sound", VERDICTS);
    }

    @Test
    void reportsItsTunedMethodsWithTheSameFiguresAndClaim() throws IOException {
        release.report("tuned", List.of()).exiting(0);
        release.assertSameFiles("tuned", VERDICTS);
    }

    @Test
    void tunesItsMethodsToTheSameBytes() throws IOException {
        release.run(List.of("tuning"), List.of()).exiting(0);
        release.assertSameFiles("tuned", TABLES);
    }

    @Test
    void reportsTheResultsOfItsRecordsWithoutTheirCode() throws IOException {
        release.report("plugged", List.of()).exiting(0);
        release.assertSameFiles("plugged", VERDICTS);
    }

    @Test
    void runsItsRecordsToTheSameBytes() throws IOException {
        List<String> plugIns = release.plugIns("walk.jar", "Spring.java", "Beyond.java", "Blend.java", "Stages.java");
        release.run(List.of("records"), plugIns).exiting(0);
        release.assertSameFiles("plugged", TABLES);
    }

    @Test
    void reportsItsComparisonWithTheSameTablesAndVerdicts() throws IOException {
        Files.copy(release.file("results/comparison/comparison.json"), out.resolve("comparison.json"));
        Cli.run("report", out).exiting(0);
        release.assertSameFiles("comparison", List.of(".csv", "ranking.tex", "summary.md", "junit.xml"));
        assertThat(out.toFile().list()).contains("index.html", "orders.svg", "efficiency.svg");
    }
}
