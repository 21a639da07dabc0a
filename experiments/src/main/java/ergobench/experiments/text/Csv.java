package ergobench.experiments.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes tidy CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@].*", Pattern.DOTALL);

    private Csv() {}

    public static String write(String header, Stream<List<String>> rows) {
        StringBuilder text = new StringBuilder(header).append('\n');
        try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
            for (Iterator<List<String>> each = rows.iterator(); each.hasNext(); ) {
                printer.printRecord(each.next());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** One line. */
    public static String row(List<String> cells) {
        return FORMAT.format(cells.toArray()) + "\n";
    }

    /** A user's text as a cell. */
    public static String text(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    /** The inverse of {@link #text}. */
    public static String textOf(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    /** Reads back the rows that {@link #write} wrote. */
    public static Stream<List<String>> rows(String text) {
        try {
            return FORMAT.parse(new StringReader(text)).stream().skip(1).map(org.apache.commons.csv.CSVRecord::toList);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
