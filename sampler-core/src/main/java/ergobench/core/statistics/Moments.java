package ergobench.core.statistics;

import ergobench.core.api.Estimate;
import java.io.Serializable;

/** A count, a mean, and the sum of squared deviations from that mean. */
public record Moments(long count, double mean, double squares) implements Serializable {
    /** Of the first {@code count} values. */
    public static Moments of(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i] - values[0];
        }
        double mean = values[0] + sum / count;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += (values[i] - mean) * (values[i] - mean);
        }
        return new Moments(count, mean, squares);
    }

    public Moments plus(Moments other) {
        long total = count + other.count;
        double gap = other.mean - mean;
        double share = (double) other.count / (double) total;
        return new Moments(total, mean + gap * share, squares + other.squares + gap * gap * share * (double) count);
    }

    /** NaN for a single value. */
    public double variance() {
        return squares / (double) (count - 1);
    }

    /** The mean with its standard error, for independent values. */
    public Estimate estimate() {
        return new Estimate(mean, Math.sqrt(variance() / (double) count));
    }
}
