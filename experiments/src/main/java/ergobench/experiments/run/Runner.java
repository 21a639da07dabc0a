package ergobench.experiments.run;

import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Chain;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.study.Method;
import ergobench.experiments.text.Digests;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Evaluates blocks, and merges them in their own order as they arrive. */
public record Runner(Catalog catalog, Evaluator evaluator, Store store) {
    /** Bounds the finished blocks that wait for an earlier one. */
    static final int WAITING_PER_THREAD = 4;

    private record Piece(Job job, Task<BlockResult> task) {}

    /** The merged blocks of each job. {@code draws} is given each replica whose samples are kept, in order within a method. They are not held after that. */
    public Map<Job, BlockResult> run(Plan plan, Shard shard, Progress progress, BiConsumer<Method, Chain> draws) {
        List<Piece> all = plan.jobs().stream()
                .flatMap(job -> tasksOf(job).map(task -> new Piece(job, task)))
                .toList();
        // Jobs with the longest blocks go first, so that no thread is left alone with one at the end.
        List<Piece> pieces = shard.of(all).stream()
                .collect(Collectors.groupingBy(Piece::job, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(ofAJob -> -ofAJob.get(0).task.seconds()))
                .flatMap(List::stream)
                .toList();
        Map<Job, BlockResult> merged = new HashMap<>();
        try (Scheduler scheduler = new Scheduler(store, evaluator.parallelism(), progress)) {
            scheduler.inOrder(
                    pieces.stream().map(Piece::task).toList(),
                    WAITING_PER_THREAD * evaluator.parallelism(),
                    (block, index) -> {
                        Job job = pieces.get(index).job;
                        block.chains().forEach(chain -> draws.accept(job.method(), chain));
                        merged.merge(job, block.withoutChains(), BlockResult::plus);
                    });
        }
        return merged;
    }

    private Stream<Task<BlockResult>> tasksOf(Job job) {
        List<Method> method = List.of(job.method());
        String key = Digests.of(catalog.plugInsOf(method) + Manifest.definition(method) + job.seed());
        return job.blocks().stream()
                .map(block -> new Task<>(
                        key + block.firstReplica(),
                        Encoding.OF_A_BLOCK,
                        job.seconds(block, job.steps()),
                        (parts, progress) -> evaluate(job, block, progress)));
    }

    private BlockResult evaluate(Job job, Block block, Progress progress) {
        AtomicLong reported = new AtomicLong();
        BlockResult result = evaluator.evaluate(job, block, steps -> {
            Pools.stopIfAsked();
            reported.addAndGet(steps);
            progress.advance(job.seconds(block, steps), true);
        });
        progress.advance(job.seconds(block, job.steps() - reported.get()), result.divergence() == null);
        return result;
    }
}
