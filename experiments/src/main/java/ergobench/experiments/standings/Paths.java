package ergobench.experiments.standings;

import ergobench.core.api.Estimate;
import ergobench.core.api.Order;
import java.util.List;

/**
 * Errors at t = 0.5 against a far finer run on the same Brownian path.
 *
 * @param smallSteps in the double well, for the strong order
 * @param manyReplicas there too, at larger steps, for the weak order
 * @param elsewhere on a second target at another temperature, at three small steps. Empty in format 1
 * @param highestVisibleOrder the strong order of the reference: 1.5, or 1 where the steps share no area, as for a splitting
 * @param drawsItsOwnNoise whether the scheme took random numbers besides the kick and the area. The step sizes cannot share those
 */
public record Paths(
        Order declared,
        List<PathError> smallSteps,
        List<PathError> manyReplicas,
        List<PathError> elsewhere,
        double highestVisibleOrder,
        boolean drawsItsOwnNoise) {

    /**
     * The weak error's standard error is the floor that sampling noise sets. The calls are those of one path. All three
     * are unknown where the scheme failed.
     */
    public record PathError(double dt, double gradientCalls, Estimate strong, Estimate weak) {}
}
