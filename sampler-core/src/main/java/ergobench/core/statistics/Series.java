package ergobench.core.statistics;

import ergobench.core.api.Estimate;
import java.io.Serializable;

/**
 * One observable over the equilibrium runs of some replicas.
 *
 * @param timeAverages one for each replica
 * @param earlyShifts how far the first samples move each of those averages. In equilibrium their mean is 0
 */
public record Series(Moments timeAverages, Moments earlyShifts, Correlations correlations) implements Serializable {
    public Series plus(Series other) {
        return new Series(
                timeAverages.plus(other.timeAverages),
                earlyShifts.plus(other.earlyShifts),
                correlations.plus(other.correlations));
    }

    /** The error is the scatter between replicas. With few of them it follows from τ_int, where that is known. */
    public Estimate average(Autocorrelation autocorrelation) {
        double implied = timeAverages.count() < Autocorrelation.CHAINS_FOR_SCATTER
                ? autocorrelation.mean().standardError()
                : Double.NaN;
        return Double.isNaN(implied) ? timeAverages.estimate() : new Estimate(timeAverages.mean(), implied);
    }
}
