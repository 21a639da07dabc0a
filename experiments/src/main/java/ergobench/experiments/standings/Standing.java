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
 * @param secondsPerCall for one replica in a full block, on the machine of this comparison. Null where there is no best setting
 * @param trials the steps that were tried with the best parameters for effective samples, from large to small
 * @param trialsUsed by the search for effective samples
 * @param best null if no setting was both accurate and fast enough to be measured
 * @param lowError null in format 1, and where every setting diverged
 */
public record Standing(
        String target,
        boolean stored,
        @Nullable Double secondsPerCall,
        List<Trial> trials,
        int trialsUsed,
        @Nullable Best best,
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
            @Nullable Double costWithEnergies) {}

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
            int trialsUsed) {}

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

    public static Estimate inverse(Estimate of) {
        return new Estimate(1 / of.value(), of.standardError() / (of.value() * of.value()));
    }

    public Standing asUsed(boolean fromTheStore, @Nullable Double seconds) {
        return new Standing(target, fromTheStore, seconds, trials, trialsUsed, best, lowError);
    }
}
