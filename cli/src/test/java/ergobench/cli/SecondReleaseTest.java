package ergobench.cli;

import static ergobench.cli.Release.TABLES;
import static ergobench.cli.Release.VERDICTS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the second release added must go on working: data and draws, claims, tuning, comparisons of format 2, and plug-ins
 * that are records.
 *
 * <p>Oracle: the bytes and exit codes that the release itself gave. The README beside them has its commands.
 */
class SecondReleaseTest {
    private static final String TRANSITIONS = """
            0.653 ± 0.063 -> 1.63 ± 0.16
            0.518 ± 0.021 -> 1.295 ± 0.052
            0.62 ± 0.19 -> 6.2 ± 1.9
            0.221 ± 0.044 -> 2.21 ± 0.44
            0.2193 ± 0.0038 -> 4.386 ± 0.075
            0.2057 ± 0.0032 -> 4.114 ± 0.064
            0.2103 ± 0.0038 -> 4.207 ± 0.076
            0.2106 ± 0.0032 -> 4.213 ± 0.064
            0.2184 ± 0.0033 -> 4.368 ± 0.066
            0.2015 ± 0.0033 -> 4.029 ± 0.066
            """;

    private final Path out;
    private final Release release;

    SecondReleaseTest(@TempDir Path out) {
        this.out = out;
        release = new Release("release-2", out);
    }

    @Test
    void reportsItsResultsWithTheSameVerdictsOnChecksAndClaims() throws IOException {
        release.report("sound", List.of()).exiting(0);
        release.assertSameFiles("sound", VERDICTS, SecondReleaseTest::inTransitions);
        release.assertSameFiles("sound", TABLES);
    }

    @Test
    void runsItsStudiesToTheSameBytesAndVerdicts() throws IOException {
        release.run(List.of("draws", "scores", "claims"), List.of()).exiting(0);
        release.assertSameFiles("sound", TABLES);
        release.assertSameFiles("sound", VERDICTS, SecondReleaseTest::inTransitions);
    }

    @Test
    void reportsItsTunedMethodsWithTheSameFiguresAndClaim() throws IOException {
        release.report("tuned", List.of()).exiting(0);
        release.assertSameFiles("tuned", VERDICTS);
    }

    @Test
    @Tag("long")
    void tunesItsMethodsToATableOfTheSameShape() throws IOException {
        release.run(List.of("tuning"), List.of()).exiting(0);
        // That release's search missed the best settings, so its figures do not come back.
        assertThat(Files.readAllLines(out.resolve("tuning/tuning.csv")))
                .noneMatch(line -> line.contains(",no-setting,"))
                .anyMatch(line -> line.contains(",ok,"));
        UnaryOperator<List<String>> rowNames = lines -> lines.stream()
                .map(line -> line.replaceFirst(",(ok|at-least|no-setting),.*", ""))
                .toList();
        assertThat(rowNames.apply(Files.readAllLines(out.resolve("tuning/tuning.csv"))))
                .isEqualTo(rowNames.apply(Files.readAllLines(release.file("results/tuned/tuning/tuning.csv"))));
    }

    @Test
    void reportsTheResultsOfItsRecordsWithoutTheirCode() throws IOException {
        release.report("plugged", List.of()).exiting(0);
        release.assertSameFiles("plugged", VERDICTS, SecondReleaseTest::inTransitions);
    }

    @Test
    void runsItsRecordsToTheSameBytes() throws IOException {
        List<String> plugIns = release.plugIns("walk.jar", "Spring.java", "Beyond.java", "Blend.java", "Stages.java");
        release.run(List.of("records"), plugIns).exiting(0);
        release.assertSameFiles("plugged", TABLES);
    }

    @Test
    void reportsItsComparisonWithTheSameFiguresAndVerdictsOnCorrectness() throws IOException {
        Files.copy(release.file("results/comparison/comparison.json"), out.resolve("comparison.json"));
        Cli.run("report", out).exiting(0);
        release.assertSameFiles("comparison", List.of("path-errors.csv", "junit.xml"));
        // Who wins, and so the ranks, now follow a stricter rule.
        assertThat(withoutRanks(out.resolve("ranking.csv")))
                .hasSize(23)
                .isEqualTo(withoutRanks(release.file("results/comparison/ranking.csv")));
        List<String> figures = Files.readAllLines(release.file("results/comparison/summary.md")).stream()
                .filter(line -> line.matches(".*\\| (correct|blend needs) .*"))
                .map(line -> line.replaceFirst(".*(blend needs .*) \\|", "$1").replace("gradient calls", "calls"))
                .toList();
        assertThat(figures).hasSize(18);
        assertThat(out.resolve("summary.md")).content().contains(figures);
        // That release fitted the orders with a logarithm whose last bit depends on the CPU.
        assertThat(toNineDigits(out.resolve("orders.csv")))
                .isEqualTo(toNineDigits(release.file("results/comparison/orders.csv")));
        assertThat(out.toFile().list()).contains("index.html", "orders.svg", "efficiency.svg");
    }

    /** That release showed τ_int as a time where dt is none. Its tau-int.csv, over the dt of 0.4, 0.1 or 0.05, gives these transitions. */
    private static String inTransitions(String released) {
        String corrected = released;
        for (String line : TRANSITIONS.lines().toList()) {
            String[] cells = line.split(" -> ", -1);
            corrected = corrected.replace("| " + cells[0] + " |\n", "| " + cells[1] + " |\n");
        }
        return corrected;
    }

    private static String toNineDigits(Path table) throws IOException {
        return Pattern.compile("\\d+\\.\\d+")
                .matcher(Files.readString(table))
                .replaceAll(number -> String.format(Locale.ROOT, "%.9g", Double.parseDouble(number.group())));
    }

    @Test
    void namesTheUnitOfEachTauInt() throws IOException {
        release.report("sound", List.of()).exiting(0);
        assertThat(out.resolve("summary.md"))
                .content()
                .contains("| 1.63 ± 0.16 | transitions |", "| 1.48 ± 0.12 | time |", "| 0.982 ± 0.016 | pass | time |");
    }

    private static List<List<String>> withoutRanks(Path table) throws IOException {
        List<String[]> rows = Files.readAllLines(table).stream()
                .map(line -> line.split(",", -1))
                .toList();
        String[] headings = rows.get(0);
        return rows.stream()
                .map(row -> IntStream.range(0, List.of(headings).indexOf("stored") + 1)
                        .filter(i -> !headings[i].contains("rank"))
                        .mapToObj(i -> row[i])
                        .toList())
                .toList();
    }
}
