package ergobench.experiments.tuning;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Runner;
import ergobench.experiments.run.Scheduler;
import ergobench.experiments.run.Store;
import ergobench.experiments.run.Task;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.truth.Truth;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the searches and tests of one study or comparison share. It keeps the truth of each target that it has been asked for. */
public final class Workshop {
    private final Catalog catalog;
    private final Evaluator evaluator;
    private final Store store;
    private final Map<NamedTarget, Truth> truths = new ConcurrentHashMap<>();

    public Workshop(Catalog catalog, Evaluator evaluator, Store store) {
        this.catalog = catalog;
        this.evaluator = evaluator;
        this.store = store;
    }

    public Catalog catalog() {
        return catalog;
    }

    public Truth truthOf(NamedTarget target) {
        return truths.computeIfAbsent(
                target, any -> store.obtain(Truth.taskFor(target, catalog, evaluator.parallelism()), Progress.NONE));
    }

    /** {@code blocks} keeps its runs. */
    public Pairing pair(SearchSpace space, NamedTarget target, Terms terms, Store blocks) {
        return new Pairing(space, target, truthOf(target), terms, new Runner(catalog, evaluator, blocks));
    }

    /** {@code progress} is told of shares of {@code total}. Tasks that are finished already have no share. */
    public <T> List<T> finish(List<? extends Task<? extends T>> tasks, Progress progress, double total) {
        double open = tasks.stream()
                .filter(task -> !store.holds(task))
                .mapToDouble(Task::seconds)
                .reduce(0, Double::sum);
        Progress ofOpenTasks =
                (seconds, computed) -> progress.advance(computed && open > 0 ? total * seconds / open : 0, true);
        return new Scheduler(store, evaluator.parallelism(), ofOpenTasks).all(tasks);
    }
}
