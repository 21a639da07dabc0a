package ergobench.experiments.chains.delimited;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The pattern of a column that counts chains or steps, when the rows hold several chains.
 *
 * @param cycles true for 0 1 2 0 1 2, and false for 0 0 0 1 1 1
 * @param length of one cycle, or of one run of equal values
 */
record CounterPattern(boolean cycles, int length) {
    /** Empty unless the whole column has one of the two patterns. The last cycle or run may be cut short. */
    static Optional<CounterPattern> of(Column column) {
        if (column.size() < 4) {
            return Optional.empty();
        }
        boolean cycles = column.at(1) != column.at(0);
        int length = IntStream.range(1, column.size())
                .filter(row -> (column.at(row) == column.at(0)) == cycles)
                .findFirst()
                .orElse(column.size());
        IntPredicate fits = cycles
                ? row -> row < length
                        ? column.at(row) == column.at(row - 1) + 1
                        : column.at(row) == column.at(row - length)
                : row -> row % length == 0 ? column.at(row) > column.at(row - 1) : column.at(row) == column.at(row - 1);
        return 2 * length <= column.size() && IntStream.range(1, column.size()).allMatch(fits)
                ? Optional.of(new CounterPattern(cycles, length))
                : Optional.empty();
    }

    /** Chains are taken to be fewer than their draws. */
    boolean countsChains(int rows) {
        return cycles == ((long) length * length < rows);
    }
}
