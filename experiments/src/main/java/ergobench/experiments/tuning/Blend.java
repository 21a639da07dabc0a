package ergobench.experiments.tuning;

import ergobench.core.api.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A weighted mean of the scores of independent trials: of each bias, and of the logarithm of each cost. The weights add up to 1, and some may be negative. */
final class Blend {
    /** A trial's scores as arrays, since each enters thousands of blends. The biases end with that of the squares, if there is one. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Ingredient(Scoresheet scores, double[] biases, double[] variances, double[] logCalls) {
        static Ingredient of(Scoresheet scores) {
            List<Estimate> biases = Stream.concat(scores.biases().stream(), Stream.ofNullable(scores.ofTheSquares()))
                    .toList();
            return new Ingredient(
                    scores,
                    biases.stream().mapToDouble(Estimate::value).toArray(),
                    biases.stream()
                            .mapToDouble(bias -> bias.standardError() * bias.standardError())
                            .toArray(),
                    scores.callsPerSample().stream()
                            .mapToDouble(StrictMath::log)
                            .toArray());
        }
    }

    private final Scoresheet nearest;
    private final double[] biases;
    private final double[] variances;
    private final double[] logCalls;

    /** What cannot be averaged is taken from the {@code nearest} trial. */
    Blend(Ingredient nearest) {
        this.nearest = nearest.scores;
        biases = new double[nearest.biases.length];
        variances = new double[biases.length];
        logCalls = new double[nearest.logCalls.length];
    }

    void add(double weight, Ingredient trial) {
        addScaled(weight, trial.biases, biases);
        addScaled(weight * weight, trial.variances, variances);
        addScaled(weight, trial.logCalls, logCalls);
    }

    private static void addScaled(double factor, double[] values, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }

    /** With this relative error for its costs. */
    Scoresheet scores(double roughError) {
        List<Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < biases.length; i++) {
            estimates.add(new Estimate(biases[i], Math.sqrt(variances[i])));
        }
        return new Scoresheet(
                estimates.subList(0, logCalls.length),
                biases.length > logCalls.length ? estimates.get(logCalls.length) : null,
                Arrays.stream(logCalls).mapToObj(StrictMath::exp).toList(),
                roughError,
                nearest.longEnough(),
                false,
                Map.of(),
                nearest.effort());
    }
}
