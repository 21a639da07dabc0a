package ergobench.cluster;

import ergobench.core.simulation.Block;
import ergobench.experiments.run.BlockWork;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Makes each block a Spark job, which Spark schedules and retries. The runner keeps a bounded number of them in flight,
 * and stores and merges their results just as it does those of threads.
 */
final class SparkEvaluator implements Evaluator {
    private static final String JAVA_OPTIONS = "spark.executor.extraJavaOptions";

    /** Those of bin/jvm.options that bear on speed. */
    private static final String FAST_KERNELS =
            "--add-modules=jdk.incubator.vector -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,ergobench.core.kernel.Vector*::* "
                    + "-XX:CompileCommand=BackgroundCompilation,ergobench.core.kernel.Vector*::*,false -XX:ObjectAlignmentInBytes=16 "
                    + "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 ";

    private final JavaSparkContext spark;
    private final Broadcast<PlugInFiles> plugIns;
    /** A job may hold a table of data, so it is sent to each executor once and not with every block. */
    private final Map<BlockWork<?>, Broadcast<byte[]>> jobs = new ConcurrentHashMap<>();

    private final int parallelism;

    SparkEvaluator(PlugInFiles files, int threads) {
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "ergobench")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        spark = new JavaSparkContext(conf.set(JAVA_OPTIONS, FAST_KERNELS + conf.get(JAVA_OPTIONS, "")));
        plugIns = spark.broadcast(files);
        // Twice the cores, so that a core that finishes finds its next block waiting.
        parallelism = 2 * Math.max(threads, Math.max(spark.defaultParallelism(), conf.getInt("spark.cores.max", 0)));
    }

    /** The executors may have no Python, or another one. That is found before any work, on as many as Spark sends a task to. */
    void tryThePlugIns() {
        Broadcast<PlugInFiles> files = plugIns;
        spark
                .parallelize(Collections.nCopies(parallelism, 0), parallelism)
                .flatMap(any -> files.value().obstacle().stream().iterator())
                .collect()
                .stream()
                .findFirst()
                .ifPresent(obstacle -> {
                    throw new InputException("Spark's executors cannot run the plug-ins: " + obstacle);
                });
    }

    @Override
    public <T extends Serializable> T evaluate(BlockWork<T> job, Block block, LongConsumer progress) {
        try {
            Broadcast<byte[]> sent =
                    jobs.computeIfAbsent(job, any -> spark.broadcast(SerializationUtils.serialize(job)));
            return read(submit(spark, plugIns, sent, block.firstReplica(), block.replicas()), job.resultType());
        } catch (SparkException e) {
            throw new UncheckedIOException(
                    "Spark gave up on a block of " + Names.quote(job.method().name()) + ": "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    new IOException(e));
        }
    }

    /**
     * Static, so that the closure holds these arguments and nothing else. Scala does not declare what it throws. Jobs and results
     * travel as bytes, because they are records, which Kryo cannot write, and a cluster may be set to use Kryo.
     */
    private static byte[] submit(
            JavaSparkContext spark,
            Broadcast<PlugInFiles> plugIns,
            Broadcast<byte[]> job,
            int firstReplica,
            int replicas)
            throws SparkException {
        return spark.parallelize(List.of(firstReplica), 1)
                .map(first -> SerializationUtils.serialize(read(job.value(), BlockWork.class)
                        .evaluate(new Block(first, replicas), plugIns.value().catalog(), steps -> {})))
                .collect()
                .get(0);
    }

    /** Not by SerializationUtils, whose class loader is Spark's and does not see ours. */
    private static <T> T read(byte[] bytes, Class<T> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(
                    "cannot read what Spark carried. Do the driver and the executors run the same build?", e);
        }
    }

    @Override
    public int parallelism() {
        return parallelism;
    }

    void stop() {
        spark.stop();
    }
}
