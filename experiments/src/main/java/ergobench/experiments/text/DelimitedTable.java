package ergobench.experiments.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table as other programs and spreadsheets write it, one row at a time. Cells may be parted by commas, tabs,
 * semicolons, bars or spaces. Comments that start with #, empty rows and title rows are passed over.
 */
public final class DelimitedTable {
    private static final int LINES_TO_JUDGE = 60;

    /** {@code number} counts the lines of the file from 1. */
    public record Row(long number, List<String> cells) {}

    private final String source;
    private final LineReader lines;
    private final Deque<Line> waiting;
    private final Delimiter delimiter;
    private final List<String> header;

    public DelimitedTable(String source, Reader reader) throws IOException {
        this(source, reader, Set.of());
    }

    /**
     * For a table in which every row counts. Its heading is the row, or else the comment, that has most of these names, and
     * no row after that is passed over.
     */
    public DelimitedTable(String source, Reader reader, Set<String> names) throws IOException {
        this.source = source;
        lines = new LineReader(source, reader);
        List<Line> firstLines = new ArrayList<>();
        for (Line line = lines.next(); line != null; line = firstLines.size() < LINES_TO_JUDGE ? lines.next() : null) {
            firstLines.add(line);
        }
        if (firstLines.isEmpty()) {
            throw new InputException(source + ": there are no rows");
        }
        delimiter = Delimiter.of(firstLines, source);
        Heading heading = Heading.with(names, firstLines, lines.comments(), delimiter)
                .orElseGet(() -> Heading.before(firstLines, delimiter));
        header = heading.names();
        waiting = new ArrayDeque<>(firstLines.subList(heading.lines(), firstLines.size()));
    }

    /** The columns' names; empty where the file has none. */
    public List<String> header() {
        return header;
    }

    /** Those read so far, without their #. The list grows as rows are read, and may be some lines ahead of them. */
    public List<Line> comments() {
        return Collections.unmodifiableList(lines.comments());
    }

    public char delimiter() {
        return delimiter.mark();
    }

    /** The cells that a comment would have as a row. */
    public List<String> cellsOf(Line comment) {
        return delimiter.splitLeniently(comment);
    }

    /** The comments that could be rows, such as one whose first cell is the label #1. Call it after the last row. */
    public List<Row> commentsLikeRows() {
        return lines.comments().stream()
                .map(comment -> new Row(comment.number(), cellsOf(comment)))
                .filter(row -> row.cells.size() == header.size()
                        && row.cells.stream().skip(1).anyMatch(Cells::isNumber))
                .toList();
    }

    public @Nullable Row next() throws IOException {
        Line line = waiting.isEmpty() ? lines.next() : waiting.poll();
        return line == null ? null : new Row(line.number(), delimiter.split(line));
    }

    /** Whether the file stops within this row, with no line end, as it does while a program still writes it. */
    public boolean stopsWithin(Row row) {
        return lines.lacksItsEnd(row.number);
    }

    /** The finite number in a cell, or an error that says where the cell is. */
    public double number(Row row, int column) {
        String cell = column < row.cells.size() ? row.cells.get(column) : "";
        double value = numberOrNaN(cell);
        if (Double.isNaN(value)) {
            String name = column < header.size() ? " (" + Names.quote(header.get(column)) + ")" : "";
            throw mistake(row, "column " + (column + 1) + name + ": " + whyNoNumber(cell));
        }
        return value;
    }

    /** For a caller that goes on after a cell that is not a finite number. */
    public double numberOrNaN(String cell) {
        double value = Cells.number(cell);
        return Double.isInfinite(value) || isAmbiguous(cell) ? Double.NaN : value;
    }

    public String whyNoNumber(String cell) {
        if (isAmbiguous(cell)) {
            return "the comma in " + Names.quote(cell) + " may mark decimals or thousands";
        }
        return cell.isEmpty() ? "the cell is empty" : Names.quote(cell) + " is not a finite number";
    }

    private boolean isAmbiguous(String cell) {
        return delimiter.mark() == ',' && Cells.mayMarkThousands(cell);
    }

    public InputException mistake(Row row, String cause) {
        return new InputException(source + ": row " + row.number + ", " + cause);
    }
}
