package ergobench.reports.page;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A piece of a page. Its text is plain, and the first component's name tells the template what it is. */
public sealed interface Part {
    /** A small heading. */
    record Subheading(String subheading) implements Part {}

    /** Running text. */
    record Paragraph(String paragraph) implements Part {}

    /** A list. */
    record Bullets(List<String> bullets) implements Part {}

    /** Something to type. */
    record Command(String command) implements Part {}

    /** A figure, with its PNG in Base64 and its width in points. Only a web page shows it. */
    record Picture(String png, String caption, int width) implements Part {}

    /** A table. With a {@code fold}, a web page shows that line and opens the table on request. */
    record Table(
            List<String> header, List<Row> rows, @Nullable String fold) implements Part {
        private static final int LONGEST_OPEN = 12;

        public static Table of(String header, List<Row> rows) {
            return new Table(List.of(header.split("\\|", -1)), rows, null);
        }

        /** {@code things} says what the rows are, such as "pairs". */
        public Table foldedIfLong(String things) {
            return rows.size() > LONGEST_OPEN ? folded("All " + rows.size() + " " + things) : this;
        }

        /** The header, and then each row. */
        List<List<String>> texts() {
            Stream<List<String>> body =
                    rows.stream().map(row -> row.cells.stream().map(Cell::text).toList());
            return Stream.concat(Stream.of(header), body).toList();
        }

        public Table withoutColumn(int column) {
            return new Table(
                    without(header, column),
                    rows.stream()
                            .map(row -> new Row(without(row.cells, column)))
                            .toList(),
                    fold);
        }

        private static <T> List<T> without(List<T> items, int index) {
            return IntStream.range(0, items.size())
                    .filter(i -> i != index)
                    .mapToObj(items::get)
                    .toList();
        }

        public Table folded(String line) {
            return new Table(header, rows, line);
        }
    }

    /** A row of a table. */
    record Row(List<Cell> cells) {
        public static Row of(String... texts) {
            return new Row(
                    Stream.of(texts).map(text -> new Cell(text, Tone.of(text))).toList());
        }

        /** Marks one cell as a verdict. */
        public Row toned(int column, Tone tone) {
            return new Row(IntStream.range(0, cells.size())
                    .mapToObj(i -> i == column ? new Cell(cells.get(i).text, tone) : cells.get(i))
                    .toList());
        }
    }

    /** A cell of a table. */
    record Cell(String text, Tone tone) {}

    /** How a cell or a headline is set. {@code GOOD} is green, and only for what was tested and holds. */
    enum Tone {
        SHORT,
        PROSE,
        GOOD,
        NOTABLE,
        STRONG,
        BAD,
        UNSURE;

        static Tone of(String text) {
            return text.length() > 22 ? PROSE : SHORT;
        }
    }
}
