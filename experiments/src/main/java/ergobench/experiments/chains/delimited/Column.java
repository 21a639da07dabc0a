package ergobench.experiments.chains.delimited;

import ergobench.experiments.chains.reader.Elements;
import ergobench.experiments.text.Cells;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The numbers of one column of a file. They are kept in small pieces, so that growing never needs a second copy. */
final class Column {
    static final int PIECE = 1 << 12;

    private static final int FEWEST_RISES = 10;

    /** A column with more different texts, such as one of dates, is let go. */
    private static final int MOST_TEXTS = 200_000;

    final String name;
    final int place;

    private final List<double[]> pieces = new ArrayList<>();
    private double[] last = new double[8];
    private int size;
    private @Nullable String fault;

    /** The rows that hold no number. Each has the index of its text instead, which a long table needs. */
    private final BitSet textRows = new BitSet();

    private final List<String> texts = new ArrayList<>();
    private final Map<String, Integer> indexOfAText = new HashMap<>();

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

    /** The column is then no longer sound. {@code why} says where the first such cell is. */
    void addText(String cell, Supplier<String> why) {
        fault = fault == null ? why.get() : fault;
        textRows.set(size);
        add(indexOfAText.computeIfAbsent(cell, any -> {
            texts.add(cell);
            return texts.size() - 1;
        }));
        if (texts.size() > MOST_TEXTS) {
            release();
        }
    }

    boolean isText(int row) {
        return textRows.get(row);
    }

    /** The cell as a label. */
    String textAt(int row) {
        return isText(row) ? texts.get((int) at(row)) : Numbers.exact(at(row));
    }

    /** Equal for equal cells: the bits of a number, or the index of a text, counted from 1. */
    long codeAt(int row) {
        return isText(row) ? 1 + (long) at(row) : Double.doubleToLongBits(at(row) + 0.0);
    }

    boolean isConstant() {
        return isHeld() && IntStream.range(0, size).allMatch(row -> codeAt(row) == codeAt(0));
    }

    boolean hasWords() {
        return texts.stream().anyMatch(Cells::isWord);
    }

    /** As tidybayes leaves its column for the chain, where it knows none. */
    boolean isAllMissing() {
        return textRows.cardinality() == size;
    }

    void release() {
        pieces.clear();
    }

    boolean isHeld() {
        return !pieces.isEmpty();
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
        return name.isEmpty() || name.equals(Elements.numbered(place));
    }

    /** For a sentence. */
    String label() {
        return name.isEmpty() ? "Column " + (place + 1) : Names.quote(name);
    }
}
