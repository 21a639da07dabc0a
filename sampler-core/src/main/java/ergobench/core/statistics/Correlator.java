package ergobench.core.statistics;

import static ergobench.core.kernel.Kernels.STENCILS;
import static ergobench.core.statistics.LagSums.LAGS;

import ergobench.core.kernel.Kernels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers the lag sums of eight chains as their samples arrive. Doubling the length adds one level of 10 kB. */
public final class Correlator {
    public static final int LANES = Kernels.LANE_MULTIPLE;

    /** Samples are taken in batches of this many, which is even so that no pair spans two batches. */
    private static final int BATCH = 64;

    private final double[] shifts = new double[LANES];
    private final Level finest = new Level();
    private long samples;

    /** Takes one sample of each chain, from {@code values[offset]} on. */
    public void add(double[] values, int offset) {
        if (samples++ == 0) {
            System.arraycopy(values, offset, shifts, 0, LANES);
        }
        int at = finest.nextRow();
        for (int lane = 0; lane < LANES; lane++) {
            finest.series[at + lane] = values[offset + lane] - shifts[lane];
        }
    }

    /** Ends the chains, and gives the first {@code chains} of them. The first is chain number {@code firstIndex}. */
    public Correlations finish(int firstIndex, int chains) {
        List<Level> levels = new ArrayList<>();
        for (Level level = finest; level != null; level = level.coarser) {
            level.flush();
            levels.add(level);
        }
        return Correlations.of(
                firstIndex,
                IntStream.range(0, chains).mapToObj(lane -> sums(levels, lane)).toList(),
                samples);
    }

    private LagSums sums(List<Level> levels, int lane) {
        double[] pairs = new double[levels.size() * LAGS];
        double[] linear = new double[pairs.length];
        double[] products = new double[pairs.length];
        for (int k = 0; k < levels.size(); k++) {
            Level level = levels.get(k);
            // A pair at lag l has no later member among the first l values, and no earlier one among the last l.
            double both = 2 * level.total[lane];
            for (int lag = 0; lag < LAGS && lag < level.count; lag++) {
                pairs[k * LAGS + lag] = (double) (level.count - lag);
                linear[k * LAGS + lag] = both;
                products[k * LAGS + lag] = level.products[lag * LANES + lane];
                both -= level.head[lag * LANES + lane] + level.series[(LAGS - 1 - lag) * LANES + lane];
            }
        }
        return new LagSums(shifts[lane], pairs, linear, products);
    }

    private static final class Level {
        /** The last LAGS rows that were flushed, then the rows that wait. */
        final double[] series = new double[(LAGS + BATCH) * LANES];

        final double[] head = new double[LAGS * LANES];
        final double[] products = new double[LAGS * LANES];
        final double[] total = new double[LANES];
        long count;
        int waiting;

        @Nullable
        Level coarser;

        /** Where the caller is to write the next row. */
        int nextRow() {
            if (waiting == BATCH) {
                flush();
            }
            return (LAGS + waiting++) * LANES;
        }

        void flush() {
            if (count == 0) {
                System.arraycopy(series, LAGS * LANES, head, 0, head.length);
            }
            STENCILS.addLagProducts(series, LANES, LAGS, waiting, products);
            int end = (LAGS + waiting) * LANES;
            for (int i = LAGS * LANES; i < end; i++) {
                total[i & (LANES - 1)] += series[i];
            }
            for (int row = LAGS * LANES; row + LANES < end; row += 2 * LANES) {
                passUpMeanOfTwo(row);
            }
            System.arraycopy(series, waiting * LANES, series, 0, LAGS * LANES);
            count += waiting;
            waiting = 0;
        }

        private void passUpMeanOfTwo(int row) {
            if (coarser == null) {
                coarser = new Level();
            }
            int at = coarser.nextRow();
            for (int lane = 0; lane < LANES; lane++) {
                coarser.series[at + lane] = 0.5 * (series[row + lane] + series[row + LANES + lane]);
            }
        }
    }
}
