package ergobench.experiments.compare;

import ergobench.core.api.Estimate;
import ergobench.core.api.Noise;
import ergobench.core.api.Order;
import ergobench.core.api.Sampler;
import ergobench.core.api.State;
import ergobench.core.noise.SharedPath;
import ergobench.core.potential.DoubleWell;
import ergobench.core.sampler.Langevin;
import ergobench.core.sampler.Underdamped;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.core.statistics.Moments;
import ergobench.experiments.part.PartSpec;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Strong and weak errors at t = 0.5 in the double well. Every step size follows the same Brownian path. */
final class PathErrors {
    /** Steps are 2^−level. */
    private record Ladder(int coarsest, int finest, int reference, int blocks) {}

    /** The strong order shows at small steps. The weak error stands clear of the noise only at large ones, with many replicas. */
    private static final Ladder SMALL_STEPS = new Ladder(5, 11, 13, 16);

    private static final Ladder MANY_REPLICAS = new Ladder(3, 7, 9, 1024);

    private static final int LANES = 256;
    private static final Start START = Start.at(1.5, 0.5);

    private final SchemeRunner runner;
    private final PartSpec scheme;
    private final PartSpec reference;

    PathErrors(SchemeRunner runner) {
        this.runner = runner;
        scheme = runner.spec(SchemeRunner.WELL, 1);
        // A splitting is its own reference: its parts are ours, and only their order is the user's.
        reference = runner.compared().family().isLangevin() ? scheme.with("integrator", PartSpec.of("heun")) : scheme;
    }

    Comparison.Paths measure() {
        Sampler sampler = runner.catalog().sampler(scheme);
        Order declared = sampler instanceof Underdamped splitting
                ? splitting.order()
                : ((Langevin) sampler).integrator().order();
        return new Comparison.Paths(declared, errors(SMALL_STEPS), errors(MANY_REPLICAS));
    }

    private List<Comparison.PathError> errors(Ladder ladder) {
        List<Simulation> truth = run(reference, ladder, ladder.reference);
        return IntStream.rangeClosed(ladder.coarsest, ladder.finest)
                .mapToObj(level -> runner.attempt(
                                SchemeRunner.PATIENCE_SECONDS, () -> error(run(scheme, ladder, level), truth))
                        .orElseGet(() -> new Comparison.PathError(
                                Math.scalb(1.0, -level), Double.NaN, Estimate.UNKNOWN, Estimate.UNKNOWN)))
                .toList();
    }

    private List<Simulation> run(PartSpec sampler, Ladder ladder, int level) {
        return IntStream.range(0, ladder.blocks)
                .mapToObj(index -> {
                    Block block = new Block(index * LANES, LANES);
                    Noise noise = new SharedPath(
                            block.noise(runner.rules().seed(), "path"),
                            block.noise(runner.rules().seed(), "areas"),
                            block.noise(runner.rules().seed(), "other " + level),
                            1 << (ladder.reference - level));
                    Simulation simulation = new Simulation(
                            runner.catalog().sampler(sampler),
                            new DoubleWell(1),
                            new Conditions(1, Math.scalb(1.0, -level), START),
                            LANES,
                            noise);
                    simulation.advance(1L << (level - 1));
                    return simulation;
                })
                .toList();
    }

    /** The weak error is the length of the error in the means of x, y, x² and y², which cannot cross zero by chance. */
    private static Comparison.PathError error(List<Simulation> runs, List<Simulation> truth) {
        int count = runs.size() * LANES;
        double[] squares = new double[count];
        double weak = 0;
        double floor = 0;
        for (Function<State, double[]> part : List.<Function<State, double[]>>of(State::x, State::y)) {
            double[] got = gather(runs, part);
            double[] wanted = gather(truth, part);
            if (got.length > 0) {
                Arrays.setAll(squares, i -> squares[i] + (got[i] - wanted[i]) * (got[i] - wanted[i]));
                for (Estimate gap : List.of(
                        mean(count, i -> got[i] - wanted[i]),
                        mean(count, i -> got[i] * got[i] - wanted[i] * wanted[i]))) {
                    weak += gap.value() * gap.value();
                    floor += gap.standardError() * gap.standardError();
                }
            }
        }
        Estimate meanSquare = mean(count, i -> squares[i]);
        double strong = Math.sqrt(meanSquare.value());
        return new Comparison.PathError(
                runs.get(0).dt(),
                SchemeRunner.calls(runs.get(0).cost()) / LANES,
                new Estimate(strong, meanSquare.standardError() / (2 * strong)),
                new Estimate(Math.sqrt(weak), Math.sqrt(floor)));
    }

    private static double[] gather(List<Simulation> blocks, Function<State, double[]> part) {
        return blocks.stream()
                .map(Simulation::state)
                .map(part)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static Estimate mean(int count, IntToDoubleFunction value) {
        return Moments.of(IntStream.range(0, count).mapToDouble(value).toArray(), count)
                .estimate();
    }
}
