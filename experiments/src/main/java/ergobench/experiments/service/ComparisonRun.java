package ergobench.experiments.service;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.compare.Entrant;
import ergobench.experiments.compare.Lineup;
import ergobench.experiments.compare.Request;
import ergobench.experiments.compare.TargetChoice;
import ergobench.experiments.conformance.Correctness;
import ergobench.experiments.conformance.Examination;
import ergobench.experiments.load.Baseline;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.results.Environment;
import ergobench.experiments.run.Job;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Store;
import ergobench.experiments.run.Task;
import ergobench.experiments.standings.Comparison;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.truth.Truth;
import ergobench.experiments.tuning.Search;
import ergobench.experiments.tuning.Terms;
import ergobench.experiments.tuning.WallTimes;
import ergobench.experiments.tuning.Workshop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tests every method of a comparison, and tunes it on every target. Each of these tasks is kept, and one that fails takes no other with it. */
public final class ComparisonRun {
    private final long started = System.nanoTime();
    private final Request request;
    private final Catalog catalog;
    private final Execution execution;
    private final List<Entrant> entrants;
    private final List<NamedTarget> targets;
    private final List<NamedTarget> forCorrectness = TargetChoice.forCorrectness();
    private final Store store;

    /** Finds the mistakes in the request, claims the folder, and does no work yet. */
    public ComparisonRun(Request request, List<Baseline> baselines, Catalog catalog, Execution execution) {
        this.request = request;
        this.catalog = catalog;
        this.execution = execution;
        targets = TargetChoice.chosen(request.targets(), catalog);
        entrants = new Lineup(catalog, baselines).of(request);
        // MALA suits every target, so that only the target can be at fault.
        targets.forEach(target -> Job.rehearse(target.method(target.name(), PartSpec.of("mala"), 1, 1), catalog));
        Comparison.claim(execution.out());
        store = Store.in(execution.out().path(), execution.reuse()).withTheShippedResults();
    }

    /** Empty after a shard. {@code progress} is told of shares of 1. */
    public Optional<Comparison> run(Progress progress, String command) {
        progress.begin("the comparison");
        Workshop workshop = new Workshop(catalog, execution.evaluator(catalog), store);
        List<Task<?>> tasks = new ArrayList<>();
        Set<String> pointless = new HashSet<>();
        entrants.forEach(entrant -> tasks.add(examinationOf(entrant).task(workshop)));
        List<Entrant> faulty = entrants.stream()
                .filter(entrant -> examinationOf(entrant).fault(workshop).isPresent())
                .toList();
        // The targets with many variables come last in the suite, and take longest, so they are begun first.
        for (int i = targets.size() - 1; i >= 0; i--) {
            for (Entrant entrant : entrants) {
                searchOf(entrant, targets.get(i), workshop)
                        .map(search -> search.task(workshop))
                        .ifPresent(task -> {
                            tasks.add(task);
                            if (faulty.contains(entrant)) {
                                pointless.add(task.key());
                            }
                        });
            }
        }
        // Every shard numbers the same tasks, whatever faults it has seen.
        List<Task<?>> share = execution.share().of(tasks).stream()
                .filter(task -> !pointless.contains(task.key()))
                .toList();
        List<Object> results = workshop.finish(share, progress, 1);
        if (execution.shard().isPresent()) {
            return Optional.empty();
        }
        Finished finished = new Finished(new HashMap<>());
        IntStream.range(0, share.size())
                .forEach(i -> finished.results.put(share.get(i).key(), results.get(i)));
        // The wall times are taken now, while the threads are idle. The first pass is for the JIT.
        entrants.forEach(entrant -> entry(entrant, finished, workshop));
        return Optional.of(new Comparison(
                Comparison.FORMAT,
                request.terms().seed(),
                request.gamma(),
                request.terms().bias(),
                command,
                Environment.current(),
                new Comparison.Budget(
                        Terms.TRIALS, Terms.CONFIRMATION, request.fixedGamma().isPresent()),
                targets.stream()
                        .map(target -> describe(target, workshop.truthOf(target)))
                        .toList(),
                entrants.stream()
                        .map(entrant -> entry(entrant, finished, workshop))
                        .toList(),
                Numbers.round((double) (System.nanoTime() - started) / 1e9, 4)));
    }

    /** By their keys. A method whose fault shows only now and then may lack its searches. */
    private record Finished(Map<String, Object> results) {
        <T> Optional<T> resultOf(Task<T> task, Class<T> type) {
            return Optional.ofNullable(results.get(task.key())).map(type::cast);
        }
    }

    private Examination examinationOf(Entrant entrant) {
        Stream<NamedTarget> warm = entrant.baseline().isEmpty() ? Stream.of(TargetChoice.WARM_WELL) : Stream.empty();
        return new Examination(
                entrant.space(), Stream.concat(forCorrectness.stream(), warm).toList(), request.terms());
    }

    private Optional<Search> searchOf(Entrant entrant, NamedTarget target, Workshop workshop) {
        return workshop.truthOf(target).converged() && entrant.space().suits(catalog.model(target.target()), catalog)
                ? Optional.of(new Search(entrant.space(), target, request.terms(), Optional.empty()))
                : Optional.empty();
    }

    private Comparison.OnTarget describe(NamedTarget target, Truth truth) {
        return new Comparison.OnTarget(
                target.name(),
                truth.source(),
                truth.converged(),
                request.terms().callsPerTrial(catalog.model(target.target())));
    }

    private Comparison.Entry entry(Entrant entrant, Finished finished, Workshop workshop) {
        Correctness correctness = finished.resultOf(examinationOf(entrant).task(workshop), Correctness.class)
                .orElseThrow();
        List<Standing> standings = targets.stream()
                .filter(target -> correctness.fault() == null)
                .flatMap(target -> searchOf(entrant, target, workshop).stream())
                .flatMap(search -> timed(search, finished, workshop).stream())
                .toList();
        return new Comparison.Entry(
                entrant.name(),
                entrant.dynamics(catalog),
                entrant.candidate(),
                correctness.fault(),
                correctness.paths(),
                correctness.flow(),
                correctness.ladders(),
                standings);
    }

    private Optional<Standing> timed(Search search, Finished finished, Workshop workshop) {
        Task<Standing> task = search.task(workshop);
        return finished.resultOf(task, Standing.class)
                .map(standing -> standing.asUsed(
                        store.ships(task),
                        Optional.ofNullable(standing.best())
                                .flatMap(best -> WallTimes.secondsPerCall(search, best.setting(), workshop))
                                .orElse(null)));
    }
}
