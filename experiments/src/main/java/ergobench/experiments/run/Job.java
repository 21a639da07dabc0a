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
import ergobench.experiments.inspect.StartCheck;
import ergobench.experiments.study.Accuracy;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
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

    /** Tries the start, and takes one step with the method's plug-ins, so that what does not fit is found before any work. */
    public void rehearse(Catalog catalog) {
        boolean replacesX = method.exchange() != null || method.wrappers().cluster() != null;
        if (replacesX
                && catalog.type(Sampler.class, method.sampler().name())
                        .interpreter()
                        .isPresent()) {
            throw cannotBeWrapped(
                    "a Python sampler keeps its x inside its generator, where no other move can replace it");
        }
        Optional<String> atTheStart = blamingPlugIns(method, catalog, () -> {
            Model target = catalog.model(method.target());
            Sampler sampler = catalog.sampler(method.sampler());
            return sampler.suits(target.potential())
                    ? StartCheck.obstacle(target, sampler, method.start())
                    : Optional.of(method.sampler().name() + " says that it does not suit this target");
        });
        if (atTheStart.isPresent()) {
            throw new InputException("the method " + Names.quote(method.name()) + " cannot start: " + atTheStart.get());
        }
        if (!catalog.plugInsOf(List.of(method)).isEmpty()) {
            blamingPlugIns(method, catalog, () -> {
                Model target = catalog.model(method.target());

                Simulation simulation = simulation(new Block(0, 1), target.potential(), catalog);
                if (catalog.isPlugIn(Model.class, method.target().potential())) {
                    GradientCheck.near(simulation.state().x(), target);
                }
                simulation.advance(1);
                if (catalog.interpreterOf(Sampler.class, method.sampler()).isPresent()) {
                    requireSoundNoise(target, catalog);
                }
                observables(target, catalog)
                        .forEach(each -> each.measure(simulation.state(), new double[simulation.lanes()]));
                return simulation;
            });
        } else if (replacesX) {
            try {
                simulation(new Block(0, 1), catalog.model(method.target()).potential(), catalog);
            } catch (IllegalArgumentException refusal) {
                throw cannotBeWrapped(String.valueOf(refusal.getMessage()));
            }
        }
    }

    private void requireSoundNoise(Model target, Catalog catalog) {
        Block block = new Block(0, NoiseCheck.REPLICAS);
        Conditions withNoBurnIn = new Conditions(method.target().temperature(), method.dt(), method.start());
        NoiseCheck.fault(other -> new Simulation(
                        catalog.samplerOf(method),
                        target.potential(),
                        withNoBurnIn,
                        block.replicas(),
                        block.noise(other, method.name())))
                .ifPresent(fault -> {
                    throw new InputException("it " + fault);
                });
    }

    private InputException cannotBeWrapped(String reason) {
        return new InputException("the method " + Names.quote(method.name()) + " cannot use "
                + (method.exchange() != null ? "\"exchange\": " : "\"cluster\": ") + reason);
    }

    private static <T> T blamingPlugIns(Method method, Catalog catalog, Supplier<T> work) {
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

    private Simulation simulation(Block block, Potential target, Catalog catalog) {
        return new Simulation(
                catalog.samplerOf(method), target, conditions(), block.replicas(), block.noise(seed, method.name()));
    }

    private List<Observable> observables(Model target, Catalog catalog) {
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

    /** Rehearses a method that has no runs of its own, such as one that is to be tuned. */
    public static void rehearse(Method method, Catalog catalog) {
        Equilibrium oneStep =
                new Equilibrium(List.of(new ObservableSpec.BuiltIn("energy")), 0, method.dt(), method.dt());
        of(method.with(Method.Runs.of(oneStep)), Phase.EQUILIBRIUM, 0, catalog).rehearse(catalog);
    }
}
