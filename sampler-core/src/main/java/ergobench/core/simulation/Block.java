package ergobench.core.simulation;

import ergobench.core.api.Noise;
import ergobench.core.kernel.Kernels;
import ergobench.core.noise.LaneNoise;
import java.util.List;
import java.util.stream.IntStream;

/** A run of consecutive replicas that advance together. */
public record Block(int firstReplica, int replicas) {
    /** At about this many elements each, a block's arrays just fit the first-level cache, and a kernel's call costs little. */
    private static final int ELEMENTS = 336;

    /** The split depends on nothing else, so that results do not depend on threads or machines. */
    public static List<Block> split(int replicas, int dimension) {
        int size = Kernels.lanesFor(Math.max(1, ELEMENTS / dimension));
        return IntStream.iterate(0, first -> first < replicas, first -> first + size)
                .mapToObj(first -> new Block(first, Math.min(size, replicas - first)))
                .toList();
    }

    public Noise noise(long seed, String name) {
        return new LaneNoise(seed, name, firstReplica, Kernels.lanesFor(replicas));
    }
}
