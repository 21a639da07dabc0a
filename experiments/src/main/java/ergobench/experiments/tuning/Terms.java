package ergobench.experiments.tuning;

import ergobench.core.model.Model;
import ergobench.experiments.run.Definition;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.Json;
import ergobench.experiments.text.Numbers;

/**
 * What is the same for every method that is tuned or tested together.
 *
 * @param bias the error in ⟨U⟩ that a step may have, as a share of U's standard deviation
 * @param effort multiplies the length of every trial
 */
public record Terms(long seed, double bias, double effort) {
    /** The trials of a search. */
    public static final int TRIALS = 36;

    /** A winner's run on fresh noise is this many times as long as a trial. */
    public static final int CONFIRMATION = 5;

    /** The work of one trial, by the guess of {@link Model#gradientNanos}, and the most calls that it is given however cheap they are. */
    private static final double TRIAL_NANOS = 0.16e9;

    private static final double MOST_CALLS = 2e6;
    private static final double FEWEST_CALLS = 4e4;

    /** The gradient calls of one trial, over all its chains. */
    public long callsPerTrial(Model model) {
        double nanos = 2 * model.gradientNanos() + 1.5 * model.coordinates().dimension();
        return Math.round(effort * Numbers.round(Math.max(FEWEST_CALLS, Math.min(MOST_CALLS, TRIAL_NANOS / nanos)), 1));
    }

    /** Of some work under these terms. */
    public String key(String definition) {
        return Digests.of(Definition.PROTOCOL + Json.oneLine(this) + definition).substring(0, 32);
    }
}
