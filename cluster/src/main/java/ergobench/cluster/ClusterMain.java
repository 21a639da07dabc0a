package ergobench.cluster;

import ergobench.cli.Main;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.service.Backend;
import java.util.ArrayList;
import java.util.List;

/** The class for spark-submit. Its arguments are those of {@code ergobench run} or {@code ergobench reproduce}. */
public final class ClusterMain {
    private ClusterMain() {}

    public static void main(String[] arguments) {
        OnSpark spark = new OnSpark(new ArrayList<>());
        int code = Main.execute(spark, arguments);
        spark.started.forEach(SparkEvaluator::stop);
        System.exit(code);
    }

    private record OnSpark(List<SparkEvaluator> started) implements Backend {
        @Override
        public Evaluator create(Catalog catalog, List<String> plugIns, int threads) {
            SparkEvaluator evaluator = new SparkEvaluator(new PlugInFiles(plugIns, catalog), threads);
            started.add(evaluator);
            if (catalog.interpreter().isPresent()) {
                evaluator.tryThePlugIns();
            }
            return evaluator;
        }

        @Override
        public boolean computesHere() {
            return false;
        }
    }
}
