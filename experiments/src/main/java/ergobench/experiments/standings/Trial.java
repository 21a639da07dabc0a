package ergobench.experiments.standings;

import ergobench.core.api.Estimate;

/**
 * One equilibrium run at one step.
 *
 * @param bias the error of the mean that is most clearly off, in standard deviations of its quantity
 * @param efficiency effective samples per gradient call. Unknown where the chains were too short
 */
public record Trial(double dt, Outcome outcome, Estimate bias, Estimate efficiency) {
    /** The bias and the efficiency are unknown unless the run was {@code MEASURED}. */
    public enum Outcome {
        MEASURED,
        /** A coordinate left the finite numbers, or ran away. */
        DIVERGED,
        /** The scheme threw, or did not finish, as an implicit one may at a large step. */
        FAILED,
        /** Nine proposals in ten were rejected. */
        STUCK,
        /** It stayed finite, but a short run already showed a mean far off. */
        FAR_OFF,
        /** It was not made: its calls would pay for too few transitions, as when a long trajectory has tiny steps. */
        TOO_COSTLY
    }

    public static Trial without(double dt, Outcome outcome) {
        return new Trial(dt, outcome, Estimate.UNKNOWN, Estimate.UNKNOWN);
    }

    /** Whether the scheme cannot be run at this step at all. Being inaccurate is not that. */
    public boolean isUnstable() {
        return outcome == Outcome.DIVERGED || outcome == Outcome.FAILED;
    }
}
