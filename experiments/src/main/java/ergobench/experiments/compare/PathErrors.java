package ergobench.experiments.compare;

import java.util.Arrays;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.target.DoubleWell;
import ergobench.core.api.Estimate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.function.IntToDoubleFunction;
import java.util.List;
import ergobench.core.statistics.Moments;
import ergobench.core.api.Noise;
import ergobench.core.api.Order;
import ergobench.core.api.Sampler;
import ergobench.experiments.study.Scheme;
import ergobench.core.noise.SharedPath;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.core.api.State;
import ergobench.core.sampler.Underdamped;
import static java.util.Objects.requireNonNull;

/** Strong and weak errors at t = 1 in the double well. Every step size follows the same Brownian path. */
final class PathErrors {
    /** Steps are 2^−level. The weak error needs many replicas, and the strong order needs small steps. */
    private static final int COARSEST = 5;

    private static final int FINEST = 11;
    private static final int REFERENCE = 13;
    private static final int LANES = 256;
    private static final int BLOCKS = 48;
    private static final Start START = Start.at(1.5, 0.5);

    private final Bench bench;
    private final Sampler scheme;
    private final Sampler reference;

    PathErrors(Bench bench) {
        this.bench = bench;
        Entrant entrant = bench.entrant();
        scheme = bench.sampler(Bench.WELL, 1);
        // A splitting is its own reference: its parts are ours, and only their order is the user's.
        reference = entrant.kind().isLangevin() ? bench.catalog().sampler(Scheme.langevin(entrant.kind(), "heun", bench.rules().gamma())) : scheme;
    }

    Comparison.Paths measure() {
        List<Simulation> truth = run(reference, REFERENCE);
        Order declared = scheme instanceof Underdamped splitting ? splitting.order() : requireNonNull(bench.catalog().integrators().get(bench.entrant().part())).order();
        return new Comparison.Paths(declared, IntStream.rangeClosed(COARSEST, FINEST).mapToObj(level -> error(level, truth)).toList());
    }

    private List<Simulation> run(Sampler sampler, int level) {
        return IntStream.range(0, BLOCKS)
                .mapToObj(index -> {
                    Block block = new Block(index * LANES, LANES);
                    Noise noise = new SharedPath(block.noise(bench.rules().seed(), "path"), block.noise(bench.rules().seed(), "other " + level), 1 << (REFERENCE - level));
                    Simulation simulation = new Simulation(sampler, new DoubleWell(1), new Conditions(1, Math.scalb(1.0, -level), START), LANES, noise);
                    simulation.advance(1L << level);
                    return simulation;
                })
                .toList();
    }

    /** The weak error is the length of the error in the means of x, y, x² and y², which cannot cross zero by chance. */
    private Comparison.PathError error(int level, List<Simulation> truth) {
        List<Simulation> runs = run(scheme, level);
        double[] squares = new double[BLOCKS * LANES];
        double weak = 0;
        double floor = 0;
        for (Function<State, double[]> part : List.<Function<State, double[]>>of(State::x, State::y)) {
            double[] got = gather(runs, part);
            double[] wanted = gather(truth, part);
            if (got.length > 0) {
                Arrays.setAll(squares, i -> squares[i] + (got[i] - wanted[i]) * (got[i] - wanted[i]));
                for (Estimate gap : List.of(mean(i -> got[i] - wanted[i]), mean(i -> got[i] * got[i] - wanted[i] * wanted[i]))) {
                    weak += gap.value() * gap.value();
                    floor += gap.standardError() * gap.standardError();
                }
            }
        }
        Estimate meanSquare = mean(i -> squares[i]);
        double strong = Math.sqrt(meanSquare.value());
        return new Comparison.PathError(Math.scalb(1.0, -level), Bench.calls(runs.get(0).cost()) / LANES,
                new Estimate(strong, meanSquare.standardError() / (2 * strong)), new Estimate(Math.sqrt(weak), Math.sqrt(floor)));
    }

    private static double[] gather(List<Simulation> blocks, Function<State, double[]> part) {
        return blocks.stream().map(Simulation::state).map(part).flatMapToDouble(Arrays::stream).toArray();
    }

    private static Estimate mean(IntToDoubleFunction value) {
        return Moments.of(IntStream.range(0, BLOCKS * LANES).mapToDouble(value).toArray(), BLOCKS * LANES).estimate();
    }
}
