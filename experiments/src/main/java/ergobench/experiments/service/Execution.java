package ergobench.experiments.service;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.results.OutputFolder;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.run.Shard;
import java.util.List;
import java.util.Optional;

/**
 * Where and how work is done. No result depends on it.
 *
 * @param reuse whether the work of earlier runs may be used
 * @param shard the share to compute. With one, nothing is put together
 * @param plugIns the arguments that the catalog was loaded from
 */
public record Execution(
        OutputFolder out, boolean reuse, Optional<Shard> shard, int threads, Backend backend, List<String> plugIns) {
    public Shard share() {
        return shard.orElse(Shard.ALL);
    }

    Evaluator evaluator(Catalog catalog) {
        return backend.create(catalog, plugIns, threads);
    }
}
