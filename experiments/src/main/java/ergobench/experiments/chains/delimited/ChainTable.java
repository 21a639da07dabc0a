package ergobench.experiments.chains.delimited;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.chains.reader.ChainFile;
import ergobench.experiments.chains.reader.Elements;
import ergobench.experiments.chains.reader.ReadOptions;
import ergobench.experiments.text.Cells;
import ergobench.experiments.text.DelimitedTable;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Line;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/** The columns of one file as they stand in it. Rows are counted from 0, and lines from 1. */
final class ChainTable {
    private static final int OPENING = 1 << 14;

    final Path file;
    final List<Column> columns = new ArrayList<>();

    /** The rows that have the heading above them once more. */
    final BitSet afterAHeading = new BitSet();

    final WarmUp warmUp;
    final List<String> remarks = new ArrayList<>();
    final List<String> names;

    /** The user's, with the variables named as the columns are. */
    ReadOptions options;

    private final DelimitedTable table;
    private final Map<Column, Map<String, Integer>> labels = new HashMap<>();

    /** The line of each row that does not follow the row before it directly. */
    private final TreeMap<Integer, Long> lines = new TreeMap<>();

    private final boolean headingHasAWord;

    private final int width;
    private int rows;
    private long lastLine;
    private int commentsSeen;

    static ChainTable read(Path file, ReadOptions options) {
        try (BufferedReader reader = TextFiles.reader(file)) {
            char[] opening = new char[OPENING];
            reader.mark(OPENING);
            String text = new String(opening, 0, IOUtils.read(reader, opening));
            reader.reset();
            Conventions.otherFile(text).ifPresent(what -> {
                throw new InputException(file + ": this is no chain. It seems to be " + what);
            });
            DelimitedTable table = new DelimitedTable(file.toString(), reader);
            DelimitedTable.Row first = table.next();
            if (first == null) {
                throw new InputException(file + ": there are no rows of numbers, so this is no chain");
            }
            ChainTable read = new ChainTable(file, table, first, options);
            read.takeRowsFrom(first);
            if (options.keepWarmUp()) {
                read.warmUp.rows.clear();
            }
            return read;
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private ChainTable(Path file, DelimitedTable table, DelimitedTable.Row first, ReadOptions typed) {
        this.file = file;
        this.table = table;
        List<Line> above = table.comments().stream()
                .filter(comment -> comment.number() < first.number())
                .toList();
        names = new ArrayList<>(ColumnNames.of(file, table, first, above));
        warmUp = new WarmUp(
                Conventions.announcedWarmUp(above.stream().map(Line::text).toList()));
        int filled = names.size();
        while (filled > 1 && names.get(filled - 1).isEmpty()) {
            filled--;
        }
        width = filled;
        headingHasAWord = table.header().stream().anyMatch(Cells::isWord);
        options = typed.withVariables(typed.variables().stream()
                .map(name -> names.contains(name) ? name : Conventions.withoutGracesEscapes(name))
                .toList());
        requireColumns(
                UnwantedColumns.mayBeLong(names)
                        ? options.withVariables(List.of()).named()
                        : options.named());
        for (int place = 0; place < width; place++) {
            Column column = new Column(names.get(place), place);
            boolean isTheChain = column.isNamedLike(Conventions.CHAIN)
                    || options.chain().column().equals(Optional.of(column.name));
            columns.add(column);
            if (isTheChain && !options.variables().contains(column.name)) {
                labels.put(column, new HashMap<>());
            }
        }
    }

    /** A vector's name stands for all its elements. */
    private void requireColumns(List<String> typed) {
        for (String name : typed) {
            if (names.stream()
                    .noneMatch(column -> options.variables().contains(name)
                            ? Elements.isMeant(column, name)
                            : column.equals(name))) {
                throw new InputException(
                        file + ": there is no column " + Names.quote(name) + ". " + Names.advice(name, names));
            }
        }
    }

    /** For when the columns are final. From here on, the options name each element of a vector that the user has asked for. */
    ReadOptions resolveVectors() {
        requireColumns(options.named());
        options = options.withVariables(options.variables().stream()
                .flatMap(typed -> names.contains(typed)
                        ? Stream.of(typed)
                        : names.stream().filter(name -> Elements.isMeant(name, typed)))
                .toList());
        return options;
    }

    /** Puts other columns in place of the file's. Each of their rows begins at one of these of the file. */
    void replaceBy(List<Column> others, int[] firstRows) {
        long[] firstLines = IntStream.of(firstRows).mapToLong(this::lineOf).toArray();
        rows = firstRows.length;
        lines.clear();
        IntStream.range(0, rows).forEach(row -> lines.put(row, firstLines[row]));
        afterAHeading.clear();
        warmUp.rows.clear();
        columns.clear();
        columns.addAll(others);
        names.clear();
        others.forEach(column -> names.add(column.name));
    }

    /** Beside Stan's lp__, a plain name is one of the model's. The packages that read Stan's draws mark their own with dots or underscores. */
    boolean isOfAStanModel(Column column) {
        return names.indexOf("lp__") >= 0
                && names.indexOf("lp__") < column.place
                && column.name.matches("\\p{L}.*(?<!__)");
    }

    int rows() {
        return rows;
    }

    long lineOf(int row) {
        Map.Entry<Integer, Long> before = requireNonNull(lines.floorEntry(row));
        return before.getValue() + row - before.getKey();
    }

    Column column(String name) {
        return columns.stream()
                .filter(column -> column.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    List<String> comments() {
        return table.comments().stream().map(Line::text).toList();
    }

    /** {@code consequence} ends the message. */
    void requireSound(Column column, String consequence) {
        column.fault().ifPresent(fault -> {
            throw new InputException(file + ": " + fault + consequence);
        });
    }

    InputException mistake(int row, String cause) {
        return new InputException(file + ": row " + lineOf(row) + ": " + cause);
    }

    private void takeRowsFrom(DelimitedTable.Row first) throws IOException {
        DelimitedTable.Row strayLine = null;
        for (DelimitedTable.Row row = first; row != null; row = table.next()) {
            if (!followsDirectly(row)) {
                heedCommentsBefore(row.number());
            }
            if (rows > 0 && isTheHeading(row.cells())) {
                beginAPart();
            } else if (!isARow(row)) {
                strayLine = strayLine == null ? row : strayLine;
            } else if (strayLine != null) {
                throw table.mistake(strayLine, whyNoRow(strayLine.cells()));
            } else if (rows % Column.PIECE == Column.PIECE - 1 && rows >= ChainFile.roomFor(columns.size())) {
                throw table.mistake(row, ChainFile.NO_ROOM);
            } else {
                take(row);
            }
        }
        heedCommentsBefore(Long.MAX_VALUE);
        warmUp.endThePartBefore(rows);
        if (strayLine != null) {
            passOverTheEnd(strayLine);
        }
    }

    private boolean followsDirectly(DelimitedTable.Row row) {
        return rows > 0 && row.number() == lastLine + 1;
    }

    /** The first cell settles it for nearly every row. */
    private boolean isTheHeading(List<String> cells) {
        return headingHasAWord && cells.get(0).equals(table.header().get(0)) && cells.equals(table.header());
    }

    /** A cell too many shifts the others, and between spaces so does one too few. Between other marks, the last cells may be missing. */
    private boolean isARow(DelimitedTable.Row row) {
        List<String> cells = row.cells();
        if (rows > 0 && isText(cells)) {
            return false;
        }
        for (int extra = width; extra < cells.size(); extra++) {
            if (!cells.get(extra).isEmpty()) {
                return false;
            }
        }
        return cells.size() >= width || (table.delimiter() != ' ' && !table.stopsWithin(row));
    }

    private static boolean isText(List<String> cells) {
        return !cells.get(0).isEmpty()
                && Character.isLetter(cells.get(0).charAt(0))
                && cells.stream().allMatch(cell -> cell.isEmpty() || Cells.isWord(cell));
    }

    private static String cell(DelimitedTable.Row row, int place) {
        return place < row.cells().size() ? row.cells().get(place) : "";
    }

    private String whyNoRow(List<String> cells) {
        if (isText(cells)) {
            return Names.quote(cells.get(0))
                    + " stands among the rows of numbers. Delete the line, or put a # before it";
        }
        return "the number of cells is " + cells.size() + ", but that of the columns is " + width
                + (cells.size() > width && table.delimiter() == ','
                        ? ". With decimal commas, part the cells by semicolons"
                        : "");
    }

    /** A row that was cut short, or words beneath the table. */
    private void passOverTheEnd(DelimitedTable.Row from) {
        boolean cutShort = table.stopsWithin(from) && from.cells().size() < width;
        if (rows == 0 || !(cutShort || Cells.isWord(from.cells().get(0)))) {
            throw table.mistake(from, whyNoRow(from.cells()));
        }
        remarks.add(
                cutShort
                        ? "Row " + from.number() + " is left out, because the file stops within it."
                        : "The text from row " + from.number() + " on is passed over.");
    }

    private void take(DelimitedTable.Row row) {
        if (table.stopsWithin(row) && rows > 0 && endsWithinANumber(cell(row, width - 1))) {
            remarks.add("Row " + row.number() + " is left out, because the file stops within it.");
            return;
        }
        if (!followsDirectly(row)) {
            lines.put(rows, row.number());
        }
        lastLine = row.number();
        rows++;
        for (Column column : columns) {
            if (column.isHeld()) {
                String cell = cell(row, column.place);
                double value = table.numberOrNaN(cell);
                if (Double.isNaN(value)) {
                    takeText(cell, column, row);
                } else {
                    column.add(value);
                }
            }
        }
        if (rows == UnwantedColumns.ROWS) {
            UnwantedColumns.letGo(this);
        }
    }

    private static boolean endsWithinANumber(String cell) {
        return cell.matches("[+-]?|[+-]?[\\d.]+[eEdD][+-]?");
    }

    /** A chain may be known by a label, which is given a number that no chain has. */
    private void takeText(String cell, Column column, DelimitedTable.Row row) {
        Map<String, Integer> known = labels.get(column);
        OptionalDouble truth = Cells.truthValue(cell);
        if (truth.isPresent()) {
            column.add(truth.getAsDouble());
        } else if (known != null && Cells.isWord(cell)) {
            column.add(Integer.MAX_VALUE - known.computeIfAbsent(cell, any -> known.size()));
        } else {
            column.addText(
                    cell,
                    () -> "row " + row.number() + ", column " + (column.place + 1) + " (" + Names.quote(column.name)
                            + "): " + table.whyNoNumber(cell));
        }
    }

    private void heedCommentsBefore(long line) {
        List<Line> comments = table.comments();
        for (; commentsSeen < comments.size() && comments.get(commentsSeen).number() < line; commentsSeen++) {
            Line comment = comments.get(commentsSeen);
            Optional<List<String>> fields = Conventions.fields(comment.text());
            if (Conventions.END_OF_WARM_UP.matcher(comment.text()).lookingAt()) {
                warmUp.endBefore(rows);
            } else if (rows > 0 && fields.filter(found -> !found.equals(names)).isPresent()) {
                throw new InputException(
                        file + ": row " + comment.number() + ": the columns change here. Split the file");
            } else if (rows > 0 && (fields.isPresent() || table.cellsOf(comment).equals(names))) {
                beginAPart();
            }
        }
    }

    private void beginAPart() {
        warmUp.endThePartBefore(rows);
        afterAHeading.set(rows);
    }
}
