package ergobench.experiments.run;

import ergobench.core.simulation.Block;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.Method;
import java.io.Serializable;
import java.util.function.LongConsumer;

/** Work on a block of replicas that any machine can do. Its result depends on nothing but itself, the block and the code. */
public interface BlockWork<T extends Serializable> extends Serializable {
    Method method();

    Class<T> resultType();

    /** {@code progress} may be told of steps as they are done. */
    T evaluate(Block block, Catalog catalog, LongConsumer progress);
}
