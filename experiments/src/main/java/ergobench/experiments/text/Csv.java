package ergobench.experiments.text;

import ergobench.core.api.Estimate;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.function.Uncheck;

/** Writes tidy CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@].*", Pattern.DOTALL);

    private Csv() {}

    public static String write(String header, Stream<List<String>> rows) {
        return rows.map(Csv::row).collect(Collectors.joining("", header + "\n", ""));
    }

    /** The cells of a row. An estimate takes two, its value and its error. An empty {@code Optional} is an empty cell. */
    public static List<String> cells(Object... values) {
        return Stream.of(values)
                .flatMap(value -> value instanceof Estimate estimate
                        ? Stream.of(estimate.value(), estimate.standardError())
                        : Stream.of(value))
                .map(Csv::cell)
                .toList();
    }

    private static String cell(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(Csv::cell).orElse("");
        }
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        if (value instanceof Enum<?> constant) {
            return Names.of(constant);
        }
        return value instanceof Number whole ? whole.toString() : text((String) value);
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
        return Uncheck.get(() -> FORMAT.parse(new StringReader(text))).stream()
                .skip(1)
                .map(CSVRecord::toList);
    }
}
