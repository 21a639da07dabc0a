package ergobench.experiments.tuning;

import ergobench.core.model.Model;
import ergobench.experiments.run.Definition;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.Json;
import ergobench.experiments.text.Numbers;

/**
 * What is the same for every method that is tuned or tested together.
 *
 * @param bias the error that the mean of each scored quantity may have, as a share of its standard deviation
 * @param effort multiplies the length of every trial
 */
public record Terms(long seed, double bias, double effort, UnitChoice scaling) {
    /** The full trials after which a climb makes no further move. */
    public static final int TRIALS_OF_A_CLIMB = 8;

    /** A winner's run on fresh noise has at least the work of this many trials. */
    public static final int CONFIRMATION = 5;

    /** That of a slow method may have up to this many. */
    static final int LONGEST_RUN = 20;

    /** The work of one trial, by the guess of {@link Model#gradientNanos}, and the most calls that it is given however cheap they are. */
    private static final double TRIAL_NANOS = 0.16e9;

    private static final double MOST_CALLS = 2e6;
    private static final double FEWEST_CALLS = 4e4;

    /** Where calls are cheap, a winner's run has up to this many, and so can show a chain that sticks or diverges once in millions of steps. */
    private static final double MOST_CALLS_OF_A_WINNER = 4e7;

    /** The gradient calls of one trial, over all its chains. */
    public long callsPerTrial(Model model) {
        return Math.round(effort
                * Numbers.round(Math.max(FEWEST_CALLS, Math.min(MOST_CALLS, affordableCalls(model))), 1));
    }

    /** The length of a winner's run, in trials. */
    double longRun(Model model) {
        return Math.max(
                CONFIRMATION,
                Math.floor(Math.min(MOST_CALLS_OF_A_WINNER, CONFIRMATION * affordableCalls(model)) / MOST_CALLS));
    }

    private static double affordableCalls(Model model) {
        return TRIAL_NANOS / nanosPerCall(model);
    }

    static double nanosPerCall(Model model) {
        return 2 * model.gradientNanos() + 1.5 * model.coordinates().dimension();
    }

    /** Of some work under these terms. */
    public String key(String definition) {
        return Digests.of(Definition.PROTOCOL + Json.oneLine(this) + definition).substring(0, 32);
    }
}
