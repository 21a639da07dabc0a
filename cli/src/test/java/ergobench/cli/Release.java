package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of a release under src/test/resources, and the commands that its user would give today. They write to {@code out}. */
record Release(String name, Path out) {
    /** The ends of the names of the files that {@code report} makes from the others. */
    static final List<String> VERDICTS = List.of("checks.csv", "summary.md", "junit.xml");

    static final List<String> TABLES = List.of(".csv");

    Path file(String path) {
        return Path.of("src/test/resources", name, path);
    }

    List<String> plugIns(String... files) {
        return Stream.of(files)
                .map(each -> "--plugin=" + (each.contains(".") ? file("plug-ins/" + each) : each))
                .toList();
    }

    Cli run(List<String> studies, List<String> options) {
        List<Object> arguments = new ArrayList<>(List.of("run", "--out", out));
        studies.forEach(study -> arguments.add(file("studies/" + study + ".yaml")));
        arguments.addAll(options);
        return Cli.run(arguments.toArray());
    }

    /** Reports on a copy that lacks the verdicts, so that a file left untouched cannot pass for one written again. */
    Cli report(String folder, List<String> options) throws IOException {
        Cli.copy(file("results/" + folder), out);
        for (Path file : files(folder, VERDICTS)) {
            Files.delete(out.resolve(file));
        }
        List<Object> arguments = new ArrayList<>(List.of("report", out));
        arguments.addAll(options);
        return Cli.run(arguments.toArray());
    }

    /** A later version may write further files, so only those of the release are compared. */
    void assertSameFiles(String folder, List<String> endings) throws IOException {
        assertSameFiles(folder, endings, UnaryOperator.identity());
    }

    /** {@code corrected} changes a file of the release where that release was wrong. */
    void assertSameFiles(String folder, List<String> endings, UnaryOperator<String> corrected) throws IOException {
        List<Path> files = files(folder, endings);
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            String released = Files.readString(file("results/" + folder).resolve(file));
            assertThat(withoutUnits(withoutTimes(Files.readString(out.resolve(file)))))
                    .as("%s", file)
                    .isEqualTo(withTodaysHeadings(inPlainerWords(corrected.apply(withoutTimes(released)))));
        }
    }

    /** The tables of τ_int have gained a last column, which names the unit. */
    private static String withoutUnits(String summary) {
        return Pattern.compile("(?m)^\\|.*\\| Unit( of τ_int)? \\|\n(\\|.*\n)+")
                .matcher(summary)
                .replaceAll(table -> Matcher.quoteReplacement(table.group().replaceAll("(?m)[^|\n]*\\|$", "")));
    }

    /** Calls may be those of the energy, and the column of the paper's values is left out where it has none. */
    private static String withTodaysHeadings(String summary) {
        return Pattern.compile("(?m)^\\| Method \\| τ_int of \\| Paper \\|.*\n.*\n(\\|[^|]*\\|[^|]*\\| – \\|.*\n)+$")
                .matcher(summary.replaceAll("\\| Gradient calls (?=to low error|for an effective)", "| Calls "))
                .replaceAll(table ->
                        Matcher.quoteReplacement(table.group().replaceAll("(?m)^(\\|[^|]*\\|[^|]*\\|)[^|]*\\|", "$1")));
    }

    private static String inPlainerWords(String summary) {
        return summary.replace("| Fingerprint |", "| Stored run, bit for bit |")
                .replace("none applies; statistics alone", "none for this study and seed")
                .replace("| After the burn-in | Mean |", "| Statistic | Mean after the burn-in |")
                .replace(
                        "a published value differs from the measured one",
                        "a value which was expected to differ, such as a published one, does differ");
    }

    private static String withoutTimes(String junit) {
        return junit.replaceAll(" time=\"\\d+\\.\\d{3}\"", "");
    }

    private List<Path> files(String folder, List<String> endings) throws IOException {
        Path results = file("results/" + folder);
        try (Stream<Path> files = Files.walk(results)) {
            return files.filter(file -> endings.stream().anyMatch(file.toString()::endsWith))
                    .map(results::relativize)
                    .sorted()
                    .toList();
        }
    }
}
