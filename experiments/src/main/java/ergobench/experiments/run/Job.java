package ergobench.experiments.run;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Observable;
import ergobench.core.kernel.Kernels;
import ergobench.core.sampler.Steps;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.EquilibriumRun;
import ergobench.core.simulation.Observer;
import ergobench.core.simulation.RelaxationRun;
import ergobench.core.simulation.Simulation;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.PotentialSpec;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** One phase of one method. {@code method} has no other phase, so that editing one does not rerun the other. */
public record Job(Method method, Phase phase, long seed, int dimension) {
    public static List<Job> of(Study study, Catalog catalog) {
        return study.methods().stream()
                .flatMap(method -> method.phases().stream()
                        .map(phase -> new Job(
                                method.only(phase),
                                phase,
                                study.seed(),
                                catalog.potential(method.target().potential()).dimension())))
                .toList();
    }

    public List<Block> blocks() {
        return Block.split(method.replicas(), dimension);
    }

    public long steps() {
        return Math.round(method.duration(phase) / method.dt());
    }

    /** A rough guess at the nanoseconds that one step of a block takes, for ordering work and showing progress. */
    public double nanosPerStep(Block block) {
        PotentialSpec potential = method.target().potential();
        double gradient =
                potential.side() > 0 ? 1.0 : 0.15 + 0.02 * potential.formula().length() / dimension;
        double each = switch (method.scheme().dynamics()) {
            case HMC -> 0.3 + gradient + 6 * method.dt() / method.scheme().waitingTime();
            case MALA -> 6 + gradient;
            case HYBRID -> 2.2 + 2 * gradient;
            case OHZEKI_ICHIKI, GENERALIZED -> 2 + 4 * gradient;
            default -> 1 + 2 * gradient;
        };
        return each * dimension * Kernels.lanesFor(block.replicas());
    }

    /** Simulates one block. The result depends on nothing but the job, the block and the code. */
    public BlockResult evaluate(Block block, Catalog catalog, LongConsumer progress) {
        return blamingPlugIns(catalog, () -> {
            Relaxation relaxation = method.relaxation();
            if (relaxation != null) {
                return new RelaxationRun(relaxation.windows(), relaxation.samplesPerWindow())
                        .measure(observer(block, catalog, relaxation.sampleEvery(), progress));
            }
            Equilibrium run = requireNonNull(method.equilibrium());
            return new EquilibriumRun(
                            Math.round(run.burnIn() / method.dt()),
                            Steps.count(run.duration(), run.sampleEvery()),
                            run.histogram())
                    .measure(observer(block, catalog, run.sampleEvery(), progress), block.firstReplica());
        });
    }

    /** Takes one step with the method's plug-ins, so that one that does not fit is found before any work. */
    public void rehearse(Catalog catalog) {
        if (!catalog.plugInCode(method).isEmpty()) {
            blamingPlugIns(catalog, () -> {
                Simulation simulation = simulation(new Block(0, 1), catalog);
                if (catalog.plugIns().contains(method.target().potential().name())) {
                    GradientCheck.near(
                            simulation.state().x(),
                            catalog.potential(method.target().potential()));
                }
                simulation.advance(1);
                return simulation;
            });
        }
    }

    private <T> T blamingPlugIns(Catalog catalog, Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            if (e instanceof CancellationException || catalog.plugInCode(method).isEmpty()) {
                throw e;
            }
            throw new InputException(
                    "the plug-in of the method " + Names.quote(method.name()) + " failed: " + PlugIns.describe(e), e);
        }
    }

    private Simulation simulation(Block block, Catalog catalog) {
        Conditions conditions = new Conditions(method.target().temperature(), method.dt(), method.start());
        return new Simulation(
                catalog.sampler(method.scheme()),
                catalog.potential(method.target().potential()),
                conditions,
                block.replicas(),
                block.noise(seed, method.name()));
    }

    private Observer observer(Block block, Catalog catalog, double sampleEvery, LongConsumer progress) {
        PotentialSpec potential = method.target().potential();
        List<Observable> observables = method.observables(phase).stream()
                .map(spec -> catalog.observable(spec, potential))
                .toList();
        return new Observer(simulation(block, catalog), observables, Steps.count(sampleEvery, method.dt()), progress);
    }
}
