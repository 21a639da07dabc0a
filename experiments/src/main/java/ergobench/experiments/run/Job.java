package ergobench.experiments.run;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.kernel.Kernels;
import ergobench.core.markov.Langevin;
import ergobench.core.markov.Steps;
import ergobench.core.model.Model;
import ergobench.core.model.StandardNormalForm;
import ergobench.core.nuts.Nuts;
import ergobench.core.simulation.AccuracyRun;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Divergence;
import ergobench.core.simulation.EquilibriumRun;
import ergobench.core.simulation.ExitTracer;
import ergobench.core.simulation.Histogram;
import ergobench.core.simulation.Observer;
import ergobench.core.simulation.RelaxationRun;
import ergobench.core.simulation.Scored;
import ergobench.core.simulation.Simulation;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.study.Accuracy;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * One phase of one method. {@code method} has no other phase, so that editing one does not rerun the others.
 *
 * @param nanosPerReplicaStep a rough guess, for ordering work and showing progress
 */
public record Job(Method method, Phase phase, long seed, int dimension, Block.Width width, double nanosPerReplicaStep)
        implements BlockWork<BlockResult> {
    /** For a block, however narrow. */
    private static final double NANOS_OF_A_STEP_IN_PYTHON = 60_000;

    public static List<Job> of(Study study, Catalog catalog) {
        return study.methods().stream()
                .flatMap(method -> method.phases().stream().map(phase -> of(method, phase, study.seed(), catalog)))
                .toList();
    }

    public static Job of(Method method, Phase phase, long seed, Catalog catalog) {
        return blamingPlugIns(method, catalog, () -> {
            Model target = catalog.model(method.target());
            int copies = method.copies();
            double nanos = copies * guessNanos(catalog.sampler(method.sampler()), target, method.dt(phase));
            int dimension = target.coordinates().dimension();
            Block.Width width = catalog.widthOf(method);
            if (width == Block.Width.FOR_A_ROUND_TRIP) {
                nanos += copies
                        * (NANOS_OF_A_STEP_IN_PYTHON
                                        / Block.split(method.replicas(), dimension, width)
                                                .get(0)
                                                .replicas()
                                + 30.0 * dimension);
            }
            return new Job(method.only(phase), phase, seed, dimension, width, nanos);
        });
    }

    /** A step costs its noise and arithmetic, which grow with the coordinates, and its gradients. */
    private static double guessNanos(Sampler sampler, Model target, double dt) {
        double coordinates = target.coordinates().dimension();
        if (sampler instanceof Nuts) {
            // A tree has some tens of steps.
            return 20 * (60 + 4 * coordinates + 2 * target.gradientNanos());
        }
        if (sampler instanceof Langevin langevin) {
            return coordinates * (langevin.hasAuxiliary() ? 2.1 : 1)
                    + (langevin.yIsACopyOfX() ? 4 : 2) * target.gradientNanos();
        }
        return coordinates * (0.3 + 6.0 / (double) Math.max(1, sampler.stepsPerTransition(dt)))
                + target.gradientNanos();
    }

    public List<Block> blocks() {
        return Block.split(method.replicas(), dimension, width);
    }

    public long steps() {
        return Math.round(method.duration(phase) / method.dt());
    }

    /** A rough guess at the time that so many steps of a block take. */
    public double seconds(Block block, long steps) {
        return nanosPerReplicaStep * Kernels.lanesFor(block.replicas()) * (double) steps / 1e9;
    }

    @Override
    public Class<BlockResult> resultType() {
        return BlockResult.class;
    }

    /** With new instances of all its parts. */
    @Override
    public BlockResult evaluate(Block block, Catalog catalog, LongConsumer progress) {
        return blamingPlugIns(method, catalog, () -> {
            BlockResult result = switch (phase) {
                case RELAXATION -> relax(requireNonNull(method.relaxation()), block, catalog, progress);
                case EQUILIBRIUM -> average(requireNonNull(method.equilibrium()), block, catalog, progress);
                case ACCURACY -> score(requireNonNull(method.accuracy()), block, catalog, progress);
            };
            Divergence divergence = result.divergence();
            return divergence == null || divergence.ofAnObservable() || !catalog.isTheUsersOwn(method.target())
                    ? result
                    : exit(block, divergence.step(), catalog)
                            .map(result::leavingTheDomainAt)
                            .orElse(result);
        });
    }

    private Optional<Divergence.Exit> exit(Block block, long steps, Catalog catalog) {
        ExitTracer tracer = new ExitTracer(catalog.model(method.target()).potential(), conditions(), block);
        return tracer.trace(simulation(block, tracer, catalog), steps);
    }

    private BlockResult relax(Relaxation run, Block block, Catalog catalog, LongConsumer progress) {
        return new RelaxationRun(run.windows(), run.samplesPerWindow())
                .measure(observer(block, catalog, run.sampleEvery(), progress), block.firstReplica());
    }

    private BlockResult average(Equilibrium run, Block block, Catalog catalog, LongConsumer progress) {
        Histogram histogram = run.histogram() == null
                ? null
                : new Histogram(
                        run.histogram(),
                        catalog.model(method.target()).coordinates().rowOfX());
        return new EquilibriumRun(burnInSteps(), run.samples(), histogram, run.draws())
                .measure(observer(block, catalog, run.sampleEvery(), progress), block.firstReplica());
    }

    private BlockResult score(Accuracy run, Block block, Catalog catalog, LongConsumer progress) {
        Model target = catalog.model(method.target());
        Simulation simulation = simulation(block, target.potential(), catalog);
        Scored scored = Scored.squares();
        if (!run.observables().isEmpty()) {
            scored = Scored.observables(observables(target, catalog), simulation.lanes());
        } else if (target instanceof StandardNormalForm form) {
            scored = form.squaresAt(method.target().temperature(), simulation.lanes());
        }
        long stepsPerSample = Steps.count(run.sampleEvery(), method.dt());
        return new AccuracyRun(burnInSteps(), run.samples(), stepsPerSample, run.means(), run.variances())
                .measure(new Observer(simulation, List.of(), stepsPerSample, progress), scored, block.firstReplica());
    }

    private long burnInSteps() {
        return Math.round(method.burnIn(phase) / method.dt());
    }

    static <T> T blamingPlugIns(Method method, Catalog catalog, Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            if (e instanceof CancellationException
                    || catalog.plugInsOf(List.of(method)).isEmpty()) {
                throw e;
            }
            throw new InputException(
                    "the plug-in of the method " + Names.quote(method.name()) + " ("
                            + String.join(
                                    " or ", catalog.plugInsOf(List.of(method)).keySet()) + ") failed: "
                            + PlugIns.describe(e),
                    e);
        }
    }

    private Conditions conditions() {
        return new Conditions(method.target().temperature(), method.dt(), method.start(), burnInSteps());
    }

    Simulation simulation(Block block, Potential target, Catalog catalog) {
        return new Simulation(
                catalog.samplerOf(method), target, conditions(), block.replicas(), block.noise(seed, method.name()));
    }

    List<Observable> observables(Model target, Catalog catalog) {
        return method.observables(phase).stream()
                .map(spec -> catalog.observable(spec, target))
                .toList();
    }

    private Observer observer(Block block, Catalog catalog, double sampleEvery, LongConsumer progress) {
        Model target = catalog.model(method.target());
        return new Observer(
                simulation(block, target.potential(), catalog),
                observables(target, catalog),
                Steps.count(sampleEvery, method.dt()),
                progress);
    }
}
