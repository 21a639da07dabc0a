package ergobench.benchmarks;

import ergobench.experiments.chains.mixing.Diagnosis;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * How often {@code analyze} calls a stationary chain not stationary, and how often it finds a real burn-in. Each chain is a Gaussian
 * autoregression, bent into another shape draw by draw, which leaves it stationary.
 *
 * <pre>
 *   benchmarks/run.sh alarm [TRIALS]
 * </pre>
 */
public final class BurnInAlarm {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private record Shape(String name, DoubleUnaryOperator ofAGaussian) {}

    /** {@code memory} is the autoregression's coefficient. */
    private record Size(int draws, double memory, int chains) {}

    private static final List<Shape> SHAPES = List.of(
            new Shape("Gaussian", z -> z),
            new Shape("log-normal", z -> Math.exp(2 * z)),
            new Shape("Cauchy", z -> Math.tan(Math.PI * (NORMAL.cumulativeProbability(z) - 0.5))),
            new Shape("Pareto, index 1/2", z -> Math.pow(NORMAL.survivalProbability(z), -2)),
            new Shape("two modes", z -> z + (z > 1.3 ? 20 : 0)),
            new Shape("rare flag", z -> z > 2.5 ? 1 : 0));

    private static final List<Size> SIZES = List.of(
            new Size(100, 0, 1),
            new Size(1000, 0, 1),
            new Size(1000, 0.8, 1),
            new Size(1000, 0.8, 4),
            new Size(1000, 0.98, 1),
            new Size(10_000, 0.97, 1));

    private BurnInAlarm() {}

    public static void main(String[] arguments) {
        int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2000;
        int withABurnIn = Math.max(1, trials / 10);
        System.out.println(
                "Alarms in % of " + trials + " trials (" + withABurnIn + " where there is a burn-in), for " + SIZES);
        for (Shape shape : SHAPES) {
            print(
                    "stationary, " + shape.name,
                    size -> alarms(size, trials, (z, share) -> shape.ofAGaussian.applyAsDouble(z)));
        }
        print(
                "from 30 sigma, over 1%",
                size -> alarms(size, withABurnIn, (z, share) -> z + 30 * Math.exp(-300 * share)));
        print("from 8 sigma, over 10%", size -> alarms(size, withABurnIn, (z, share) -> z + 8 * Math.exp(-30 * share)));
        print("2 sigma off for 20%", size -> alarms(size, withABurnIn, (z, share) -> z + (share < 0.2 ? 2 : 0)));
    }

    private static void print(String name, ToDoubleFunction<Size> percent) {
        System.out.printf(Locale.ROOT, "%-32s", name);
        SIZES.forEach(size -> System.out.printf(Locale.ROOT, "%8.2f", percent.applyAsDouble(size)));
        System.out.println();
    }

    /** {@code draw} is given the Gaussian, and the share of the chain that has passed. */
    private static double alarms(Size size, int trials, DoubleBinaryOperator draw) {
        Map<String, List<double[]>> variables = new LinkedHashMap<>();
        Random random = new Random(size.draws);
        long alarms = 0;
        for (int trial = 0; trial < trials; trial++) {
            variables.put(
                    "trial " + trial,
                    Stream.generate(() -> chain(size, random, draw))
                            .limit(size.chains)
                            .toList());
            if (variables.size() == 100 || trial == trials - 1) {
                alarms += Diagnosis.of(variables, 1).stream()
                        .filter(each -> each.strayEnds().isPresent())
                        .count();
                variables.clear();
            }
        }
        return 100.0 * (double) alarms / trials;
    }

    private static double[] chain(Size size, Random random, DoubleBinaryOperator draw) {
        double[] draws = new double[size.draws];
        double z = random.nextGaussian();
        for (int i = 0; i < draws.length; i++) {
            draws[i] = draw.applyAsDouble(z, (double) i / draws.length);
            z = size.memory * z + Math.sqrt(1 - size.memory * size.memory) * random.nextGaussian();
        }
        return draws;
    }
}
