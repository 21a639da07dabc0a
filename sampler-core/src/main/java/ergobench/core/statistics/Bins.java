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

    /** The bin of a value, or −1 outside all. */
    public int of(double value) {
        return value >= from && value < to ? Math.min(count - 1, (int) ((value - from) / width())) : -1;
    }
}
