package ergobench.cluster;

import ergobench.cli.Main;
import java.util.ArrayList;
import java.util.List;

/** The class for spark-submit. Its arguments are those of {@code ergobench run} or {@code ergobench reproduce}. */
public final class ClusterMain {
    private ClusterMain() {}

    public static void main(String[] arguments) {
        List<SparkEvaluator> started = new ArrayList<>();
        int code = Main.execute(
                (catalog, plugIns, threads) -> {
                    SparkEvaluator evaluator = new SparkEvaluator(PlugInFiles.read(plugIns), threads);
                    started.add(evaluator);
                    return evaluator;
                },
                arguments);
        started.forEach(SparkEvaluator::stop);
        System.exit(code);
    }
}
