package ergobench.experiments.run;

import ergobench.core.simulation.Block;
import ergobench.experiments.catalog.Catalog;
import java.io.Serializable;
import java.util.function.LongConsumer;

/** Where blocks are computed. It is called from {@link #parallelism} threads at once. */
public interface Evaluator {
    /** {@code progress} may be told of steps as they are done. */
    <T extends Serializable> T evaluate(BlockWork<T> job, Block block, LongConsumer progress);

    int parallelism();

    static Evaluator local(Catalog catalog, int threads) {
        return new Evaluator() {
            @Override
            public <T extends Serializable> T evaluate(BlockWork<T> job, Block block, LongConsumer progress) {
                return job.evaluate(block, catalog, progress);
            }

            @Override
            public int parallelism() {
                return threads;
            }
        };
    }
}
