package ergobench.experiments.compare;

import ergobench.core.api.Sampler;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Cost;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.run.Pools;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Starts simulations of one compared scheme. */
record SchemeRunner(ComparedScheme compared, Catalog catalog, ComparisonRunner.Rules rules) {
    static final SuiteTarget WELL = SuiteTarget.SUITE.get(0);

    /** For one measurement: about a hundred times what a built-in scheme needs. */
    static final int PATIENCE_SECONDS = 60;

    PartSpec spec(SuiteTarget target, double dt) {
        return compared.sampler(dt, target.stiffness(), rules.gamma());
    }

    Sampler sampler(SuiteTarget target, double dt) {
        return catalog.sampler(spec(target, dt));
    }

    Simulation start(SuiteTarget target, double dt, int replicas) {
        Conditions conditions =
                new Conditions(target.target().temperature(), dt, new Start(target.start(), List.of(0.0)));
        return new Simulation(
                sampler(target, dt),
                catalog.model(target.target()).potential(),
                conditions,
                replicas,
                new Block(0, replicas).noise(rules.seed(), compared.name()));
    }

    /** Empty if a candidate throws or takes too long, as an implicit scheme may when its step is too large. */
    <T> Optional<T> attempt(int seconds, Supplier<T> work) {
        if (!compared.candidate()) {
            return Optional.of(work.get());
        }
        ExecutorService thread = Pools.of(1);
        try {
            return Optional.of(thread.submit(work::get).get(seconds, TimeUnit.SECONDS));
        } catch (ExecutionException | TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            thread.shutdownNow();
        }
    }

    static boolean hasDiverged(Simulation simulation) {
        return IntStream.range(0, simulation.replicas()).anyMatch(simulation::hasDiverged);
    }

    static double calls(Cost cost) {
        return (double) cost.calls();
    }

    /** The best of several short runs with no observation. Nothing else should run meanwhile. */
    double secondsPerCall(SuiteTarget target, double dt) {
        Simulation simulation = start(
                target,
                dt,
                Block.split(
                                StepSearch.REPLICAS,
                                catalog.model(target.target()).potential().dimension())
                        .get(0)
                        .replicas());
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 20; round++) {
            double before = calls(simulation.cost());
            long started = System.nanoTime();
            simulation.advance(1000);
            best = Math.min(best, (double) (System.nanoTime() - started) / 1e9 / (calls(simulation.cost()) - before));
        }
        return best;
    }
}
