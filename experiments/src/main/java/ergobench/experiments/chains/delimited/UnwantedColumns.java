package ergobench.experiments.chains.delimited;

import ergobench.experiments.chains.reader.Elements;
import ergobench.experiments.chains.reader.SamplerColumns;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** With --variable, lets go of the other columns to save memory, once the first rows show that the table can be understood without them. */
final class UnwantedColumns {
    /** The rows that it takes to tell. */
    static final int ROWS = 12;

    private UnwantedColumns() {}

    /** In a long table a variable need be no column. */
    static boolean mayBeLong(List<String> names) {
        return Stream.concat(Stream.of(Conventions.VALUE), Conventions.DRAWS.stream())
                .anyMatch(role -> names.stream().anyMatch(role.asMatchPredicate()));
    }

    static void letGo(ChainTable table) {
        List<String> variables = table.options.variables();
        if (variables.isEmpty()
                || variables.stream()
                        .anyMatch(name -> table.names.stream().noneMatch(column -> Elements.isMeant(column, name)))) {
            return;
        }
        List<String> named = table.options.named();
        Set<Column> unwanted = table.columns.stream()
                .filter(column -> !mayHaveARole(column)
                        && named.stream().noneMatch(name -> Elements.isMeant(column.name, name))
                        && !risesEvenly(column))
                .collect(Collectors.toCollection(HashSet::new));
        if (mayBeLong(table.names)) {
            if (looksLong(table, unwanted)) {
                return;
            }
            unwanted.removeIf(column -> column.isConstant() || column.isNamedLike(Conventions.VALUE));
        }
        table.columns.removeAll(unwanted);
    }

    private static boolean mayHaveARole(Column column) {
        return column.place == 0
                || Stream.of(Conventions.CHAIN, Conventions.STEP, Conventions.WEIGHT)
                        .anyMatch(column::isNamedLike)
                || SamplerColumns.marksDivergences(column.name);
    }

    private static boolean risesEvenly(Column column) {
        return column.isSound()
                && Increments.of(
                                column,
                                List.of(IntStream.range(0, column.size()).toArray()))
                        .areRegular();
    }

    /**
     * The draws of a long table do not rise, or it has all the draws of one element first, so that a key stays constant.
     * With no column for the chain, only the other columns can tell such a key from a chain's label.
     */
    private static boolean looksLong(ChainTable table, Set<Column> unwanted) {
        Optional<Column> chain = KeySearch.chainOf(table);
        boolean drawsRise = table.columns.stream()
                .anyMatch(column -> column.isSound()
                        && Conventions.DRAWS.stream().anyMatch(column::isNamedLike)
                        && RowsOfADraw.risesInEachChain(table, chain, column));
        return !drawsRise
                || (chain.isEmpty() && unwanted.stream().anyMatch(column -> column.hasWords() && column.isConstant()));
    }
}
