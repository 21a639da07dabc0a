package ergobench.experiments.chains.delimited;

import java.util.BitSet;

/** Marks the rows that a file calls warm-up. A file has a part for each run that was appended to it, and each has its own warm-up. */
final class WarmUp {
    final BitSet rows = new BitSet();

    private final long announced;
    private int startOfThePart;
    private boolean endIsMarked;

    /** {@code announced} is the number of rows that the file's settings promise. */
    WarmUp(long announced) {
        this.announced = announced;
    }

    void endBefore(int row) {
        rows.set(startOfThePart, row);
        endIsMarked = true;
    }

    /** Stan marks no end of the warm-up if it did not adapt, or was stopped before then. */
    void endThePartBefore(int row) {
        if (!endIsMarked) {
            rows.set(startOfThePart, (int) Math.min(row, startOfThePart + announced));
        }
        startOfThePart = row;
        endIsMarked = false;
    }
}
