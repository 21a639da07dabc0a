package ergobench.experiments.compare;

import ergobench.core.simulation.Simulation;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.run.Pools;
import ergobench.experiments.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** Finds the faults that would make any measurement meaningless. */
final class Screening {
    private static final double DT = 0x1p-10;
    private static final int STEPS = 4096;
    private static final int PATIENCE_SECONDS = 20;

    private Screening() {}

    /** The same short run is made on two threads at once, twice over. */
    static Optional<String> fault(SchemeRunner runner) {
        ExecutorService pool = Pools.of(2);
        try {
            List<Future<Simulation>> runs = Stream.generate(() -> pool.submit(() -> run(runner)))
                    .limit(4)
                    .toList();
            Simulation first = runs.get(0).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            for (Future<Simulation> other : runs) {
                if (!Arrays.equals(
                        first.state().x(),
                        other.get(PATIENCE_SECONDS, TimeUnit.SECONDS).state().x())) {
                    return Optional.of(
                            "gives different results from the same seed. Take random numbers from the harness only, and keep nothing in static fields");
                }
            }
            if (SchemeRunner.hasDiverged(first)) {
                return Optional.of("returns NaN or runs away in the double well, even at dt = " + Numbers.brief(DT, 1));
            }
            if (Arrays.stream(first.state().x())
                    .allMatch(x -> x == SchemeRunner.WELL.start().get(0))) {
                return Optional.of("never moves x. A step must change the state in place");
            }
            return SchemeRunner.calls(first.cost()) == 0 ? Optional.of("never calls the potential") : Optional.empty();
        } catch (ExecutionException e) {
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

    private static Simulation run(SchemeRunner runner) {
        Simulation simulation = runner.start(SchemeRunner.WELL, DT, StepSearch.REPLICAS);
        simulation.advance(STEPS);
        return simulation;
    }
}
