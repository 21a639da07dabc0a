package ergobench.experiments.run;

import ergobench.core.api.Sampler;
import ergobench.core.model.Model;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.inspect.StartCheck;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.Optional;

/** Tries the start of a job, and takes one step with its plug-ins, so that what does not fit is found before any work. */
public record Rehearsal(Job job, Catalog catalog) {
    private static final Block ONE_REPLICA = new Block(0, 1);

    /** For a method that has no runs of its own, such as one that is to be tuned. */
    public static Rehearsal of(Method method, Catalog catalog) {
        Equilibrium oneStep =
                new Equilibrium(List.of(new ObservableSpec.BuiltIn("energy")), 0, method.dt(), method.dt());
        return new Rehearsal(Job.of(method.with(Method.Runs.of(oneStep)), Phase.EQUILIBRIUM, 0, catalog), catalog);
    }

    /** Throws an {@link InputException} at the first obstacle. */
    public void perform() {
        Method method = job.method();
        boolean replacesX = method.exchange() != null || method.wrappers().cluster() != null;
        if (replacesX
                && catalog.type(Sampler.class, method.sampler().name())
                        .interpreter()
                        .isPresent()) {
            throw cannotBeWrapped(
                    "a Python sampler keeps its x inside its generator, where no other move can replace it");
        }
        Job.blamingPlugIns(method, catalog, this::obstacleAtTheStart).ifPresent(obstacle -> {
            throw new InputException("the method " + Names.quote(method.name()) + " cannot start: " + obstacle);
        });
        if (!catalog.plugInsOf(List.of(method)).isEmpty()) {
            Job.blamingPlugIns(method, catalog, this::takeAStep);
        } else if (replacesX) {
            try {
                job.simulation(ONE_REPLICA, catalog.model(method.target()).potential(), catalog);
            } catch (IllegalArgumentException refusal) {
                throw cannotBeWrapped(String.valueOf(refusal.getMessage()));
            }
        }
    }

    private Optional<String> obstacleAtTheStart() {
        Method method = job.method();
        Model target = catalog.model(method.target());
        Sampler sampler = catalog.sampler(method.sampler());
        return sampler.suits(target.potential())
                ? StartCheck.obstacle(target, sampler, method.start())
                : Optional.of(method.sampler().name() + " says that it does not suit this target");
    }

    private Simulation takeAStep() {
        Method method = job.method();
        Model target = catalog.model(method.target());
        Simulation simulation = job.simulation(ONE_REPLICA, target.potential(), catalog);
        if (catalog.isPlugIn(Model.class, method.target().potential())) {
            GradientCheck.near(simulation.state().x(), target);
        }
        simulation.advance(1);
        if (catalog.interpreterOf(Sampler.class, method.sampler()).isPresent()) {
            requireSoundNoise(method, target);
        }
        job.observables(target, catalog)
                .forEach(each -> each.measure(simulation.state(), new double[simulation.lanes()]));
        return simulation;
    }

    private void requireSoundNoise(Method method, Model target) {
        Block block = new Block(0, NoiseCheck.REPLICAS);
        Conditions withNoBurnIn = new Conditions(method.target().temperature(), method.dt(), method.start());
        NoiseCheck.fault(seed -> new Simulation(
                        catalog.samplerOf(method),
                        target.potential(),
                        withNoBurnIn,
                        block.replicas(),
                        block.noise(seed, method.name())))
                .ifPresent(fault -> {
                    throw new InputException("it " + fault);
                });
    }

    private InputException cannotBeWrapped(String reason) {
        return new InputException("the method " + Names.quote(job.method().name()) + " cannot use "
                + (job.method().exchange() != null ? "\"exchange\": " : "\"cluster\": ") + reason);
    }
}
