package ergobench.experiments.chains.delimited;

import ergobench.experiments.chains.reader.Elements;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table in which a draw takes several rows, as xarray and tidybayes write it. Some columns, the keys, say which variable or
 * element a row is for. It is turned into an ordinary table, with one row for each draw.
 */
final class LongTable {
    private final ChainTable table;
    private final RowsOfADraw draws;
    private final List<Column> keys;

    /** For each combination of the keys' labels, in the order of the file: its row in each draw. */
    private final List<int[]> elements;

    LongTable(ChainTable table, RowsOfADraw draws, List<Column> keys) {
        this.table = table;
        this.draws = draws;
        this.keys = keys;
        elements = findTheElements();
    }

    private List<int[]> findTheElements() {
        Map<List<Long>, int[]> byLabels = new LinkedHashMap<>();
        int count = draws.groups().size();
        int[] fullest = draws.groups().stream()
                .max(Comparator.comparingInt(rows -> rows.length))
                .orElseThrow();
        for (int[] rows : draws.groups()) {
            Set<List<Long>> here = IntStream.of(rows)
                    .mapToObj(row -> RowsOfADraw.codesAt(row, keys))
                    .collect(Collectors.toSet());
            for (int row : fullest) {
                if (!here.contains(RowsOfADraw.codesAt(row, keys))) {
                    throw table.mistake(
                            rows[0],
                            "this draw has no row for " + Names.quote(String.join(", ", labelsAt(row, keys)))
                                    + ". Every draw needs all the variables, so delete its rows, or that variable's");
                }
            }
        }
        for (int draw = 0; draw < count; draw++) {
            for (int row : draws.groups().get(draw)) {
                byLabels.computeIfAbsent(RowsOfADraw.codesAt(row, keys), any -> new int[count])[draw] = row;
            }
        }
        return List.copyOf(byLabels.values());
    }

    private static List<String> labelsAt(int row, List<Column> keys) {
        return keys.stream().map(key -> key.textAt(row)).toList();
    }

    /** Those of the {@code candidates} for keys that never change for an element are further labels of it, and no variables. */
    void replaceTheColumns(List<Column> candidates) {
        List<Column> wide = new ArrayList<>();
        for (Column column : table.columns) {
            boolean isALabel = keys.contains(column)
                    || (candidates.contains(column)
                            && elements.stream()
                                    .allMatch(rows -> IntStream.of(rows)
                                            .allMatch(row -> column.codeAt(row) == column.codeAt(rows[0]))));
            if (!isALabel && column.isHeld() && !column.name.isEmpty() && !numbersTheRows(column)) {
                variablesIn(column)
                        .forEach((name, rows) -> wide.add(copy(column, rows, new Column(name, wide.size()))));
            }
        }
        table.remarks.add(
                keys.isEmpty()
                        ? "The rows are put in the order of " + draws.draw().label() + " (--step none to undo)."
                        : "This is a long table, with " + Numbers.count(elements.size())
                                + " rows for each draw, which are told apart by "
                                + keys.stream().map(Column::label).collect(Collectors.joining(" and "))
                                + ". A value that is repeated in them counts once.");
        table.replaceBy(wide, draws.firstRows());
    }

    /** By their names, each with its row in every draw. */
    private Map<String, int[]> variablesIn(Column column) {
        Map<String, int[]> variables = new LinkedHashMap<>();
        Column ofNames = keys.stream()
                .filter(key -> KeySearch.namesTheVariable(key, table))
                .findFirst()
                .orElse(null);
        if (ofNames == null || !column.isNamedLike(Conventions.VALUE)) {
            List<Column> own = keysThatChange(column);
            firstOfEach(own).forEach(rows -> variables.put(Elements.name(column.name, labelsAt(rows[0], own)), rows));
            return variables;
        }
        elements.stream()
                .collect(
                        Collectors.groupingBy(rows -> ofNames.textAt(rows[0]), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, ofOneName) -> {
                    // tidybayes fills the indices that a variable has not with NA.
                    List<Column> indices = keys.stream()
                            .filter(key -> !key.equals(ofNames)
                                    && !ofOneName.stream()
                                            .allMatch(
                                                    rows -> key.textAt(rows[0]).matches("NA|")))
                            .toList();
                    ofOneName.forEach(rows -> variables.put(Elements.name(name, labelsAt(rows[0], indices)), rows));
                });
        return variables;
    }

    private boolean numbersTheRows(Column column) {
        return column.isSound()
                && IntStream.range(0, table.rows()).allMatch(row -> column.at(row) == column.at(0) + row);
    }

    /** xarray repeats a scalar for every element of a vector, and one vector for every element of another. */
    private List<Column> keysThatChange(Column column) {
        return keys.stream()
                .filter(key -> {
                    List<Column> others =
                            keys.stream().filter(other -> !other.equals(key)).toList();
                    Map<List<Long>, int[]> first = new HashMap<>();
                    return elements.stream()
                            .anyMatch(rows -> !areAlike(
                                    column,
                                    rows,
                                    first.computeIfAbsent(RowsOfADraw.codesAt(rows[0], others), any -> rows)));
                })
                .toList();
    }

    /** A few cells that hold no number do not make a scalar a vector. */
    private static boolean areAlike(Column column, int[] rows, int[] others) {
        int[] differing = IntStream.range(0, rows.length)
                .filter(draw -> column.codeAt(rows[draw]) != column.codeAt(others[draw]))
                .toArray();
        return 2 * differing.length < rows.length
                && IntStream.of(differing).allMatch(draw -> column.isText(rows[draw]) != column.isText(others[draw]));
    }

    /** One element for each combination of these keys' labels. */
    private Collection<int[]> firstOfEach(List<Column> some) {
        Map<List<Long>, int[]> first = new LinkedHashMap<>();
        elements.forEach(rows -> first.putIfAbsent(RowsOfADraw.codesAt(rows[0], some), rows));
        return first.values();
    }

    private Column copy(Column from, int[] rows, Column to) {
        for (int row : rows) {
            if (from.isText(row)) {
                to.addText(
                        from.textAt(row),
                        () -> "row " + table.lineOf(row) + ": " + Names.quote(from.textAt(row))
                                + " is not a finite number");
            } else {
                to.add(from.at(row));
            }
        }
        return to;
    }
}
