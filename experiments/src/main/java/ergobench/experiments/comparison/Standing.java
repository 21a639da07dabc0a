package ergobench.experiments.comparison;

import ergobench.core.api.Estimate;
import java.util.List;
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
     * The winner of a search.
     *
     * @param dt for a sampler that adapts its step, the mean of the adapted ones
     * @param parameters those that were tuned
     * @param atTheEdge the keys of those whose best value is the first or the last that could be tried
     */
    public record Setting(double dt, List<Chosen> parameters, List<String> atTheEdge) {}

    /** The value of a tuned parameter. */
    public record Chosen(String key, String value) {}

    /**
     * The best setting for effective samples per gradient call, measured again on fresh noise.
     *
     * @param costWithEnergies the factor by which its cost grows if energy calls are charged like gradient calls. Null in format 1
     */
    public record Best(
            Setting setting,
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
            Setting setting,
            @Nullable Estimate calls,
            double atLeast,
            double burnInCalls,
            double costWithEnergies,
            int trialsUsed) {}

    public Standing asUsed(boolean fromTheStore, @Nullable Double seconds) {
        return new Standing(target, fromTheStore, seconds, trials, trialsUsed, best, lowError);
    }
}
