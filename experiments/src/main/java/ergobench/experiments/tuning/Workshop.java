package ergobench.experiments.tuning;

import ergobench.core.model.Model;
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
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the searches and tests of one study or comparison share. It keeps the truth of each target that it has been asked for. */
public final class Workshop {
    private final Catalog catalog;
    private final Evaluator evaluator;
    private final Store store;
    private final Map<NamedTarget, Truth> truths = new ConcurrentHashMap<>();

    private final Map<NamedTarget, Double> secondsPerCall = new ConcurrentHashMap<>();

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

    /** {@code blocks} keeps its runs. */
    public Pairing pair(SearchSpace space, NamedTarget target, Terms terms, Store blocks) {
        double seconds = secondsPerCall.computeIfAbsent(
                target,
                any -> Patience.secondsPerCall(catalog.model(target.target()).potential(), target.start()));
        Patience patience = new Patience(
                seconds,
                space.isPlugIn(catalog)
                        || catalog.isPlugIn(Model.class, target.target().potential()));
        return new Pairing(space, target, truthOf(target), terms, new Runner(catalog, evaluator, blocks), patience);
    }

    public List<Task<Standing>> tasksOf(List<Search> searches) {
        return searches.stream().map(search -> search.task(this)).toList();
    }

    /** A rough guess at the time, on one core, of those that are not finished yet. */
    public double secondsLeft(List<? extends Task<?>> tasks) {
        return tasks.stream()
                .filter(task -> !store.holds(task))
                .mapToDouble(Task::seconds)
                .reduce(0, Double::sum);
    }

    public <T> List<T> finish(List<Task<T>> tasks, Progress progress) {
        return new Scheduler(store, evaluator.parallelism(), progress).all(tasks);
    }

    public Map<Search, Standing> search(List<Search> searches, Progress progress) {
        List<Standing> found = finish(tasksOf(searches), progress);
        return IntStream.range(0, found.size()).boxed().collect(Collectors.toMap(searches::get, found::get));
    }
}
