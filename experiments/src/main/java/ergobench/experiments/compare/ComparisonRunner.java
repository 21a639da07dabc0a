package ergobench.experiments.compare;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.compare.Comparison.Entry;
import ergobench.experiments.compare.Comparison.Search;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.run.Pools;
import ergobench.experiments.run.Progress;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs every measurement on every scheme. One that fails takes no other with it. */
public final class ComparisonRunner {
    /** {@code bias} is as in {@link Comparison}. The double well must be among the targets. */
    public record Rules(long seed, double gamma, double bias, List<SuiteTarget> targets) {}

    private record Pending(
            SchemeRunner runner,
            Optional<String> fault,
            Future<Optional<Comparison.Paths>> paths,
            Future<Optional<Comparison.Flow>> flow,
            List<Future<Search>> searches) {}

    private final Catalog catalog;
    private final Rules rules;
    private final Progress progress;

    /** {@code progress} is told of one unit for each scheme, in small parts. */
    public ComparisonRunner(Catalog catalog, Rules rules, Progress progress) {
        this.catalog = catalog;
        this.rules = rules;
        this.progress = progress;
    }

    public Comparison run(List<ComparedScheme> schemes, int threads, String command) {
        List<SchemeRunner> runners = schemes.stream()
                .map(compared -> new SchemeRunner(compared, catalog, rules))
                .toList();
        List<Optional<String>> faults = runners.stream().map(Screening::fault).toList();
        ExecutorService pool = Pools.of(threads);
        try {
            List<Pending> pending = IntStream.range(0, runners.size())
                    .mapToObj(i -> submit(runners.get(i), faults.get(i), pool))
                    .toList();
            List<Entry> entries =
                    pending.stream().map(ComparisonRunner::collect).toList();
            return Comparison.of(
                    rules,
                    command,
                    IntStream.range(0, entries.size())
                            .mapToObj(i -> timed(entries.get(i), runners.get(i)))
                            .toList());
        } finally {
            pool.shutdownNow();
        }
    }

    private Pending submit(SchemeRunner runner, Optional<String> fault, ExecutorService pool) {
        ComparedScheme compared = runner.compared();
        boolean hasPath = fault.isEmpty()
                && (compared.family().isLangevin() || compared.family() == ComparedScheme.Family.UNDERDAMPED);
        boolean hasFlow = fault.isEmpty() && compared.family() == ComparedScheme.Family.HMC;
        List<SuiteTarget> targets = fault.isEmpty() ? rules.targets() : List.of();
        progress.advance(fault.isEmpty() ? 0 : 1, false);
        return new Pending(
                runner,
                fault,
                pool.submit(() -> hasPath ? Optional.of(new PathErrors(runner).measure()) : Optional.empty()),
                pool.submit(() -> hasFlow ? Optional.of(flow(runner)) : Optional.empty()),
                targets.stream()
                        .map(target -> pool.submit(() -> search(runner, target)))
                        .toList());
    }

    private Comparison.Flow flow(SchemeRunner runner) {
        HamiltonianIntegrator integrator = catalog.make(
                HamiltonianIntegrator.class, PartSpec.of(runner.compared().part()));
        return runner.attempt(SchemeRunner.PATIENCE_SECONDS, () -> FlowErrors.measure(integrator, rules.seed()))
                .orElseThrow(() -> new IllegalStateException("it fails or hangs at a step of 1/8 or less"));
    }

    private Search search(SchemeRunner runner, SuiteTarget target) {
        try {
            return new StepSearch(runner, target).run();
        } finally {
            progress.advance(1.0 / rules.targets().size(), true);
        }
    }

    private static Entry collect(Pending pending) {
        ComparedScheme compared = pending.runner.compared();
        String dynamics = Names.of(compared.family());
        try {
            return new Entry(
                    compared.name(),
                    dynamics,
                    compared.candidate(),
                    pending.fault.orElse(null),
                    Pools.await(pending.paths).orElse(null),
                    Pools.await(pending.flow).orElse(null),
                    pending.searches.stream().map(Pools::await).toList());
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            if (e instanceof CancellationException || !compared.candidate()) {
                throw e;
            }
            return new Entry(compared.name(), dynamics, true, "throws " + PlugIns.describe(e), null, null, List.of());
        }
    }

    /** Timings wait until the threads are idle. */
    private Entry timed(Entry entry, SchemeRunner runner) {
        List<Search> searches = IntStream.range(0, entry.searches().size())
                .mapToObj(i -> {
                    Search search = entry.searches().get(i);
                    Comparison.Trial at = search.best() != null
                            ? search.best()
                            : search.trials().get(search.trials().size() - 1);
                    return new Search(
                            search.target(),
                            secondsPerCall(runner, rules.targets().get(i), at),
                            search.trials(),
                            search.best());
                })
                .toList();
        return new Entry(
                entry.name(),
                entry.dynamics(),
                entry.candidate(),
                entry.fault(),
                entry.paths(),
                entry.flow(),
                searches);
    }

    private static double secondsPerCall(SchemeRunner runner, SuiteTarget target, Comparison.Trial at) {
        Supplier<Double> timing = () -> at.diverged() ? Double.NaN : runner.secondsPerCall(target, at.dt());
        return runner.attempt(SchemeRunner.PATIENCE_SECONDS, timing).orElse(Double.NaN);
    }
}
