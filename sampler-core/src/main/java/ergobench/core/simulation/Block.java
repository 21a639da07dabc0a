package ergobench.core.simulation;

import ergobench.core.api.Noise;
import ergobench.core.kernel.Kernels;
import ergobench.core.noise.LaneNoise;
import java.util.List;
import java.util.stream.IntStream;

/** A run of consecutive replicas that advance together. */
public record Block(int firstReplica, int replicas) {
    /** How many numbers an array of a block holds. */
    public enum Width {
        /** The arrays just fit the first-level cache, and a kernel's call costs little. */
        FOR_THE_CACHE(336, 336),
        /** For a part in another process, which takes about as long to reach as to work on thousands of numbers. */
        FOR_A_ROUND_TRIP(32_768, 1024);

        private final int elements;
        private final int mostReplicas;

        Width(int elements, int mostReplicas) {
            this.elements = elements;
            this.mostReplicas = mostReplicas;
        }
    }

    public static List<Block> split(int replicas, int dimension) {
        return split(replicas, dimension, Width.FOR_THE_CACHE);
    }

    /** The split depends on nothing else, so that results do not depend on threads or machines. */
    public static List<Block> split(int replicas, int dimension, Width width) {
        int size = Kernels.lanesFor(Math.max(1, Math.min(width.mostReplicas, width.elements / dimension)));
        return IntStream.iterate(0, first -> first < replicas, first -> first + size)
                .mapToObj(first -> new Block(first, Math.min(size, replicas - first)))
                .toList();
    }

    public Noise noise(long seed, String name) {
        return new LaneNoise(seed, name, firstReplica, Kernels.lanesFor(replicas));
    }
}
