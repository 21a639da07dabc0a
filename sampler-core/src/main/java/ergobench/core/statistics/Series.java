package ergobench.core.statistics;

import ergobench.core.api.Estimate;
import java.io.Serializable;

/**
 * One observable over the equilibrium runs of some replicas.
 *
 * @param timeAverages one for each replica
 * @param earlyShifts how far the first samples move each of those averages. In equilibrium their mean is 0
 * @param lowest of those averages
 * @param highest of them
 */
public record Series(
        Moments timeAverages, Moments earlyShifts, double lowest, double highest, Correlations correlations)
        implements Serializable {
    public Series plus(Series other) {
        return new Series(
                timeAverages.plus(other.timeAverages),
                earlyShifts.plus(other.earlyShifts),
                Math.min(lowest, other.lowest),
                Math.max(highest, other.highest),
                correlations.plus(other.correlations));
    }

    /**
     * Whether one replica lies far beyond what Gaussian averages would give. The observable then has a tail that is
     * seldom visited, and the scatter between replicas understates the error.
     */
    public boolean hasAnOutlier() {
        double farthest = Math.max(highest - timeAverages.mean(), timeAverages.mean() - lowest);
        double usual = Math.sqrt(2 * StrictMath.log((double) timeAverages.count()));
        return farthest > (usual + 2) * Math.sqrt(timeAverages.variance());
    }

    /** The error is the scatter between replicas. With few of them it follows from τ_int, where that is known. */
    public Estimate average(Autocorrelation autocorrelation) {
        if (timeAverages.count() >= Autocorrelation.CHAINS_FOR_SCATTER) {
            return timeAverages.estimate();
        }
        double implied = autocorrelation.mean().standardError();
        return Double.isNaN(implied) ? timeAverages.estimate() : new Estimate(timeAverages.mean(), implied);
    }
}
