package ergobench.experiments.tuning;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Runner;
import ergobench.experiments.run.Scheduler;
import ergobench.experiments.run.Store;
import ergobench.experiments.run.Task;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.truth.Truth;
import ergobench.experiments.truth.TypicalPoints;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the searches and tests of one study or comparison share. It keeps the truth of each target that it has been asked for. */
public final class Workshop {
    private final Catalog catalog;
    private final Evaluator evaluator;
    private final Store store;
    private final Map<NamedTarget, Truth> truths = new ConcurrentHashMap<>();

    private final Map<NamedTarget, Ground> grounds = new ConcurrentHashMap<>();

    public Workshop(Catalog catalog, Evaluator evaluator, Store store) {
        this.catalog = catalog;
        this.evaluator = evaluator;
        this.store = store;
    }

    public Catalog catalog() {
        return catalog;
    }

    public Truth truthOf(NamedTarget target) {
        return truths.computeIfAbsent(target, any -> obtain(Truth.taskFor(target, catalog, evaluator.parallelism())));
    }

    /** On this thread, for a task that others wait for. */
    public <T> T obtain(Task<T> task) {
        return store.obtain(task, Progress.NONE);
    }

    /** Its truth must have converged. */
    Ground groundOf(NamedTarget target) {
        Truth truth = truthOf(target);
        return grounds.computeIfAbsent(
                target,
                any -> new Ground(
                        target,
                        truth,
                        obtain(TypicalPoints.taskFor(target, truth, catalog)),
                        Patience.secondsPerCall(catalog.model(target.target()).potential(), target.start())));
    }

    /** {@code blocks} keeps its runs. */
    public Pairing pair(SearchSpace space, NamedTarget target, Terms terms, Store blocks) {
        return new Pairing(space, groundOf(target), terms, new Runner(catalog, evaluator, blocks));
    }

    /** The results of some tests, in their order, and those of some searches. */
    public record Finished<T>(List<T> tests, Map<Search, Standing> searches) {}

    /** {@code progress} is told of shares of {@code total}. Tasks that are finished already have no share. */
    public <T> Finished<T> finish(List<Task<T>> tests, List<Search> searches, Progress progress, double total) {
        List<Task<Standing>> tasks =
                searches.stream().map(search -> search.task(this)).toList();
        List<Double> guesses = Stream.concat(tests.stream(), tasks.stream())
                .filter(task -> !store.holds(task))
                .map(Task::seconds)
                .toList();
        double open = guesses.stream().reduce(0.0, Double::sum);
        // One task runs on one thread, however many there are.
        progress.expect(guesses.stream().reduce(open / evaluator.parallelism(), Math::max));
        if (guesses.isEmpty()) {
            progress.advance(total, false);
        }
        Progress ofOpenTasks =
                (seconds, computed) -> progress.advance(computed && open > 0 ? total * seconds / open : 0, true);
        try (Scheduler scheduler = new Scheduler(store, evaluator.parallelism(), ofOpenTasks)) {
            List<Supplier<T>> tested = tests.stream().map(scheduler::begin).toList();
            List<Supplier<Standing>> found =
                    tasks.stream().map(scheduler::begin).toList();
            return new Finished<>(
                    tested.stream().map(Supplier::get).toList(),
                    IntStream.range(0, found.size())
                            .boxed()
                            .collect(Collectors.toMap(
                                    searches::get, i -> found.get(i).get())));
        }
    }
}
