package ergobench.exact;

import ergobench.core.api.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Times and curves for a target in one variable, from its {@link Generator}. An answer is computed in ever larger bases
 * until two agree, and their difference is its error. Each method throws {@link NoExactAnswer} rather than give a doubtful
 * number.
 */
public final class Spectral {
    private static final int[] BASIS_SIZES = {20, 28, 40, 54, 70, 90, 116};

    /** Relative to τ_int, or to the observable's standard deviation: what is aimed at, and what is still accepted. */
    private static final double GOAL_FOR_TAU = 2e-6;

    private static final double GOAL_FOR_CURVES = 3e-5;
    private static final double ACCEPTED = 3e-3;

    private Spectral() {}

    public static Estimate tauInt(Problem problem) {
        List<Estimate> only = converge(problem, GOAL_FOR_TAU, (generator, size) -> {
            double tau = generator.tauInt();
            return new Attempt(List.of(tau), Math.abs(tau));
        });
        return only.get(0);
    }

    /** The observable's mean in each window, when all replicas start at one point. */
    public static List<Estimate> relaxation(Problem problem, Windows windows, double startX, double startY) {
        return converge(problem, GOAL_FOR_CURVES, (generator, size) -> {
            double[] curve = new Evolution(generator, 2 * size).relaxation(windows, startX, startY);
            return Attempt.of(curve, generator.deviation());
        });
    }

    /** ρ at each lag. Lags of one span must stand together, in rising order. */
    public static List<Estimate> autocorrelation(Problem problem, List<Lag> lags, double sampleEvery) {
        return converge(problem, GOAL_FOR_CURVES, (generator, size) -> {
            double[] rho = new Evolution(generator, 2 * size).autocorrelation(lags, sampleEvery);
            return Attempt.of(rho, 1);
        });
    }

    /** The answer in one basis, and the size against which its error is judged. */
    private record Attempt(List<Double> values, double scale) {
        static Attempt of(double[] values, double scale) {
            return new Attempt(Arrays.stream(values).boxed().toList(), scale);
        }

        double distanceTo(Attempt other) {
            double largest = 0;
            for (int i = 0; i < values.size(); i++) {
                largest = Math.max(largest, Math.abs(values.get(i) - other.values.get(i)));
            }
            return largest;
        }
    }

    private static List<Estimate> converge(
            Problem problem, double goal, BiFunction<Generator, Integer, Attempt> solve) {
        Problem.requireOneVariable(problem.target());
        Attempt best = new Attempt(List.of(), 0);
        Attempt previous = null;
        double error = Double.POSITIVE_INFINITY;
        NoExactAnswer obstacle = null;
        for (int i = 0; i < BASIS_SIZES.length && !(error <= goal * best.scale); i++) {
            try {
                Attempt attempt = solve.apply(new Generator(problem, BASIS_SIZES[i]), BASIS_SIZES[i]);
                if (previous != null && attempt.distanceTo(previous) < error) {
                    error = attempt.distanceTo(previous);
                    best = attempt;
                }
                previous = attempt;
            } catch (NoExactAnswer e) {
                obstacle = e;
            }
        }
        if (!(error <= ACCEPTED * best.scale)) {
            throw new NoExactAnswer("the spectral solution has not converged"
                    + (obstacle == null ? "" : " (" + obstacle.getMessage() + ")"));
        }
        double found = error;
        return best.values.stream().map(value -> new Estimate(value, found)).toList();
    }
}
