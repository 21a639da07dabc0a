package ergobench.reports.page;

import ergobench.experiments.text.Names;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** A page's answer for a terminal. */
public final class PlainText {
    private static final int WIDTH = 110;
    private static final int WIDEST_CELL = 56;
    private static final int NARROWEST_HEADING = 12;

    private PlainText() {}

    public static String of(Page page) {
        return of(page.answerInWords()) + "\n" + wrap(page.headline(), "") + "\n";
    }

    public static String of(List<Part> parts) {
        return parts.stream().map(PlainText::of).collect(Collectors.joining("\n"));
    }

    private static String of(Part part) {
        if (part instanceof Part.Table table) {
            return table(table.texts());
        }
        if (part instanceof Part.Bullets list) {
            return list.bullets().stream()
                    .map(item -> "- " + wrap(item, "  ") + "\n")
                    .collect(Collectors.joining());
        }
        return wrap(
                        part instanceof Part.Subheading heading
                                ? heading.subheading()
                                : ((Part.Paragraph) part).paragraph(),
                        "")
                + "\n";
    }

    private static String wrap(String text, String indent) {
        return WordUtils.wrap(Names.printable(text), WIDTH, "\n" + indent, false);
    }

    /** A long heading takes more lines, and so does not push the columns after it off the screen. */
    private static int widthOfAHeading(List<List<String>> rows, int column) {
        return rows.stream()
                .skip(1)
                .mapToInt(row -> Math.min(WIDEST_CELL, row.get(column).length()))
                .reduce(NARROWEST_HEADING, Math::max);
    }

    private static String table(List<List<String>> rows) {
        List<List<List<String>>> cells = IntStream.range(0, rows.size())
                .mapToObj(row -> IntStream.range(0, rows.get(0).size())
                        .mapToObj(column -> WordUtils.wrap(
                                        Names.printable(rows.get(row).get(column)),
                                        row == 0 ? widthOfAHeading(rows, column) : WIDEST_CELL,
                                        "\n",
                                        false)
                                .lines()
                                .toList())
                        .toList())
                .toList();
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> cells.stream()
                        .flatMap(row -> row.get(column).stream())
                        .mapToInt(String::length)
                        .max()
                        .orElse(0))
                .toArray();
        StringBuilder text = new StringBuilder();
        for (List<List<String>> row : cells) {
            for (int line = 0; line < row.stream().mapToInt(List::size).max().orElse(0); line++) {
                StringBuilder joined = new StringBuilder();
                for (int column = 0; column < widths.length; column++) {
                    String piece =
                            line < row.get(column).size() ? row.get(column).get(line) : "";
                    joined.append("  ").append(piece).append(" ".repeat(widths[column] - piece.length()));
                }
                text.append(joined.toString().stripTrailing()).append('\n');
            }
        }
        return text.toString();
    }
}
