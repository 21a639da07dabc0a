package ergobench.exact;

import java.util.List;

/**
 * A place where the energy or its gradient stops being finite, although the density has weight right beside it. Or one
 * with weight at which the energy is rounded too coarsely.
 *
 * @param what a phrase such as "the energy is not a number"
 * @param wall whether the energy jumps to +∞ there, and nothing is NaN or −∞
 */
public record Edge(List<Double> point, String what, boolean wall) {
    public Edge {
        point = List.copyOf(point);
    }
}
