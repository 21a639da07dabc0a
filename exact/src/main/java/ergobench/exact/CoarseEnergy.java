package ergobench.exact;

import java.util.List;
import java.util.Optional;

/** An energy so large that its last place is not small beside T. Weights and Metropolis tests are wrong then. */
final class CoarseEnergy {
    /** In units of T. */
    private static final double LARGEST_STEP = 0.01;

    private CoarseEnergy() {}

    /** From the energy at a point that has weight. */
    static Optional<Edge> at(List<Double> point, double energy, double temperature) {
        double step = Math.ulp(energy);
        if (!Double.isFinite(energy) || step <= LARGEST_STEP * temperature) {
            return Optional.empty();
        }
        String what = "the energy is rounded to steps of " + Points.describe(List.of(step))
                + ", which are not small beside T,";
        return Optional.of(new Edge(point, what, false));
    }
}
