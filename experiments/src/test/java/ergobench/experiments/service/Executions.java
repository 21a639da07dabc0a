package ergobench.experiments.service;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.results.Results;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Shard;
import ergobench.experiments.run.Store;
import ergobench.experiments.study.Study;
import ergobench.experiments.tuning.Workshop;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Local work for tests. */
public final class Executions {
    private Executions() {}

    public static Execution in(Path folder, int threads, boolean reuse, Optional<Shard> shard) {
        return new Execution(new OutputFolder(folder), reuse, shard, threads, Backend.LOCAL, List.of());
    }

    public static Workshop workshop(Path folder, Catalog catalog) {
        return new Workshop(
                catalog, Evaluator.local(catalog, 2), Store.in(folder, true).withTheShippedResults());
    }

    /** Returns the number of blocks and searches. */
    static long run(Study study, Catalog catalog, Execution execution) {
        return StudyRun.runAll(
                StudyRun.prepare(List.of(study.name()), name -> study, catalog, 1, true),
                execution,
                Progress.NONE,
                "test",
                results -> {});
    }

    static Results results(Study study, Catalog catalog, Execution execution) {
        run(study, catalog, execution);
        return Results.read(execution.out().folderOf(study));
    }
}
