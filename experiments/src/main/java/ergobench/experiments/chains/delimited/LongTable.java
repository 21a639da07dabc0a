package ergobench.experiments.chains.delimited;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.chains.reader.Elements;
import ergobench.experiments.chains.reader.ReadOptions;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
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

    private LongTable(ChainTable table, RowsOfADraw draws, List<Column> keys) {
        this.table = table;
        this.draws = draws;
        this.keys = keys;
        elements = findTheElements();
    }

    /** Leaves any other table as it is. */
    static void widen(ChainTable table) {
        ReadOptions options = table.options;
        Optional<Column> chain =
                withTheRole(table, options.chain(), List.of(Conventions.CHAIN)).filter(Column::isSound);
        Optional<Column> draw = withTheRole(table, options.step(), Conventions.DRAWS);
        Optional<Column> ofNames = table.columns.stream()
                .filter(column -> column.isNamedLike(Conventions.VARIABLE) && column.hasWords())
                .findFirst();
        if (draw.isEmpty()
                && ofNames.isPresent()
                && table.names.stream().anyMatch(Conventions.VALUE.asMatchPredicate())) {
            throw new InputException(
                    table.file
                            + ": this seems to be a long table, but no column numbers its draws. Name that column with --step, or give each variable a column of its own");
        }
        RowsOfADraw draws = draw.filter(any -> options.walkers().isEmpty())
                .flatMap(found -> RowsOfADraw.of(table, chain, found))
                .orElse(null);
        if (draws == null) {
            return;
        }
        List<Column> candidates = candidatesForKeys(table, draws);
        List<Column> keys = fewestKeys(candidates, draws);
        // With no column for the chain, rows that share a step may be those of several chains.
        boolean mustBeLong = chain.isPresent()
                || ofNames.isPresent()
                || keys.stream().anyMatch(key -> key.isNamedLike(Conventions.OF_ELEMENTS));
        boolean isExplained = draws.toldApartBy(keys) == draws.rows();
        if (mustBeLong && !isExplained) {
            throw unexplained(table, draws, keys);
        }
        if (mustBeLong || (isExplained && draws.draw().isNamedLike(Conventions.DRAWS.get(0)))) {
            new LongTable(table, draws, keys).replaceTheColumns(candidates);
        }
    }

    private static Optional<Column> withTheRole(ChainTable table, ReadOptions.Role role, List<Pattern> names) {
        if (!role.guess()) {
            return role.column().map(table::column);
        }
        return names.stream()
                .flatMap(name -> table.columns.stream()
                        .filter(column -> column.isNamedLike(name)
                                && !table.isOfAStanModel(column)
                                && !table.options.variables().contains(column.name)))
                .findFirst();
    }

    /** A column that names the variable comes first, and then those with words. */
    private static List<Column> candidatesForKeys(ChainTable table, RowsOfADraw draws) {
        return table.columns.stream()
                .filter(column -> column.isHeld()
                        && !column.name.isEmpty()
                        && !column.isNamedLike(Conventions.CHAIN)
                        && !column.isNamedLike(Conventions.VALUE))
                .filter(column -> namesTheVariable(column) || draws.hasTheSameLabelsInEach(column))
                .sorted(Comparator.comparing((Column column) -> !namesTheVariable(column))
                        .thenComparing(column -> !column.hasWords()))
                .toList();
    }

    private static boolean namesTheVariable(Column column) {
        return column.isNamedLike(Conventions.VARIABLE) && column.hasWords();
    }

    private static List<Column> fewestKeys(List<Column> candidates, RowsOfADraw draws) {
        List<Column> keys = new ArrayList<>();
        long toldApart = draws.groups().size();
        for (Column candidate : candidates) {
            keys.add(candidate);
            long withIt = toldApart == draws.rows() ? toldApart : draws.toldApartBy(keys);
            if (withIt == toldApart && !(keys.size() == 1 && namesTheVariable(candidate))) {
                keys.remove(candidate);
            }
            toldApart = withIt;
        }
        keys.sort(Comparator.comparingInt(key -> key.place));
        return keys;
    }

    private static InputException unexplained(ChainTable table, RowsOfADraw draws, List<Column> keys) {
        for (int[] rows : draws.groups()) {
            Map<List<Long>, Integer> seen = new HashMap<>();
            for (int row : rows) {
                Integer earlier = seen.put(RowsOfADraw.codesAt(row, keys), row);
                if (earlier != null) {
                    return table.mistake(
                            row,
                            "it has the same chain and " + draws.draw().label() + " as row " + table.lineOf(earlier)
                                    + ", and no column tells the two apart. "
                                    + "If they are for different variables or elements, add a column that names those. If the run was restarted, delete the earlier rows that overlap");
                }
            }
        }
        throw new IllegalStateException("every row is told apart");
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

    /** tidybayes gives a scalar the index NA. */
    private static List<String> labelsAt(int row, List<Column> keys) {
        return keys.stream()
                .map(key -> key.textAt(row))
                .filter(label -> !label.isEmpty() && !label.equals("NA"))
                .toList();
    }

    private void replaceTheColumns(List<Column> labels) {
        List<Column> kept = table.columns.stream()
                .filter(column -> !labels.contains(column)
                        && !column.name.isEmpty()
                        && column.isHeld()
                        && !numbersTheRows(column))
                .toList();
        Optional<Column> ofNames =
                keys.stream().filter(LongTable::namesTheVariable).findFirst();
        Map<Column, List<Column>> keysOfEach =
                kept.stream().collect(Collectors.toMap(column -> column, this::keysThatChange));
        List<Column> values = kept.stream()
                .filter(column -> column.isNamedLike(Conventions.VALUE))
                .toList();
        List<Column> varying = values.isEmpty()
                ? kept.stream()
                        .filter(column ->
                                !requireNonNull(keysOfEach.get(column)).isEmpty())
                        .toList()
                : values;
        List<Column> wide = new ArrayList<>();
        for (Column column : kept) {
            boolean isTheValue = ofNames.isPresent() && varying.equals(List.of(column));
            List<Column> own = isTheValue ? keys : requireNonNull(keysOfEach.get(column));
            for (int[] rows : firstOfEach(own)) {
                String array = isTheValue ? ofNames.get().textAt(rows[0]) : column.name;
                List<Column> indices = own.stream()
                        .filter(key -> !isTheValue || !key.equals(ofNames.get()))
                        .toList();
                wide.add(copy(column, rows, new Column(Elements.name(array, labelsAt(rows[0], indices)), wide.size())));
            }
            column.release();
        }
        table.remarks.add("This is a long table, with " + Numbers.count(elements.size())
                + " rows for each draw, which are told apart by "
                + keys.stream().map(Column::label).collect(Collectors.joining(" and "))
                + ". A value that is repeated in them counts once.");
        table.replaceBy(wide, draws.firstRows());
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

    private static boolean areAlike(Column column, int[] rows, int[] others) {
        return IntStream.range(0, rows.length)
                .allMatch(draw -> column.codeAt(rows[draw]) == column.codeAt(others[draw]));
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
