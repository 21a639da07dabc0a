package ergobench.cli;

import ergobench.experiments.text.FilePatterns;
import ergobench.experiments.text.Names;
import ergobench.reports.page.Page;
import ergobench.reports.page.PlainText;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The outside of a command. Results go to {@code out}, and progress and errors to {@code err}.
 *
 * @param interactive whether {@code err} is a terminal that can redraw a line
 * @param annotates whether GitHub Actions is reading
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive, boolean annotates, List<String> arguments) {
    /** The command as it could be typed again in a POSIX shell. */
    String command() {
        return arguments.stream()
                .map(word -> word.matches("[\\w./=:,+-]+")
                        ? word
                        : "'" + Names.printable(word).replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "bin/ergobench ", ""));
    }

    /** The arguments, with the files of each pattern in its place. Those are listed, so that one which is missing can be noticed. */
    List<String> expand(List<String> words) {
        Set<String> expanded = new LinkedHashSet<>();
        for (String word : words) {
            if (FilePatterns.isOne(word)) {
                List<String> files = FilePatterns.expand(word);
                print(
                        err,
                        Stream.concat(Stream.of(word + " matches:"), files.stream())
                                .map(Names::printable)
                                .collect(Collectors.joining("\n  ", "", "\n")));
                expanded.addAll(files);
            } else {
                expanded.add(word);
            }
        }
        return List.copyOf(expanded);
    }

    /** One line, which may hold names of the user's. */
    void warn(String line) {
        err.println(Names.printable(line));
    }

    void problem(String title, String message) {
        print(err, message + "\n");
        annotate(title, message);
    }

    void annotate(String title, String message) {
        if (annotates) {
            err.println(
                    "::error title=" + escape(title).replace(":", "%3A").replace(",", "%2C") + "::" + escape(message));
        }
    }

    /** Shows a page's answer, and returns the exit code that it calls for. */
    int show(Page page, Path folder) {
        print(
                out,
                PlainText.of(page) + "Report: "
                        + Names.printable(folder.resolve("index.html").toString()) + "\n");
        return page.holds() ? Main.HOLDS : Main.DOES_NOT_HOLD;
    }

    /** Prints text with names of the user's in it, none of which may pass for a workflow command. */
    void print(PrintWriter to, String text) {
        to.print(annotates ? text.replaceAll("(?m)^(\\s*):(?=:)", "$1: ").replace("##[", "## [") : text);
        to.flush();
    }

    private static String escape(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }
}
