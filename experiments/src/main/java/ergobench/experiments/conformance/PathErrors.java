package ergobench.experiments.conformance;

import ergobench.core.api.Estimate;
import ergobench.core.api.Order;
import ergobench.core.api.Sampler;
import ergobench.core.api.State;
import ergobench.core.integrator.Shark;
import ergobench.core.markov.Langevin;
import ergobench.core.markov.Underdamped;
import ergobench.core.model.DoubleWellModel;
import ergobench.core.model.FormulaModel;
import ergobench.core.model.Model;
import ergobench.core.noise.SharedPath;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.core.statistics.Moments;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.standings.Paths;
import ergobench.experiments.tuning.Knob;
import ergobench.experiments.tuning.Patience;
import ergobench.experiments.tuning.RationedPotential;
import ergobench.experiments.tuning.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Strong and weak errors at t = 0.5. Every step size follows the same Brownian path, with the same increments and areas. */
final class PathErrors {
    /** Steps are 2^−level. */
    private record Levels(int coarsest, int finest, int reference, int blocks) {}

    /** A potential at a temperature, with a factor on the mass, and a start. */
    private record Case(Model model, double temperature, double massFactor, Start start) {}

    /** The strong order shows at small steps. The weak error stands clear of the noise only at large ones, with many replicas. */
    private static final Levels SMALL_STEPS = new Levels(5, 11, 13, 8);

    private static final Levels MANY_REPLICAS = new Levels(3, 7, 9, 768);
    private static final Levels THREE_SMALL_STEPS = new Levels(8, 10, 12, 4);
    private static final int LANES = 256;
    private static final PartSpec REFERENCE = PartSpec.of("shark");

    private static final Case WELL = new Case(new DoubleWellModel(), 1, 1, Start.at(1.5, 0.5));

    /** Nothing here is 1, so that a scheme which forgets the temperature or the mass, or knows the well by heart, is caught. */
    private static final Case ELSEWHERE = new Case(FormulaModel.BANANA, 0.7, 1.5, Start.at(1, 0.5));

    /** There a plug-in also gets this share of γ, in case it knows that by heart. */
    private static final double OTHER_GAMMA = 0.7;

    private final SearchSpace space;
    private final Catalog catalog;
    private final long seed;
    private volatile boolean drawsItsOwnNoise;

    PathErrors(SearchSpace space, Catalog catalog, long seed) {
        this.space = withItsOwnListsOnly(space, catalog);
        this.catalog = catalog;
        this.seed = seed;
    }

    /** Whether it solves an equation that one Brownian path drives. */
    static boolean appliesTo(Sampler sampler) {
        return sampler instanceof Langevin || sampler instanceof Underdamped;
    }

    /** An integrator is tested without the user's lists for its dynamics, whose γ and mass these tests must choose themselves. */
    static SearchSpace withItsOwnListsOnly(SearchSpace space, Catalog catalog) {
        return space.sampler(catalog) instanceof Langevin ? space.keeping(Knob::ofTheIntegrator) : space;
    }

    Paths measure() {
        Sampler sampler = catalog.sampler(spec(WELL));
        Order declared = sampler instanceof Underdamped splitting
                ? splitting.order()
                : ((Langevin) sampler).integrator().order();
        List<Paths.PathError> smallSteps = errors(WELL, SMALL_STEPS);
        List<Paths.PathError> manyReplicas = errors(WELL, MANY_REPLICAS);
        List<Paths.PathError> elsewhere = errors(ELSEWHERE, THREE_SMALL_STEPS);
        return new Paths(
                declared,
                smallSteps,
                manyReplicas,
                elsewhere,
                sampler instanceof Langevin ? new Shark().order().strong() : 1,
                drawsItsOwnNoise);
    }

    private PartSpec spec(Case of) {
        PartSpec written = space.untuned();
        PartSpec spec = written.findNumber("mass").isPresent()
                ? written.with("mass", of.massFactor * written.number("mass"))
                : written;
        OptionalDouble gamma = spec.findNumber("gamma");
        return gamma.isPresent() && space.isPlugIn(catalog) && of.equals(ELSEWHERE)
                ? spec.with("gamma", OTHER_GAMMA * gamma.getAsDouble())
                : spec;
    }

    /** A splitting is its own reference: its parts are ours, and only their order is the user's. */
    private Sampler reference(Case of) {
        Sampler sampler = catalog.sampler(spec(of));
        return sampler instanceof Langevin
                ? Catalog.builtIn().sampler(spec(of).with("integrator", REFERENCE))
                : sampler;
    }

    private List<Paths.PathError> errors(Case of, Levels levels) {
        List<Simulation> truth = run(() -> reference(of), of, levels, levels.reference);
        List<Paths.PathError> errors = new ArrayList<>();
        for (int level = levels.coarsest; level <= levels.finest; level++) {
            int atLevel = level;
            errors.add(Patience.IN_A_TEST
                    .attempt(() -> error(run(() -> catalog.sampler(spec(of)), of, levels, atLevel), truth))
                    .orElse(new Paths.PathError(
                            Math.scalb(1.0, -level), Double.NaN, Estimate.UNKNOWN, Estimate.UNKNOWN)));
        }
        return errors;
    }

    private List<Simulation> run(Supplier<Sampler> sampler, Case of, Levels levels, int level) {

        Conditions conditions = new Conditions(of.temperature, Math.scalb(1.0, -level), of.start);
        List<Simulation> blocks = new ArrayList<>();
        for (int index = 0; index < levels.blocks; index++) {
            Block block = new Block(index * LANES, LANES);
            SharedPath noise = new SharedPath(
                    block.noise(seed, "path"),
                    block.noise(seed, "areas"),
                    block.noise(seed, "other " + level),
                    1 << (levels.reference - level));
            long steps = 1L << (level - 1);
            Simulation simulation = new Simulation(
                    sampler.get(),
                    new RationedPotential(of.model.potential(), RationedPotential.MOST_CALLS_PER_STEP * steps),
                    conditions,
                    LANES,
                    noise);
            simulation.advance(steps);
            if (noise.hasGivenOtherNumbers()) {
                drawsItsOwnNoise = true;
            }
            blocks.add(simulation);
        }
        return blocks;
    }

    /** The weak error is the length of the error in the means of x, y, x² and y², which cannot cross zero by chance. */
    private static Paths.PathError error(List<Simulation> runs, List<Simulation> truth) {
        int count = runs.size() * runs.get(0).state().x().length;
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
        return new Paths.PathError(
                runs.get(0).dt(),
                (double) runs.get(0).cost().calls() / LANES,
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
