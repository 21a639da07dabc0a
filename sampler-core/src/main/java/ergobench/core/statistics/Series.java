package ergobench.core.statistics;

import ergobench.core.api.Estimate;
import java.io.Serializable;

/** One observable over the equilibrium runs of some replicas: each replica's time average, and the lag sums. */
public record Series(Moments timeAverages, Correlations correlations) implements Serializable {
    public Series plus(Series other) {
        return new Series(timeAverages.plus(other.timeAverages), correlations.plus(other.correlations));
    }

    /** The error is the scatter between replicas. With few of them it follows from τ_int, where that is known. */
    public Estimate average(Autocorrelation autocorrelation) {
        double implied = timeAverages.count() < Autocorrelation.CHAINS_FOR_SCATTER
                ? autocorrelation.mean().standardError()
                : Double.NaN;
        return Double.isNaN(implied) ? timeAverages.estimate() : new Estimate(timeAverages.mean(), implied);
    }
}
