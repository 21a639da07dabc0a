package ergobench.experiments.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What parts the cells of a table. A space stands for any run of spaces and tabs. {@code source} names the file. */
record Delimiter(char mark, String source) {
    private static final List<Character> MARKS = List.of('\t', ';', ',', '|', ' ');
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern GROUPS_OF_THOUSANDS = Pattern.compile("[+-]?\\d{1,3}(\\h\\d{3})+([.,]\\d+)?");

    /** The first mark that most of these lines have. */
    static Delimiter of(List<Line> lines, String source) {
        List<String> texts = lines.stream()
                .map(line -> QUOTED.matcher(line.text()).replaceAll("q"))
                .toList();
        Delimiter tab = new Delimiter('\t', source);
        if (isOneColumn(texts.stream().map(String::strip).toList(), source, lines.get(0))) {
            return tab;
        }
        Delimiter found = MARKS.stream()
                .filter(mark -> 2
                                * texts.stream()
                                        .filter(text -> text.indexOf(mark) >= 0)
                                        .count()
                        > texts.size())
                .findFirst()
                .map(mark -> new Delimiter(mark, source))
                .orElse(tab);
        // MontePython parts its first two cells by spaces, and the others by tabs.
        boolean spacesToo = found.equals(tab)
                && tab.splitLeniently(lines.get(lines.size() - 1)).stream().anyMatch(Delimiter::holdsSeveralNumbers);
        return spacesToo ? new Delimiter(' ', source) : found;
    }

    /** One column with decimal commas looks like two columns, but for its heading, which has no comma. */
    private static boolean isOneColumn(List<String> texts, String source, Line firstLine) {
        int first =
                (int) texts.stream().takeWhile(text -> !Cells.isNumber(text)).count();
        if (first == texts.size()
                || !texts.stream()
                        .skip(first)
                        .allMatch(text -> Cells.isNumber(text) || Cells.standsForNoNumber(text))) {
            return false;
        }
        if (first == 0 && texts.stream().anyMatch(text -> text.contains(","))) {
            throw new InputException(source + ": row " + firstLine.number()
                    + ": this may be two columns, or one with decimal commas. Add a row of headings");
        }
        return first == 0 || !texts.get(first - 1).contains(",");
    }

    private static boolean holdsSeveralNumbers(String cell) {
        String[] parts = SPACES.split(cell, -1);
        return parts.length > 1
                && Stream.of(parts).allMatch(Cells::isNumber)
                && !GROUPS_OF_THOUSANDS.matcher(cell).matches();
    }

    List<String> split(Line line) {
        String text = line.text();
        // Most rows have no quotes, and a parser for each would take most of the time.
        if (text.indexOf('"') >= 0) {
            return withQuotes(mark == ' ' ? SPACES.matcher(text).replaceAll(" ").strip() : text, line.number());
        }
        if (mark == ' ') {
            return atSpaces(text);
        }
        if (text.indexOf(mark) < 0) {
            return List.of(trim(text));
        }
        List<String> cells = new ArrayList<>();
        int from = 0;
        for (int to = text.indexOf(mark); to >= 0; from = to + 1, to = text.indexOf(mark, from)) {
            cells.add(trim(text.substring(from, to)));
        }
        cells.add(trim(text.substring(from)));
        return cells;
    }

    /** For a line that need not be a row, so that a lone quotation mark is no mistake. */
    List<String> splitLeniently(Line line) {
        try {
            return split(line);
        } catch (InputException notARow) {
            return List.of();
        }
    }

    private static List<String> atSpaces(String text) {
        List<String> cells = new ArrayList<>();
        int from = 0;
        for (int to = 0; to <= text.length(); to++) {
            if (to == text.length() || isASpace(text.charAt(to))) {
                if (to > from) {
                    cells.add(text.substring(from, to));
                }
                from = to + 1;
            }
        }
        return cells.isEmpty() ? List.of("") : cells;
    }

    private static boolean isASpace(char c) {
        return c == ' ' || c == '\t' || (c > 127 && Character.isSpaceChar(c));
    }

    private List<String> withQuotes(String text, long row) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = format.parse(new StringReader(text))) {
            return parser.stream()
                    .limit(1)
                    .flatMap(CSVRecord::stream)
                    .map(Delimiter::trim)
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    source + ": row " + row + ": a quotation mark is not closed, or has text after it", e);
        }
    }

    private static String trim(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}
