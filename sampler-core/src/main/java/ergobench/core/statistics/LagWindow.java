package ergobench.core.statistics;

import static ergobench.core.statistics.LagSums.LAGS;

import java.util.Optional;

/**
 * A flat-top lag window: weight 1 up to the lag {@code flat} of a level, then falling linearly to 0 at twice that.
 *
 * <p>Averaging over 2^k samples leaves the integral of the autocovariance as it is, so any level may serve. The window
 * lies on the finest one where |ρ| has sunk into its noise and stays there. Sign changes play no part, which is why an
 * autocorrelation that oscillates is integrated to its end.
 */
record LagWindow(int level, int flat) {
    /** At a lag where ρ is within this many standard errors of zero, it counts as zero. */
    private static final double ERRORS_COUNTED_AS_ZERO = 3;

    /** A weak, slow component shows only on coarser levels. It overrules a window from this many standard errors on. */
    private static final double ERRORS_OF_A_SLOW_TAIL = 5;

    static Optional<LagWindow> find(LagSums sums) {
        for (int level = 0; level < sums.levels() && sums.covariance(level, 0) > 0; level++) {
            for (int flat = 1; 2 * flat <= LAGS; flat++) {
                LagWindow window = new LagWindow(level, flat);
                if (window.isZeroBeyond(sums) && window.isZeroOnCoarserLevels(sums)) {
                    return Optional.of(window.widened(sums));
                }
            }
        }
        return Optional.empty();
    }

    /** By half. A tail that is below the noise at each lag can still add up to a standard error. */
    private LagWindow widened(LagSums sums) {
        int wider = (3 * flat + 1) / 2;
        if (2 * wider <= LAGS) {
            return new LagWindow(level, wider);
        }
        return level + 1 < sums.levels() ? new LagWindow(level + 1, (wider + 1) / 2) : this;
    }

    /** In samples. */
    double reach() {
        return Math.scalb((double) flat, level);
    }

    double weight(int lag) {
        return Math.max(0, Math.min(1, 2 - Math.abs(lag) / (double) flat));
    }

    /** The autocovariance summed over all lags, negative ones too, in units of one sample. */
    double sum(LagSums sums) {
        double sum = sums.covariance(level, 0);
        for (int lag = 1; lag < 2 * flat; lag++) {
            sum += 2 * weight(lag) * sums.covariance(level, lag);
        }
        // Centring on the measured mean lowers every covariance by the variance of that mean. The weights sum to 3
        // flat.
        return Math.scalb(sum, level) / (1 - 3.0 * flat / sums.pairs(level, 0));
    }

    private boolean isZeroBeyond(LagSums sums) {
        for (int lag = flat; lag < Math.min(LAGS, Math.max(2 * flat, flat + 5)); lag++) {
            if (!(sums.pairs(level, lag) > 0
                    && size(sums, level, lag) < ERRORS_COUNTED_AS_ZERO * noise(sums, level, flat, lag))) {
                return false;
            }
        }
        return true;
    }

    private boolean isZeroOnCoarserLevels(LagSums sums) {
        for (int coarse = level + 1; coarse < sums.levels(); coarse++) {
            // The first lag there that lies wholly past the flat part.
            int lag = 1 + (int) Math.ceil(Math.scalb(reach(), -coarse));
            if (size(sums, coarse, lag) > ERRORS_OF_A_SLOW_TAIL * noise(sums, coarse, lag, lag)) {
                return false;
            }
        }
        return true;
    }

    private static double size(LagSums sums, int level, int lag) {
        return Math.abs(sums.covariance(level, lag) / sums.covariance(level, 0));
    }

    /** Bartlett's standard error of ρ at {@code lag}, if ρ is zero from {@code end} on. */
    private static double noise(LagSums sums, int level, int end, int lag) {
        double squares = 1;
        for (int earlier = 1; earlier < end; earlier++) {
            squares += 2 * size(sums, level, earlier) * size(sums, level, earlier);
        }
        return Math.sqrt(squares / sums.pairs(level, lag));
    }
}
