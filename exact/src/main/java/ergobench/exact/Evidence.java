package ergobench.exact;

import java.util.List;

/**
 * What is known of a target besides its energy.
 *
 * @param visited points of x that a run started from or reached; the search for modes looks around each
 * @param infinityIsAWall whether U = +∞ may be meant, as in a plug-in. In a formula it can only be an overflow
 */
public record Evidence(List<List<Double>> visited, boolean infinityIsAWall) {
    public static final Evidence NONE = new Evidence(List.of(), true);

    public Evidence {
        visited = visited.stream().map(List::copyOf).toList();
    }
}
