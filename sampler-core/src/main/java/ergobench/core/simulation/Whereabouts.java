package ergobench.core.simulation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where some replicas have been while they were measured.
 *
 * @param unmoved how many ended where they began, but for rounding
 * @param visited a sample of their positions, one point after another
 * @param memories by coordinate; none for a block that was not tracked
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Whereabouts(int unmoved, double[] visited, List<Memory> memories) implements Serializable {
    public static final Whereabouts NOWHERE = new Whereabouts(0, new double[0], List.of());

    /** Later blocks add no positions once this many numbers are held. */
    private static final int ENOUGH_NUMBERS = 8192;

    Whereabouts plus(Whereabouts other) {
        double[] both = visited.length >= ENOUGH_NUMBERS
                ? visited
                : DoubleStream.concat(Arrays.stream(visited), Arrays.stream(other.visited))
                        .toArray();
        List<Memory> merged = other.memories.size() != memories.size()
                ? memories
                : BlockResult.zip(memories, other.memories, Memory::plus);
        return new Whereabouts(unmoved + other.unmoved, both, merged);
    }

    public List<List<Double>> points(int dimension) {
        return IntStream.range(0, visited.length / dimension)
                .mapToObj(i -> Arrays.stream(visited, i * dimension, (i + 1) * dimension)
                        .boxed()
                        .toList())
                .toList();
    }
}
