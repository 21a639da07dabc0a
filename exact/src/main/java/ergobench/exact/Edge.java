package ergobench.exact;

import ergobench.exact.math.PointLists;
import java.util.List;
import java.util.Optional;

/**
 * A place where the energy or its gradient stops being finite, although the density has weight right beside it. Or one
 * with weight at which the energy is rounded too coarsely.
 *
 * @param what a phrase such as "the energy is not a number"
 * @param wall whether the energy jumps to +∞ there, and nothing is NaN or −∞
 */
public record Edge(List<Double> point, String what, boolean wall) {
    /** In units of T. Where the last place of the energy is larger, weights and Metropolis tests are wrong. */
    private static final double LARGEST_STEP = 0.01;

    public Edge {
        point = List.copyOf(point);
    }

    /** From the energy at a point that has weight. */
    public static Optional<Edge> ofCoarseEnergy(List<Double> point, double energy, double temperature) {
        double step = Math.ulp(energy);
        if (!Double.isFinite(energy) || step <= LARGEST_STEP * temperature) {
            return Optional.empty();
        }
        String what = "the energy is rounded to steps of " + PointLists.describe(List.of(step))
                + ", which are not small beside T,";
        return Optional.of(new Edge(point, what, false));
    }
}
