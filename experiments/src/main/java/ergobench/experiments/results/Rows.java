package ergobench.experiments.results;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.simulation.Cost;
import ergobench.core.statistics.MedianError;
import ergobench.experiments.study.Phase;
import java.util.Optional;

/** One record for a row of each result file. */
public final class Rows {
    private Rows() {}

    /** A row that belongs to one observable of one method. */
    public interface Observed {
        String method();

        String observable();
    }

    /** {@code time} is the window's end, and {@code variance} is over the replicas. */
    public record Window(String method, String observable, double time, Estimate mean, double variance)
            implements Observed {}

    /** An equilibrium average. */
    public record Average(String method, String observable, Estimate mean) implements Observed {}

    /** An integrated autocorrelation time. */
    public record Tau(String method, String observable, TauInt tauInt) implements Observed {}

    /** The autocorrelation between means over {@code span} samples. */
    public record Lag(String method, String observable, double lag, Estimate rho, long span) implements Observed {}

    /** The mean density in one bin. */
    public record Bin(String method, String observable, double from, double to, Estimate density) implements Observed {}

    /** The medians over the chains of the largest and the mean error b², at a count of gradient calls per chain. */
    public record Errors(String method, long gradientCalls, double largest, double mean) {}

    /** The gradient calls per chain to a low error, where the observable is b2-max or b2-mean, and the mean calls of the burn-in. */
    public record LowError(String method, String observable, MedianError.Score score, double burnInCalls)
            implements Observed {}

    /** What a sampler said about its own work after the burn-in. {@code total} is over all replicas. */
    public record OfSampler(String method, Phase phase, String statistic, Estimate mean, double total) {}

    /**
     * What tuning a method for one goal gave.
     *
     * @param targetIsKnown false if the target's true values could not be found, so that nothing was tried
     * @param best empty if no setting was both accurate and fast enough to be measured
     * @param atLeast the calls that it needs in any case, if it has no figure but a bound
     */
    public record Tuned(
            String method,
            Optimum.Goal goal,
            boolean targetIsKnown,
            Optional<Optimum> best,
            Optional<Double> atLeast) {}

    /** What one phase cost, and how many replicas had diverged at the first time that any had. */
    public record Run(String method, Phase phase, int diverged, Optional<Double> divergedAt, Cost cost) {}
}
