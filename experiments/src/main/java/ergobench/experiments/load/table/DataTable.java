package ergobench.experiments.load.table;

import ergobench.core.formula.Formula;
import ergobench.experiments.load.Limits;
import ergobench.experiments.part.Value;
import ergobench.experiments.text.Cells;
import ergobench.experiments.text.DelimitedTable;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.text.TextFiles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** Takes from a table the columns that a formula names. The other columns may hold anything. */
public final class DataTable {
    private final String file;
    private final DelimitedTable table;
    private final List<String> header;

    private final DecimalMarks marks;

    private DataTable(String file, DelimitedTable table) {
        this.file = file;
        this.table = table;
        header = table.header();
        marks = new DecimalMarks(table);
    }

    public static Value.Data read(String file, String text, String formula) {
        return Uncheck.get(
                () -> new DataTable(file, new DelimitedTable(file, new StringReader(text), Formula.namesIn(formula)))
                        .columnsFor(formula));
    }

    private Value.Data columnsFor(String formula) throws IOException {
        List<String> used = usedColumns(Formula.namesIn(formula));
        List<DoubleStream.Builder> columns =
                Stream.generate(DoubleStream::builder).limit(used.size()).toList();
        int rows = 0;
        DelimitedTable.Row row = table.next();
        DelimitedTable.Row next = table.next();
        if (row != null && next != null && holdsUnits(row, next, used)) {
            row = next;
            next = table.next();
        }
        int unheaded = row != null && startsWithARowName(row) ? 1 : 0;
        for (; row != null; row = next, next = table.next()) {
            if (next == null) {
                requireNoTotals(row);
            }
            requireRoom(++rows, used.size());
            DelimitedTable.Row headed = new DelimitedTable.Row(
                    row.number(), row.cells().stream().skip(unheaded).toList());
            requireOneCellAHeading(headed);
            marks.note(headed);
            for (int i = 0; i < used.size(); i++) {
                columns.get(i).add(number(headed, header.indexOf(used.get(i))));
            }
        }
        if (rows == 0) {
            throw new InputException(file + ": there are headings, but no rows");
        }
        marks.requirePlain();
        table.commentsLikeRows().stream().findFirst().ifPresent(comment -> {
            throw table.mistake(
                    comment,
                    "this may be a row or a comment. Delete the line, or put its first cell in quotation marks");
        });
        Map<String, double[]> byName = new TreeMap<>();
        IntStream.range(0, used.size())
                .forEach(i -> byName.put(used.get(i), columns.get(i).build().toArray()));
        return new Value.Data(file, formula, rows, digest(byName), Collections.unmodifiableMap(byName));
    }

    /** R's write.table numbers the rows, and gives that column no heading. Between commas the extra cell could be a decimal. */
    private boolean startsWithARowName(DelimitedTable.Row first) {
        return first.cells().size() == header.size() + 1
                && first.cells().get(0).equals("1")
                && table.delimiter() != ',';
    }

    /** A row beneath the heading with words above the numbers, and no label of its own above a column of labels. */
    private boolean holdsUnits(DelimitedTable.Row first, DelimitedTable.Row second, List<String> used) {
        List<String> cells = first.cells();
        if (cells.size() != header.size() || second.cells().size() != header.size()) {
            return false;
        }
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            boolean blankOrBracketed = cell.matches("|-|\\(.*\\)|\\[.*]");
            boolean aWordAboveAValue = cell.matches("\\D*(\\^-?\\d)?")
                    && !isAValue(cell)
                    && isAValue(second.cells().get(column));
            if (!blankOrBracketed && !aWordAboveAValue) {
                return false;
            }
        }
        return used.stream().anyMatch(name -> !cells.get(header.indexOf(name)).matches("|-"));
    }

    private static boolean isAValue(String cell) {
        return Cells.isNumber(cell) || Cells.standsForNoNumber(cell) || cell.matches("(?i)true|false|yes|no");
    }

    private void requireNoTotals(DelimitedTable.Row last) {
        if (last.cells().stream().anyMatch(cell -> cell.matches("(?i)(grand )?(totals?|sum|mean|average):?"))) {
            throw table.mistake(
                    last, "this looks like a row of totals, which would count as data. Delete it, or change its label");
        }
    }

    /** A name that is no column is a coordinate, so a near miss must not pass. */
    private List<String> usedColumns(Set<String> names) {
        if (header.isEmpty()) {
            throw new InputException(file + ": the first row must name the columns, as the formula does");
        }
        boolean headingsAreUnread = header.stream().anyMatch(heading -> heading.indexOf(TextFiles.UNREAD) >= 0);
        for (String name : names) {
            if (headingsAreUnread && !name.matches("\\p{ASCII}*")) {
                throw TextFiles.unknownEncoding(file);
            }
            if (Collections.frequency(header, name) > 1) {
                throw new InputException(file + ": two columns are named " + Names.quote(name));
            }
            if (header.contains(name) && Formula.isReserved(name)) {
                throw new InputException(
                        file + ": " + name + " is a column, but in a formula it is a number. Rename the column");
            }
            Optional<String> nearMiss = header.stream()
                    .filter(heading -> !header.contains(name) && !names.contains(heading) && looksLike(name, heading))
                    .findFirst();
            if (nearMiss.isPresent()) {
                throw new InputException(
                        file + ": the formula's " + name + " would be a coordinate, since the column is named "
                                + Names.quote(nearMiss.get())
                                + ". Write the same name in both, in letters, digits and underscores; or rename the coordinate");
            }
        }
        List<String> used = names.stream().filter(header::contains).toList();
        if (used.isEmpty()) {
            throw new InputException(file + ": the formula names no column. The columns are "
                    + header.stream().limit(20).map(Names::quote).collect(Collectors.joining(", ")));
        }
        return used;
    }

    /** Alike but for case, punctuation, and a unit in brackets. */
    private static boolean looksLike(String name, String heading) {
        UnaryOperator<String> letters =
                text -> Names.canonical(text.replaceFirst("[(\\[].*", "")).replaceAll("[^\\p{L}\\d]", "");
        return letters.apply(name).equals(letters.apply(heading));
    }

    private void requireRoom(int rows, int columns) {
        if (rows > Limits.DATA_ROWS || (long) rows * columns > Limits.DATA_NUMBERS) {
            throw new InputException(file + ": the table passes the limit of " + Numbers.count(Limits.DATA_ROWS)
                    + " rows, or of " + Numbers.count(Limits.DATA_NUMBERS) + " numbers in the columns that are used");
        }
    }

    /** A cell too many or too few shifts the others, and the wrong numbers would be read. */
    private void requireOneCellAHeading(DelimitedTable.Row row) {
        long headings = header.size();
        while (header.get((int) headings - 1).isEmpty()) {
            headings--;
        }
        if (row.cells().size() < headings
                || row.cells().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw table.mistake(
                    row,
                    "there are " + row.cells().size() + " cells, but " + headings + " headings"
                            + (row.cells().size() == headings + 1
                                    ? ". A column of row names needs a heading too"
                                    : ""));
        }
    }

    private double number(DelimitedTable.Row row, int column) {
        return Cells.truthValue(row.cells().get(column)).orElseGet(() -> table.number(row, column));
    }

    /** Of the numbers and not of the file, so that saving the table in another way outdates no block. */
    private static String digest(Map<String, double[]> columns) {
        StringBuilder digests = new StringBuilder();
        columns.forEach((name, values) -> {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
            bytes.asDoubleBuffer().put(values);
            digests.append(name).append(' ').append(Digests.of(bytes.array()));
        });
        return Digests.of(digests.toString());
    }
}
