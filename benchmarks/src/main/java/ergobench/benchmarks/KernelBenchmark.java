package ergobench.benchmarks;

import ergobench.core.api.Noise;
import ergobench.core.kernel.Kernels;
import ergobench.core.simulation.Block;
import ergobench.core.statistics.Correlator;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The cost of one element. */
@OperationsPerInvocation(KernelBenchmark.LANES)
public class KernelBenchmark extends Defaults {
    static final int LANES = 256;

    private final Noise noise = new Block(0, LANES).noise(1, "benchmark");
    private final ergobench.core.api.State pair = new ergobench.core.api.State(new double[LANES], new double[LANES]);
    private final double[] angles = new Random(1).doubles(LANES, -10, 10).toArray();
    private final Correlator[] correlators =
            Stream.generate(Correlator::new).limit(LANES / Correlator.LANES).toArray(Correlator[]::new);

    /** Two Gaussians: what a coordinate and its partner need for a step. */
    @Benchmark
    public void noisePair() {
        noise.kick(pair, 1);
    }

    @Benchmark
    public void sineAndCosine() {
        Kernels.FUNCTIONS.sinCos(angles, pair.x(), pair.y());
    }

    /** One sample into the estimator of τ_int. */
    @Benchmark
    public void tauIntSample() {
        for (int part = 0; part < correlators.length; part++) {
            correlators[part].add(angles, part * Correlator.LANES);
        }
    }
}
