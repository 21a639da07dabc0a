package ergobench.reports.page;

import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page's answer as Markdown, fit for a job summary on GitHub. */
public final class Markdown {
    private Markdown() {}

    public static String of(Page page) {
        return Stream.concat(
                        Stream.of(
                                "<!-- " + OutputFolder.SIGNATURE + " -->",
                                "# " + escape(page.title()),
                                "**" + escape(page.headline()) + "**"),
                        page.answerInWords().stream().map(Markdown::of))
                .collect(Collectors.joining("\n\n", "", "\n"));
    }

    private static String of(Part part) {
        if (part instanceof Part.Table table) {
            List<String> lines =
                    new ArrayList<>(table.texts().stream().map(Markdown::row).toList());
            lines.add(1, "|" + " --- |".repeat(table.header().size()));
            return String.join("\n", lines);
        }
        if (part instanceof Part.Bullets list) {
            return list.bullets().stream().map(item -> "- " + escape(item)).collect(Collectors.joining("\n"));
        }
        return part instanceof Part.Subheading heading
                ? "## " + escape(heading.subheading())
                : escape(((Part.Paragraph) part).paragraph());
    }

    private static String row(List<String> cells) {
        return cells.stream().map(Markdown::escape).collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String escape(String text) {
        return Names.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll(
                        "[\\\\`*\\[\\]|~#$@]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|^[-+=](?= )|:(?=//)|(?<=www)\\.|(?<=^\\d{1,9})[.)](?= )",
                        "\\\\$0");
    }
}
