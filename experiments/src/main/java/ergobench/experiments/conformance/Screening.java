package ergobench.experiments.conformance;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.potential.DoubleWell;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.python.PythonException;
import ergobench.experiments.run.NoiseCheck;
import ergobench.experiments.run.Pools;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.tuning.SearchSpace;
import java.io.IOError;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the faults of a plug-in that would make any measurement meaningless. */
final class Screening {
    private static final double DT = 0x1p-10;
    private static final int STEPS = 4096;
    private static final int REPLICAS = 64;
    private static final int PATIENCE_SECONDS = 30;
    private static final double START = 1;
    private static final int AUDITED_VARIABLES = 5;

    private Screening() {}

    /** The same short run is made on two threads at once, twice over, in a well of two variables, or of one. A sampler that suits neither is not run. */
    static Optional<String> fault(SearchSpace space, Catalog catalog, long seed) {
        OptionalInt variables = IntStream.of(2, 1)
                .filter(count -> space.suits(new DoubleWell(count), catalog))
                .findFirst();
        if (variables.isEmpty()) {
            return Optional.empty();
        }
        ExecutorService pool = Pools.of(2);
        try {
            List<Future<Simulation>> runs = Stream.generate(
                            () -> pool.submit(() -> run(space, catalog, seed, new DoubleWell(variables.getAsInt()))))
                    .limit(4)
                    .toList();
            // A method in Python may be a thousand times slower, and has a time limit of its own for each transition.
            long seconds = space.isInPython(catalog) ? Long.MAX_VALUE : PATIENCE_SECONDS;
            Simulation first = runs.get(0).get(seconds, TimeUnit.SECONDS);
            for (Future<Simulation> other : runs) {
                if (!Arrays.equals(
                        first.state().x(),
                        other.get(seconds, TimeUnit.SECONDS).state().x())) {
                    return Optional.of(
                            "gives different results from the same seed. Take random numbers from the harness only, and keep nothing in static fields or global variables");
                }
            }
            if (!first.divergedLanes().isEmpty()) {
                return Optional.of("returns NaN or runs away in the double well, even at dt = " + Numbers.brief(DT, 1));
            }
            if (Arrays.stream(first.state().x()).allMatch(x -> x == START)) {
                return Optional.of(
                        "never moves x. A step in Java must change the state in place, and one in Python must give the new state");
            }
            if (first.cost().calls() == 0) {
                return Optional.of("never calls the potential, or is never charged for it");
            }
            if (space.isInPython(catalog)) {
                Optional<String> ofTheNoise = pool.submit(() -> NoiseCheck.fault(
                                other -> simulation(space, catalog, other, new DoubleWell(variables.getAsInt()))))
                        .get();
                if (ofTheNoise.isPresent()) {
                    return ofTheNoise;
                }
            }
            return IntStream.of(AUDITED_VARIABLES, variables.getAsInt())
                    .mapToObj(DoubleWell::new)
                    .filter(well -> space.suits(well, catalog))
                    .flatMap(well -> CostAudit.fault(space, well, catalog, seed, first.countsItsOwnCalls()).stream())
                    .findFirst();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOError noFaultOfTheMethod) {
                throw noFaultOfTheMethod;
            }
            // The user sets that limit, so it can be no ground for a verdict that is stored.
            if (e.getCause() instanceof PythonException thrown && thrown.isOutOfTime()) {
                throw thrown;
            }
            return Optional.of("throws " + PlugIns.describe(e));
        } catch (TimeoutException e) {
            return Optional.of("did not finish " + STEPS + " steps in " + PATIENCE_SECONDS + " seconds");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            pool.shutdownNow();
        }
    }

    /** A sampler that builds trees takes many calls a step when the step is this small, so the run also ends after so many calls. */
    private static Simulation run(SearchSpace space, Catalog catalog, long seed, Potential well) {
        Simulation simulation = simulation(space, catalog, seed, well);
        long stride = sampler(space, catalog).stepsPerTransition(DT);
        while (simulation.steps() < Math.max(STEPS, 2 * stride)
                && simulation.cost().calls() < 50L * STEPS * REPLICAS) {
            simulation.advance(stride);
        }
        return simulation;
    }

    private static Simulation simulation(SearchSpace space, Catalog catalog, long seed, Potential well) {
        return new Simulation(
                sampler(space, catalog),
                well,
                new Conditions(1, DT, Start.at(START, 0)),
                REPLICAS,
                new Block(0, REPLICAS).noise(seed, space.name()));
    }

    private static Sampler sampler(SearchSpace space, Catalog catalog) {
        return catalog.sampler(SearchSpace.fittedTo(DT, space.untuned(), catalog));
    }
}
