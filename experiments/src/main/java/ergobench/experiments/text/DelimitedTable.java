package ergobench.experiments.text;

import ergobench.experiments.text.Lines.Line;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table as other programs and spreadsheets write it, one row at a time. Cells may be parted by commas, tabs,
 * semicolons, bars or spaces. Comments that start with #, empty rows and title rows are passed over.
 */
public final class DelimitedTable {
    private static final int LINES_TO_JUDGE = 60;
    private static final int COMMENTS_KEPT = 100;
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern SPACES = Pattern.compile("\\h+");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+([eE][+-]?\\d+)?");

    /** {@code number} counts the lines of the file from 1. */
    public record Row(long number, List<String> cells) {}

    private final String source;
    private final Lines lines;
    private final Deque<Line> waiting = new ArrayDeque<>();
    private final char delimiter;
    private final List<String> header;

    public DelimitedTable(String source, Reader reader) throws IOException {
        this(source, new Lines(source, reader, COMMENTS_KEPT), Set.of());
    }

    /**
     * For a table in which every row counts. Its heading is the row, or else the comment, that has most of these names, and
     * no row after that is passed over.
     */
    public static DelimitedTable headedBy(Set<String> names, String source, Reader reader) throws IOException {
        return new DelimitedTable(source, new Lines(source, reader, Integer.MAX_VALUE), names);
    }

    private DelimitedTable(String source, Lines lines, Set<String> names) throws IOException {
        this.source = source;
        this.lines = lines;
        for (Line line = lines.next(); line != null; line = waiting.size() < LINES_TO_JUDGE ? lines.next() : null) {
            waiting.add(line);
        }
        if (waiting.isEmpty()) {
            throw new InputException(source + ": there are no rows");
        }
        delimiter = chooseDelimiter();
        header = takeHeaderWith(names).orElseGet(this::takeHeader);
    }

    /** The columns' names; empty where the file has none. */
    public List<String> header() {
        return header;
    }

    /** The first comment lines, without their #. */
    public List<String> comments() {
        return lines.comments().stream().map(Line::text).toList();
    }

    public char delimiter() {
        return delimiter;
    }

    /** The comments that could be rows, such as one whose first cell is the label #1. Call it after the last row. */
    public List<Row> commentsLikeRows() {
        return lines.comments().stream()
                .map(comment -> new Row(comment.number(), splitLeniently(comment)))
                .filter(row -> row.cells.size() == header.size()
                        && row.cells.stream().skip(1).anyMatch(DelimitedTable::isNumber))
                .toList();
    }

    public static boolean isNumber(String cell) {
        return Numbers.isDecimal(plain(cell));
    }

    /** Such as NA or #DIV/0!. */
    public static boolean standsForNoNumber(String cell) {
        return Lines.MISSING.matcher(cell).matches();
    }

    public @Nullable Row next() throws IOException {
        Line line = waiting.isEmpty() ? lines.next() : waiting.poll();
        return line == null ? null : new Row(line.number(), split(line));
    }

    /** The finite number in a cell, or an error that says where the cell is. */
    public double number(Row row, int column) {
        String cell = column < row.cells.size() ? row.cells.get(column) : "";
        String plain = plain(cell);
        if (delimiter == ','
                && cell.indexOf(',') >= 0
                && THOUSANDS.matcher(cell).matches()) {
            throw mistake(
                    row,
                    "column " + (column + 1) + ": the comma in " + Names.quote(cell)
                            + " may mark decimals or thousands");
        }
        double value = Numbers.isDecimal(plain) ? Double.parseDouble(plain) : Double.NaN;
        if (!Double.isFinite(value)) {
            String name = column < header.size() ? " (" + Names.quote(header.get(column)) + ")" : "";
            throw mistake(
                    row,
                    "column " + (column + 1) + name + ": "
                            + (cell.isEmpty() ? "the cell is empty" : Names.quote(cell) + " is not a finite number"));
        }
        return value;
    }

    public InputException mistake(Row row, String cause) {
        return new InputException(source + ": row " + row.number + ", " + cause);
    }

    private static String plain(String cell) {
        // Fortran writes its exponents with a D.
        String signed = cell.replace('−', '-').replace('D', 'E');
        return signed.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(signed).matches() ? signed.replace(',', '.') : signed;
    }

    /** The first delimiter that most of the lines have. */
    private char chooseDelimiter() {
        List<String> texts = waiting.stream()
                .map(line -> QUOTED.matcher(line.text()).replaceAll("q").strip())
                .toList();
        // One column with decimal commas looks like two columns, but for its heading, which has no comma.
        int first = (int) texts.stream()
                .takeWhile(text -> !Numbers.isDecimal(plain(text)))
                .count();
        if (first < texts.size()
                && texts.stream()
                        .skip(first)
                        .allMatch(text -> Numbers.isDecimal(plain(text))
                                || Lines.MISSING.matcher(text).matches())) {
            if (first == 0 && texts.stream().anyMatch(text -> text.contains(","))) {
                throw new InputException(source + ": row " + waiting.element().number()
                        + ": this may be two columns, or one with decimal commas. Add a row of headings");
            }
            if (first == 0 || !texts.get(first - 1).contains(",")) {
                return '\t';
            }
        }
        for (char candidate : DELIMITERS) {
            if (2
                            * waiting.stream()
                                    .filter(line -> QUOTED.matcher(line.text())
                                                    .replaceAll("q")
                                                    .indexOf(candidate)
                                            >= 0)
                                    .count()
                    > texts.size()) {
                return candidate;
            }
        }
        return '\t';
    }

    private Optional<List<String>> takeHeaderWith(Set<String> names) {
        long firstRow = waiting.element().number();
        Optional<Line> heading = mostNamed(waiting.stream(), names)
                .or(() -> mostNamed(lines.comments().stream().filter(comment -> comment.number() < firstRow), names));
        heading.ifPresent(found -> waiting.removeIf(line -> line.number() <= found.number()));
        return heading.map(this::split);
    }

    /** Of those with the most names, the first that is as wide as a row: a title in words is seldom that. */
    private Optional<Line> mostNamed(Stream<Line> candidates, Set<String> names) {
        int width = names.isEmpty() ? 0 : splitLeniently(waiting.getLast()).size();
        ToLongFunction<Line> named = line ->
                splitLeniently(line).stream().filter(names::contains).distinct().count();
        Comparator<Line> bestFirst = Comparator.comparingLong(named)
                .reversed()
                .thenComparing(line -> Math.abs(splitLeniently(line).size() - width))
                .thenComparing(Line::number);
        return candidates
                .filter(line -> !names.isEmpty() && named.applyAsLong(line) > 0)
                .min(bestFirst);
    }

    /** For a line that need not be a row, so that a lone quotation mark is no mistake. */
    private List<String> splitLeniently(Line line) {
        try {
            return split(line);
        } catch (InputException notARow) {
            return List.of();
        }
    }

    /** The heading is the widest row before the first that has a number, and a row like it beneath holds units. */
    private List<String> takeHeader() {
        List<String> heading = List.of();
        while (!waiting.isEmpty()) {
            List<String> cells = split(waiting.peek());
            long numbers = cells.stream()
                    .filter(cell -> Numbers.isDecimal(plain(cell)))
                    .count();
            boolean missingValue =
                    cells.stream().allMatch(cell -> Lines.MISSING.matcher(cell).matches());
            boolean spacedTitle = delimiter == ' '
                    && heading.isEmpty()
                    && !Numbers.isDecimal(plain(cells.get(0)))
                    && 2 * numbers < cells.size();
            if ((numbers > 0 || missingValue) && !spacedTitle && !(heading.isEmpty() && countsColumns(cells))) {
                break;
            }
            waiting.poll();
            boolean units = filledCells(heading) > 1 && filledCells(cells) == filledCells(heading);
            heading = !units && (delimiter == ' ' || filledCells(cells) >= filledCells(heading)) ? cells : heading;
        }
        return heading;
    }

    /** pandas heads unnamed columns 0, 1, 2 and so on. Fractions in the next row show that these are no data. */
    private boolean countsColumns(List<String> cells) {
        List<String> named = cells.stream().dropWhile(String::isEmpty).toList();
        return IntStream.range(0, named.size()).allMatch(i -> named.get(i).equals(Integer.toString(i)))
                && waiting.stream()
                        .skip(1)
                        .limit(1)
                        .anyMatch(line -> line.text().contains("."));
    }

    private static long filledCells(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private List<String> split(Line line) {
        String text =
                delimiter == ' ' ? SPACES.matcher(line.text()).replaceAll(" ").strip() : line.text();
        List<String> cells = new ArrayList<>();
        if (text.indexOf('"') >= 0) {
            try (CSVParser parser = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(delimiter)
                    .setIgnoreSurroundingSpaces(true)
                    .get()
                    .parse(new StringReader(text))) {
                parser.stream().limit(1).flatMap(CSVRecord::stream).forEach(cell -> cells.add(trim(cell)));
            } catch (IOException | UncheckedIOException e) {
                throw new InputException(
                        source + ": row " + line.number() + ": a quotation mark is not closed, or has text after it",
                        e);
            }
            return cells;
        }
        // Most rows have no quotes, and a parser for each would take most of the time.
        int from = 0;
        for (int to = text.indexOf(delimiter); to >= 0; from = to + 1, to = text.indexOf(delimiter, from)) {
            cells.add(trim(text.substring(from, to)));
        }
        cells.add(trim(text.substring(from)));
        return cells;
    }

    private static String trim(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}
