package ergobench.experiments.run;

import static java.util.Objects.requireNonNull;

import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Chain;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.inspect.TargetInspector;
import ergobench.experiments.reference.References;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.results.Notes;
import ergobench.experiments.results.Results;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Evaluates the blocks of a plan on several threads, and merges them in their own order as they arrive. */
public final class Runner {
    /** Bounds the finished blocks that wait for an earlier one. */
    static final int WAITING_PER_THREAD = 4;

    /** The merged blocks of each job, and how they were come by. */
    public record Outcome(Map<Job, BlockResult> merged, Manifest.Work work) {
        public Outcome longerBy(double seconds) {
            return new Outcome(
                    merged,
                    new Manifest.Work(
                            Numbers.round(work.seconds() + seconds, 4),
                            work.threads(),
                            work.blocks(),
                            work.reused(),
                            work.damaged(),
                            work.coordinateSteps()));
        }

        /** Of a whole plan, with its references solved. {@code tuned} are the rows of the study's tuned methods. */
        public Results results(Plan plan, List<Rows.Tuned> tuned, Catalog catalog, String command) {
            Study study = plan.study();
            Measurements measurements = Tabulation.of(plan.jobs(), merged);
            measurements.tuned().addAll(tuned);
            Map<String, List<List<Double>>> visited = visited(plan);
            Function<Method, List<List<Double>>> visitedBy = method -> requireNonNull(visited.get(method.name()));
            Notes notes = new Notes(
                    new TargetInspector(study, catalog).afterTheRun(visitedBy),
                    RunNotes.of(plan.jobs(), merged, catalog));
            Results results = Results.of(study, measurements, work, command, catalog.plugInsOf(study.everyMethod()));
            return References.solve(results.withNotes(notes), catalog, visitedBy);
        }

        /** By the method's name: its start, and a sample of the points that its runs reached. */
        private Map<String, List<List<Double>>> visited(Plan plan) {
            Map<String, List<List<Double>>> visited = new HashMap<>();
            for (Job job : plan.jobs()) {
                visited.computeIfAbsent(
                                job.method().name(),
                                name -> new ArrayList<>(
                                        List.of(job.method().start().point(job.dimension()))))
                        .addAll(requireNonNull(merged.get(job)).whereabouts().points(job.dimension()));
            }
            return visited;
        }
    }

    private record Task(Job job, String key, Block block) {
        double seconds(long steps) {
            return job.nanosPerStep(block) * (double) steps / 1e9;
        }
    }

    private record Pending(Job job, Future<BlockResult> result) {}

    private final Evaluator evaluator;
    private final BlockStore store;
    private final Progress progress;
    private final AtomicInteger reused = new AtomicInteger();

    public Runner(Evaluator evaluator, BlockStore store, Progress progress) {
        this.evaluator = evaluator;
        this.store = store;
        this.progress = progress;
    }

    /** Runs a study, apart from its tuned methods, on all cores and stores nothing, for programs that run many. */
    public static Results inMemory(Study study, Catalog catalog) {
        Plan plan = Plan.of(study, catalog);
        Map<Job, BlockResult> merged =
                plan.jobs().parallelStream().collect(Collectors.toMap(job -> job, job -> allBlocks(job, catalog)));
        return new Outcome(merged, new Manifest.Work(0, 0, (int) plan.blocks(), 0, 0, plan.coordinateSteps()))
                .results(plan, List.of(), catalog, "");
    }

    /** The blocks of one job, one after another, each from the store if it is there. */
    public static BlockResult inTurn(Job job, Evaluator evaluator, BlockStore store) {
        Runner runner = new Runner(evaluator, store, Progress.NONE);
        String key = store.key(job);
        return job.blocks().stream()
                .map(block -> runner.obtain(new Task(job, key, block)))
                .reduce(BlockResult::plus)
                .orElseThrow();
    }

    private static BlockResult allBlocks(Job job, Catalog catalog) {
        List<BlockResult> inOrder = job.blocks().parallelStream()
                .map(block -> job.evaluate(block, catalog, steps -> {}))
                .toList();
        return inOrder.stream().reduce(BlockResult::plus).orElseThrow();
    }

    /** {@code draws} is given each replica whose samples are kept, in order within a method. They are not held after that. */
    public Outcome run(Plan plan, Shard shard, BiConsumer<Method, Chain> draws) {
        long started = System.nanoTime();
        List<Task> tasks = tasks(plan, shard);
        Map<Job, BlockResult> results = new HashMap<>();
        Deque<Pending> pending = new ArrayDeque<>();
        ExecutorService pool = Pools.of(evaluator.parallelism());
        try {
            for (Iterator<Task> next = tasks.iterator(); next.hasNext() || !pending.isEmpty(); ) {
                if (next.hasNext() && pending.size() < WAITING_PER_THREAD * evaluator.parallelism()) {
                    Task task = next.next();
                    pending.add(new Pending(task.job, pool.submit(() -> obtain(task))));
                } else {
                    Pending first = pending.remove();
                    BlockResult block = Pools.await(first.result);
                    block.chains().forEach(chain -> draws.accept(first.job.method(), chain));
                    results.merge(first.job, block.withoutChains(), BlockResult::plus);
                }
            }
        } finally {
            pool.shutdownNow();
        }
        double seconds = Numbers.round((double) (System.nanoTime() - started) / 1e9, 4);
        return new Outcome(
                results,
                new Manifest.Work(
                        seconds,
                        evaluator.parallelism(),
                        tasks.size(),
                        reused.get(),
                        store.damaged(),
                        plan.coordinateSteps()));
    }

    /** Jobs with the longest blocks go first, so that no thread is left alone with one at the end. */
    private List<Task> tasks(Plan plan, Shard shard) {
        List<List<Task>> byJob = new ArrayList<>();
        int index = 0;
        for (Job job : plan.jobs()) {
            String key = store.key(job);
            List<Task> tasks = new ArrayList<>();
            for (Block block : job.blocks()) {
                if (shard.has(index++)) {
                    tasks.add(new Task(job, key, block));
                }
            }
            byJob.add(tasks);
        }
        return byJob.stream()
                .filter(tasks -> !tasks.isEmpty())
                .sorted(Comparator.comparingDouble(
                        tasks -> -tasks.get(0).seconds(tasks.get(0).job.steps())))
                .flatMap(List::stream)
                .toList();
    }

    private BlockResult obtain(Task task) {
        Optional<BlockResult> stored = store.find(task.key, task.block);
        if (stored.isPresent()) {
            reused.incrementAndGet();
            progress.advance(task.seconds(task.job.steps()), false);
            return stored.get();
        }
        AtomicLong reported = new AtomicLong();
        BlockResult result = evaluator.evaluate(task.job, task.block, steps -> {
            Pools.stopIfAsked();
            reported.addAndGet(steps);
            progress.advance(task.seconds(steps), true);
        });
        store.keep(task.key, task.block, result);
        progress.advance(task.seconds(task.job.steps() - reported.get()), result.divergence() == null);
        return result;
    }
}
