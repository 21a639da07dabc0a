package ergobench.experiments.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table as other programs and spreadsheets write it, one row at a time. Cells may be parted by commas, tabs,
 * semicolons, bars or spaces. Comments that start with #, empty rows and title rows are passed over.
 */
public final class Sheet {
    private static final int LINES_TO_JUDGE = 60;
    private static final int LONGEST_LINE = 1 << 22;
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    /** How programs write a missing number. A spreadsheet's errors start with #, but are no comments. */
    private static final Pattern MISSING = Pattern.compile("(?i:[+-]?(nan?|n/a|null|inf(inity)?))|#N/A|#[A-Z/0]+[!?]");

    private static final Pattern SPACES = Pattern.compile("\\h+");

    /** A lone pair of quotation marks is no empty row: it is how pandas writes NaN in a single column. */
    private static final Pattern EMPTY = Pattern.compile("(?!\"\"$)[\\h,;|\"\\x1A]*");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+([eE][+-]?\\d+)?");

    /** {@code number} counts the lines of the file from 1. */
    public record Row(long number, List<String> cells) {}

    private record Line(long number, String text) {}

    private final String source;
    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private final Deque<Line> waiting = new ArrayDeque<>();
    private final List<String> comments = new ArrayList<>();
    private final char delimiter;
    private final List<String> header;
    private int at;
    private int filled;
    private long lines;
    private boolean afterReturn;

    public Sheet(String source, Reader reader) throws IOException {
        this.source = source;
        this.reader = reader;
        for (Line line = nextLine(); line != null; line = waiting.size() < LINES_TO_JUDGE ? nextLine() : null) {
            waiting.add(line);
        }
        if (waiting.isEmpty()) {
            throw new InputException(source + ": there are no rows");
        }
        delimiter = chooseDelimiter();
        header = takeHeader();
    }

    /** The columns' names; empty where the file has none. */
    public List<String> header() {
        return header;
    }

    /** The first comment lines, without their #. */
    public List<String> comments() {
        return comments;
    }

    public @Nullable Row next() throws IOException {
        Line line = waiting.isEmpty() ? nextLine() : waiting.poll();
        return line == null ? null : new Row(line.number, split(line));
    }

    /** The finite number in a cell, or an error that says where the cell is. */
    public double number(Row row, int column) {
        String cell = column < row.cells.size() ? row.cells.get(column) : "";
        String plain = plain(cell);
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
        String signed = cell.replace('−', '-');
        return signed.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(signed).matches() ? signed.replace(',', '.') : signed;
    }

    /** The first delimiter that most of the lines have. */
    private char chooseDelimiter() {
        List<String> texts = waiting.stream()
                .map(line -> QUOTED.matcher(line.text).replaceAll("q").strip())
                .toList();
        // One column with decimal commas looks like two columns, but for its heading, which has no comma.
        if (!texts.get(0).contains(",") && texts.stream().skip(1).allMatch(text -> Numbers.isDecimal(plain(text)))) {
            return '\t';
        }
        for (char candidate : DELIMITERS) {
            if (2
                            * waiting.stream()
                                    .filter(line -> QUOTED.matcher(line.text)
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

    /** The heading is the widest row before the first that has a number, and a row like it beneath holds units. */
    private List<String> takeHeader() {
        List<String> heading = List.of();
        while (!waiting.isEmpty()) {
            List<String> cells = split(waiting.peek());
            long numbers = cells.stream()
                    .filter(cell -> Numbers.isDecimal(plain(cell)))
                    .count();
            boolean missingValue =
                    cells.stream().anyMatch(cell -> MISSING.matcher(cell).matches());
            boolean spacedTitle = delimiter == ' '
                    && heading.isEmpty()
                    && !Numbers.isDecimal(plain(cells.get(0)))
                    && 2 * numbers < cells.size();
            if ((numbers > 0 || missingValue) && !spacedTitle) {
                break;
            }
            waiting.poll();
            boolean units = filledCells(heading) > 1 && filledCells(cells) == filledCells(heading);
            heading = !units && (delimiter == ' ' || filledCells(cells) >= filledCells(heading)) ? cells : heading;
        }
        return heading;
    }

    private static long filledCells(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private List<String> split(Line line) {
        String text =
                delimiter == ' ' ? SPACES.matcher(line.text).replaceAll(" ").strip() : line.text;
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
                        source + ": row " + line.number + ": a quotation mark is not closed, or has text after it", e);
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

    private @Nullable Line nextLine() throws IOException {
        for (String text = readLine(); text != null; text = readLine()) {
            String bare = text.strip();
            if (!bare.isEmpty() && Character.isDigit(bare.charAt(bare.length() - 1)) && bare.charAt(0) != '#') {
                return new Line(lines, text);
            }
            if (bare.startsWith("#") && !MISSING.matcher(bare).lookingAt()) {
                if (comments.size() < LINES_TO_JUDGE) {
                    comments.add(bare.substring(1).strip());
                }
            } else if (!EMPTY.matcher(bare).matches() && !bare.matches("sep=.")) {
                return new Line(lines, text);
            }
        }
        return null;
    }

    /** Unlike BufferedReader's, this refuses a line that would fill the memory. */
    private @Nullable String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        while (at < filled || refill()) {
            char c = buffer[at++];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c != '\n' && c != '\r') {
                if (line.append(c).length() > LONGEST_LINE) {
                    throw new InputException(source + ": row " + (lines + 1) + " is longer than the limit of 4 MB");
                }
            } else if (!secondHalf) {
                lines++;
                return line.toString();
            }
        }
        lines++;
        return line.isEmpty() ? null : line.toString();
    }

    private boolean refill() throws IOException {
        at = 0;
        filled = reader.read(buffer);
        return filled > 0;
    }
}
