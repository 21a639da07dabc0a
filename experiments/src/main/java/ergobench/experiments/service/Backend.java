package ergobench.experiments.service;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.run.Evaluator;
import java.util.List;

/** Chooses where blocks are computed. The cluster module gives another than the local one. */
@FunctionalInterface
public interface Backend {
    Backend LOCAL = (catalog, plugIns, threads) -> Evaluator.local(catalog, threads);

    /** {@code plugIns} are the arguments that the catalog was loaded from. */
    Evaluator create(Catalog catalog, List<String> plugIns, int threads);

    /** False if the blocks are computed in other processes, and so need none of this one's memory. */
    default boolean computesHere() {
        return true;
    }
}
