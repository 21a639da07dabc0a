package ergobench.experiments.chains.delimited;

import ergobench.experiments.chains.reader.ReadOptions;
import ergobench.experiments.text.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides whether a table is a {@link LongTable}, and which of its columns are the keys. */
final class KeySearch {
    private KeySearch() {}

    /** Gives a long table one row for each draw, and puts shuffled rows in order. Any other table stays as it is. */
    static void tidy(ChainTable table) {
        ReadOptions options = table.options;
        Optional<Column> chain = chainOf(table);
        List<Column> counters = withTheRole(table, options.step(), Conventions.DRAWS)
                .filter(Column::isSound)
                .toList();
        if (options.walkers().isPresent()
                || options.step().isNone()
                || counters.stream().anyMatch(counter -> RowsOfADraw.risesInEachChain(table, chain, counter))) {
            return;
        }
        boolean isMelted =
                table.columns.stream().anyMatch(column -> namesTheVariable(column, table) && !column.isConstant());
        // pandas numbers the draws of a melted table in a column that has no name.
        Stream<Column> nameless = table.columns.stream().filter(column -> isMelted && column.name.isEmpty());
        RowsOfADraw draws = Stream.concat(counters.stream(), nameless)
                .findFirst()
                .flatMap(draw -> RowsOfADraw.of(table, chain, draw))
                .orElse(null);
        if (draws == null) {
            if (isMelted) {
                throw new InputException(
                        table.file
                                + ": this seems to be a long table, but no column numbers its draws. Name that column with --step, or give each variable a column of its own");
            }
        } else if (draws.repeat()) {
            widenIfLong(table, draws, isMelted);
        } else if (!draws.areCounted()
                && (!options.step().guess() || draws.draw().isNamedLike(Conventions.SURELY_A_DRAW))) {
            new LongTable(table, draws, List.of()).replaceTheColumns(List.of());
        }
    }

    private static void widenIfLong(ChainTable table, RowsOfADraw draws, boolean isMelted) {
        List<Column> candidates = candidatesForKeys(table, draws);
        List<Column> keys = fewestKeys(candidates, draws);
        boolean mustBeLong = isMelted || draws.chain().isPresent();
        if (draws.toldApartBy(keys) < draws.rows()) {
            if (mustBeLong && (draws.areCounted() || draws.draw().isNamedLike(Conventions.SURELY_A_DRAW))) {
                throw unexplained(table, draws, keys);
            }
        } else if (mustBeLong || holdsElementsAndNotChains(table, draws, keys)) {
            new LongTable(table, draws, keys).replaceTheColumns(candidates);
        }
    }

    /** With no column for the chain, the rows that share a step are those of several chains, unless something shows otherwise. */
    private static boolean holdsElementsAndNotChains(ChainTable table, RowsOfADraw draws, List<Column> keys) {
        return draws.draw().name.equals(Conventions.DRAW_OF_TIDYBAYES)
                || keys.stream().anyMatch(key -> key.isNamedLike(Conventions.OF_ELEMENTS))
                || table.columns.stream().anyMatch(draws::isARepeatedScalar);
    }

    static Optional<Column> chainOf(ChainTable table) {
        return withTheRole(table, table.options.chain(), List.of(Conventions.CHAIN))
                .filter(Column::isSound)
                .findFirst();
    }

    private static Stream<Column> withTheRole(ChainTable table, ReadOptions.Role role, List<Pattern> names) {
        if (!role.guess()) {
            return role.column().map(table::column).stream();
        }
        return names.stream()
                .flatMap(name -> table.columns.stream()
                        .filter(column -> column.isNamedLike(name)
                                && !table.isOfAStanModel(column)
                                && !table.options.variables().contains(column.name)));
    }

    /** A column that names the variable comes first. A variable that ranks the elements has the same values in each draw too, but in another order. */
    private static List<Column> candidatesForKeys(ChainTable table, RowsOfADraw draws) {
        return table.columns.stream()
                .filter(column -> column.isHeld()
                        && !column.name.isEmpty()
                        && !column.isNamedLike(Conventions.CHAIN)
                        && !column.isNamedLike(Conventions.VALUE))
                .filter(column -> draws.chain().isPresent() || !column.isNamedLike(Conventions.OF_RUNS))
                .filter(column -> namesTheVariable(column, table) || draws.hasTheSameLabelsInEach(column))
                .sorted(Comparator.comparing((Column column) -> !namesTheVariable(column, table))
                        .thenComparing(column -> !column.hasWords())
                        .thenComparing(column -> !draws.hasTheSameOrderInEach(column)))
                .toList();
    }

    /** Beside a column of values. Numbers can be names too, as when pandas melts an array. */
    static boolean namesTheVariable(Column column, ChainTable table) {
        return column.isNamedLike(Conventions.VARIABLE)
                && (column.hasWords() || column.name.equals("variable"))
                && table.names.stream().anyMatch(Conventions.VALUE.asMatchPredicate());
    }

    private static List<Column> fewestKeys(List<Column> candidates, RowsOfADraw draws) {
        List<Column> keys = new ArrayList<>();
        long toldApart = draws.groups().size();
        for (Column candidate : candidates) {
            keys.add(candidate);
            long withIt = toldApart == draws.rows() ? toldApart : draws.toldApartBy(keys);
            if (withIt == toldApart && !candidate.isNamedLike(Conventions.VARIABLE)) {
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
                                    + "If they are for different variables or elements, add a column that names those. If they are for different chains, name that column with --chain.  If the run was restarted, delete the earlier rows that overlap. With --step none the rows are taken as they stand");
                }
            }
        }
        throw new IllegalStateException("every row is told apart");
    }
}
