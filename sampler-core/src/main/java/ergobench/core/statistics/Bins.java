package ergobench.core.statistics;

import java.io.Serializable;

/** {@code count} equal bins between two values. */
public record Bins(double from, double to, int count) implements Serializable {
    public double width() {
        return (to - from) / count;
    }

    /** The lower edge of a bin. */
    public double edge(int bin) {
        return (from * (count - bin) + to * bin) / count;
    }

    public boolean cover(double value) {
        return value >= from && value < to;
    }

    /** The bin of a value that the bins cover. */
    public int of(double value) {
        return Math.min(count - 1, (int) ((value - from) / width()));
    }
}
