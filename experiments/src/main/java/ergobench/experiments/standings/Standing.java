package ergobench.experiments.standings;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Optimum;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One method on one target, tuned for each of the two measures.
 *
 * @param stored whether it was taken from the results that ship with the program
 * @param secondsPerCall for one replica in a full block, on the machine of this comparison. Null unless it was timed
 * @param errorOfTheSeconds null where they are, and before format 3
 * @param trials the steps that were tried with the best parameters for effective samples, from large to small
 * @param trialsUsed by the search for effective samples
 * @param best null if no setting was both accurate and fast enough to be measured
 * @param bound what is known instead, if some setting was accurate as far as could be told
 * @param lowError null in format 1, and where every setting diverged
 */
public record Standing(
        String target,
        boolean stored,
        @Nullable Double secondsPerCall,
        @Nullable Double errorOfTheSeconds,
        List<Trial> trials,
        int trialsUsed,
        @Nullable Best best,
        @Nullable Bound bound,
        @Nullable LowError lowError) {

    /**
     * The best setting for effective samples per gradient call, measured again on fresh noise.
     *
     * @param costWithEnergies the factor by which its cost grows if energy calls are charged like gradient calls. Null in format 1
     */
    public record Best(
            Optimum.Setting setting,
            Estimate bias,
            Estimate efficiency,
            @Nullable Double costWithEnergies,
            @Nullable Particulars particulars) {}

    /**
     * What a winner's run showed besides its figure. Comparisons before format 3 lack it.
     *
     * @param slowest the observable with the fewest effective samples
     * @param biasOfTheEnergy in standard deviations of U
     * @param errorOfTheRun the relative error of the figure, without that of the search
     */
    public record Particulars(
            String slowest, Estimate biasOfTheEnergy, double callsPerTransition, double errorOfTheRun) {}

    /** Why the budget did not give a figure. */
    public enum Doubt {
        /** The chains were too short for τ_int, or for a low error. */
        TOO_SHORT,
        /** The chains were too short at the winner's step, and the means were off at every step tried where they were long enough. */
        INACCURATE_WHERE_FAST,
        /** Noise could hide a bias that would forbid the step. */
        BIAS_UNRESOLVED,
        /** Long runs diverged, or were inaccurate, at every setting that short trials had found good. */
        OVERRULED
    }

    /** The best setting that was found gives {@code atMost} so many effective samples per call. */
    public record Bound(Optimum.Setting setting, double atMost, Doubt doubt) {}

    /**
     * The best setting for gradient calls to low error in the worst coordinate, measured again on fresh noise.
     *
     * @param calls per chain after the burn-in. Null if that run did not get there
     * @param atLeast what the run shows in any case
     * @param burnInCalls per chain
     */
    public record LowError(
            Optimum.Setting setting,
            @Nullable Estimate calls,
            double atLeast,
            double burnInCalls,
            double costWithEnergies,
            int trialsUsed,
            @Nullable Particulars particulars) {}

    /** Empty if the method has no figure for this goal. */
    public Optional<Optimum> optimum(Optimum.Goal goal) {
        return switch (goal) {
            case EFFECTIVE_SAMPLE ->
                Optional.ofNullable(best)
                        .map(found -> new Optimum(
                                found.setting, inverse(found.efficiency), Optional.ofNullable(found.costWithEnergies)));
            case LOW_ERROR ->
                Optional.ofNullable(lowError)
                        .flatMap(found -> Optional.ofNullable(found.calls)
                                .map(calls -> new Optimum(found.setting, calls, Optional.of(found.costWithEnergies))));
        };
    }

    /** Empty unless the method has a bound in place of a figure. */
    public Optional<Double> callsAtLeast(Optimum.Goal goal) {
        return switch (goal) {
            case EFFECTIVE_SAMPLE -> Optional.ofNullable(bound).map(found -> 1 / found.atMost);
            case LOW_ERROR ->
                Optional.ofNullable(lowError)
                        .filter(found -> found.calls == null)
                        .map(LowError::atLeast);
        };
    }

    public static Estimate inverse(Estimate of) {
        return new Estimate(1 / of.value(), of.standardError() / (of.value() * of.value()));
    }

    public Standing asUsed(boolean fromTheStore, Optional<Estimate> seconds) {
        return new Standing(
                target,
                fromTheStore,
                seconds.map(Estimate::value).orElse(null),
                seconds.map(Estimate::standardError).orElse(null),
                trials,
                trialsUsed,
                best,
                bound,
                lowError);
    }
}
