package ergobench.core.sampling;

import ergobench.core.api.Estimate;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.TauInt;
import ergobench.core.markov.Steps;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.EquilibriumRun;
import ergobench.core.simulation.Observer;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.core.statistics.Autocorrelation;
import ergobench.core.statistics.Series;
import java.util.List;
import java.util.function.Supplier;

/**
 * Independent replicas of one sampler on one target. Unless set otherwise there are 256, at temperature 1, starting
 * from 0 with seed 0; y always starts at 0. Results have the same bits on every machine.
 */
public final class Ensemble {
    private final Sampler sampler;
    private final Supplier<Potential> potential;
    private final double dt;
    private double temperature = 1;
    private double start;
    private int replicas = 256;
    private long seed;

    /** {@code potential} is asked for one instance for each block of replicas. */
    public Ensemble(Sampler sampler, Supplier<Potential> potential, double dt) {
        this.sampler = sampler;
        this.potential = potential;
        this.dt = positive("dt", dt);
    }

    public Ensemble temperature(double temperature) {
        this.temperature = positive("temperature", temperature);
        return this;
    }

    /** Where every coordinate of x starts. */
    public Ensemble start(double start) {
        this.start = start;
        return this;
    }

    public Ensemble replicas(int replicas) {
        positive("replicas", replicas);
        this.replicas = replicas;
        return this;
    }

    public Ensemble seed(long seed) {
        this.seed = seed;
        return this;
    }

    /**
     * Runs on all cores, and measures after the burn-in. The burn-in and {@code sampleEvery} must be whole numbers of
     * steps, and the duration a whole number of samples. {@code observable} is asked once for each block.
     */
    public Summary equilibrium(Supplier<Observable> observable, double burnIn, double duration, double sampleEvery) {
        long stepsPerSample = Steps.count(positive("sampleEvery", sampleEvery), dt);
        EquilibriumRun run =
                new EquilibriumRun(Steps.count(burnIn, dt), Steps.count(positive("duration", duration), sampleEvery));
        Conditions conditions = new Conditions(temperature, dt, Start.at(start, 0), run.burnInSteps());
        List<BlockResult> results = Block.split(replicas, potential.get().dimension()).parallelStream()
                .map(block -> {
                    Simulation simulation = new Simulation(
                            sampler, potential.get(), conditions, block.replicas(), block.noise(seed, ""));
                    return run.measure(
                            new Observer(simulation, List.of(observable.get()), stepsPerSample, steps -> {}),
                            block.firstReplica());
                })
                .toList();
        BlockResult result = results.stream().reduce(BlockResult::plus).orElseThrow();
        if (result.divergence() != null) {
            return new Summary(Estimate.UNKNOWN, new TauInt(TauInt.Status.DIVERGED, Estimate.UNKNOWN, Double.NaN));
        }
        Series series = result.series().get(0);
        Autocorrelation autocorrelation = series.correlations().analyse(sampleEvery);
        return new Summary(series.average(autocorrelation), autocorrelation.tauInt());
    }

    static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be a finite number above 0, not " + value);
        }
        return value;
    }
}
