package ergobench.experiments.chains.delimited;

import ergobench.experiments.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The numbers of one column of a file. They are kept in small pieces, so that growing never needs a second copy. */
final class Column {
    static final int PIECE = 1 << 12;

    private static final int FEWEST_RISES = 10;

    final String name;
    final int place;

    private final List<double[]> pieces = new ArrayList<>();
    private double[] last = new double[8];
    private int size;
    private @Nullable String fault;

    /** {@code place} counts the file's columns from 0. */
    Column(String name, int place) {
        this.name = name;
        this.place = place;
        pieces.add(last);
    }

    void add(double value) {
        int at = size++ % PIECE;
        if (at == 0 && size > 1) {
            last = new double[PIECE];
            pieces.add(last);
        } else if (at == last.length) {
            last = Arrays.copyOf(last, 2 * at);
            pieces.set(0, last);
        }
        last[at] = value;
    }

    double at(int row) {
        return pieces.get(row / PIECE)[row % PIECE];
    }

    int size() {
        return size;
    }

    /** Gives the column up. {@code why} names the first cell that is no number. */
    void spoil(String why) {
        fault = why;
        release();
    }

    void release() {
        pieces.clear();
    }

    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    boolean isSound() {
        return fault == null;
    }

    /** Whether all its numbers are whole, and none is below this. */
    boolean countsFrom(double least) {
        return IntStream.range(0, size)
                .mapToDouble(this::at)
                .allMatch(value -> value >= least && value == Math.rint(value));
    }

    /** As a time does that is printed with too few digits. */
    boolean risesWithPauses() {
        return IntStream.range(1, size).allMatch(row -> at(row) >= at(row - 1))
                && IntStream.range(1, size).filter(row -> at(row) > at(row - 1)).count() >= FEWEST_RISES;
    }

    boolean isNamedLike(Pattern names) {
        return names.matcher(name).matches();
    }

    /** Whether the file gave it no name. */
    boolean isNameless() {
        return name.isEmpty() || name.equals(ColumnNames.numbered(place));
    }

    /** For a sentence. */
    String label() {
        return name.isEmpty() ? "Column " + (place + 1) : Names.quote(name);
    }
}
