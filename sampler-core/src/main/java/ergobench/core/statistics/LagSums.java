package ergobench.core.statistics;

import java.io.Serializable;
import java.util.Arrays;

/**
 * What the autocovariance of some chains is made from. Level k holds the chains' means over 2^k samples, and each level
 * has {@link #LAGS} lags. With a = value − shift, the entry for a level and a lag l has the number of pairs, their
 * Σ (a_t + a_{t−l}) and their Σ a_t a_{t−l}. These three can be moved to any other centre exactly, so chains can be
 * centred on their common mean after they have been forgotten.
 *
 * <p>The arrays are laid out [level][lag].
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LagSums(double shift, double[] pairs, double[] linear, double[] products) implements Serializable {
    static final int LAGS = 32;

    /** Adds {@code other}'s chains with weight 1, or takes them out with weight −1. */
    LagSums plus(double weight, LagSums other) {
        int size = Math.max(pairs.length, other.pairs.length);
        LagSums sum = new LagSums(
                shift, Arrays.copyOf(pairs, size), Arrays.copyOf(linear, size), Arrays.copyOf(products, size));
        double move = shift - other.shift;
        for (int i = 0; i < other.pairs.length; i++) {
            sum.pairs[i] += weight * other.pairs[i];
            sum.linear[i] += weight * (other.linear[i] - 2 * move * other.pairs[i]);
            sum.products[i] += weight * other.productsAbout(move, i);
        }
        return sum;
    }

    int levels() {
        return pairs.length / LAGS;
    }

    double pairs(int level, int lag) {
        return pairs[level * LAGS + lag];
    }

    double mean() {
        return shift + offset();
    }

    /** About the mean of all chains. 0 where there is no pair. */
    double covariance(int level, int lag) {
        int i = level * LAGS + lag;
        return pairs[i] == 0 ? 0 : productsAbout(offset(), i) / pairs[i];
    }

    private double offset() {
        return linear[0] / (2 * pairs[0]);
    }

    private double productsAbout(double centre, int i) {
        return products[i] - centre * linear[i] + centre * centre * pairs[i];
    }
}
