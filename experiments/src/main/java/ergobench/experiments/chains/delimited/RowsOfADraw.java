package ergobench.experiments.chains.delimited;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The rows of a table, gathered by their chain and their draw.
 *
 * @param groups the rows of each draw, chain after chain, and with the draws rising
 */
record RowsOfADraw(Optional<Column> chain, Column draw, List<int[]> groups) {
    /** Empty for an ordinary table, whose draws rise from row to row. */
    static Optional<RowsOfADraw> of(ChainTable table, Optional<Column> chain, Column draw) {
        if (!draw.isSound() || !draw.countsFrom(Double.NEGATIVE_INFINITY) || risesInEachChain(table, chain, draw)) {
            return Optional.empty();
        }
        Map<Double, Map<Double, IntStream.Builder>> byChain = new LinkedHashMap<>();
        rowsOf(table)
                .forEach(row -> byChain.computeIfAbsent(chainOf(row, chain), any -> new TreeMap<>())
                        .computeIfAbsent(draw.at(row), any -> IntStream.builder())
                        .add(row));
        List<int[]> groups = byChain.values().stream()
                .flatMap(draws -> draws.values().stream())
                .map(rows -> rows.build().toArray())
                .toList();
        return Optional.of(new RowsOfADraw(chain, draw, groups));
    }

    /** This spares an ordinary table the memory for its groups. */
    static boolean risesInEachChain(ChainTable table, Optional<Column> chain, Column draw) {
        Map<Double, double[]> latest = new HashMap<>();
        return rowsOf(table).allMatch(row -> {
            double[] ofTheChain =
                    latest.computeIfAbsent(chainOf(row, chain), any -> new double[] {Double.NEGATIVE_INFINITY});
            boolean rises = draw.at(row) > ofTheChain[0];
            ofTheChain[0] = draw.at(row);
            return rises;
        });
    }

    private static IntStream rowsOf(ChainTable table) {
        return IntStream.range(0, table.rows()).filter(row -> !table.warmUp.rows.get(row));
    }

    private static double chainOf(int row, Optional<Column> chain) {
        return chain.isPresent() ? chain.get().at(row) : 0;
    }

    boolean repeat() {
        return rows() > groups.size();
    }

    /** Whether the draw seldom falls from one row to the next, unlike a variable that only has such a name. */
    boolean areCounted() {
        Map<Double, Double> latest = new HashMap<>();
        int falls = 0;
        for (int row = 0; row < draw.size(); row++) {
            Double before = latest.put(chainOf(row, chain), draw.at(row));
            falls += before != null && draw.at(row) < before ? 1 : 0;
        }
        return falls <= Math.max(1, draw.size() / 10);
    }

    /** Whether the column has one value in each draw, and goes up and down among the draws, as a scalar beside a vector does. */
    boolean isARepeatedScalar(Column column) {
        return column.isSound()
                && groups.stream()
                        .allMatch(rows -> IntStream.of(rows).allMatch(row -> column.at(row) == column.at(rows[0])))
                && IntStream.range(1, groups.size())
                        .anyMatch(i -> column.at(groups.get(i)[0]) < column.at(groups.get(i - 1)[0]));
    }

    boolean hasTheSameOrderInEach(Column column) {
        int[] first = groups.get(0);
        return groups.stream()
                .allMatch(rows -> IntStream.range(0, Math.min(rows.length, first.length))
                        .allMatch(i -> column.codeAt(rows[i]) == column.codeAt(first[i])));
    }

    int[] firstRows() {
        return groups.stream().mapToInt(rows -> rows[0]).toArray();
    }

    /** Whether the column has several values within a draw, and the same ones in nearly all draws, as the labels of a vector have. */
    boolean hasTheSameLabelsInEach(Column column) {
        Map<Long, Long> drawsByTheirLabels = groups.stream()
                .filter(rows -> IntStream.of(rows).anyMatch(row -> column.codeAt(row) != column.codeAt(rows[0])))
                .collect(Collectors.groupingBy(
                        rows -> IntStream.of(rows)
                                .mapToLong(row -> new SplittableRandom(column.codeAt(row)).nextLong())
                                .sum(),
                        Collectors.counting()));
        return drawsByTheirLabels.values().stream()
                .anyMatch(draws -> draws > 1 && (double) draws >= 0.9 * (groups.size() - 1));
    }

    /** How many rows these columns tell apart from the others of their draw. */
    long toldApartBy(List<Column> keys) {
        return groups.stream()
                .mapToLong(rows -> IntStream.of(rows)
                        .mapToObj(row -> codesAt(row, keys))
                        .distinct()
                        .count())
                .sum();
    }

    long rows() {
        return groups.stream().mapToLong(rows -> rows.length).sum();
    }

    static List<Long> codesAt(int row, List<Column> keys) {
        return keys.stream().map(key -> key.codeAt(row)).toList();
    }
}
