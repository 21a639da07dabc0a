package ergobench.experiments.tuning;

import ergobench.core.api.Estimate;
import ergobench.experiments.load.Baseline;
import ergobench.experiments.part.Value;
import ergobench.experiments.standings.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;

/** Stands in for real trials of a linear scheme on a Gaussian: the exact biases and costs, with about the noise that a run of that length has. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
final class ExactLandscape implements Landscape {
    private static final List<Baseline> BASELINES = Baseline.shipped();

    private final String scheme;
    private final int dimension;
    private final long seed;
    private final double[] curvatures;

    /** For each kind of coordinate, the share of each mode in it. */
    private final double[][] shares;

    /** Each coordinate, each square and U. */
    record Exact(double[] biases, double[] calls) {
        double efficiency() {
            return 1 / Arrays.stream(calls).max().orElseThrow();
        }

        double worstBias() {
            return Arrays.stream(biases).map(Math::abs).max().orElseThrow();
        }
    }

    /** On a round Gaussian all modes are alike, so one stands for them. Along a chain only the first few coordinates differ from the middle one. */
    ExactLandscape(String scheme, int dimension, double correlation, long seed) {
        this.scheme = scheme;
        this.dimension = dimension;
        this.seed = seed;
        int modes = correlation == 0 ? 1 : dimension;
        double[][] covariance = new double[modes][modes];
        for (int i = 0; i < modes; i++) {
            int row = i;
            Arrays.setAll(covariance[i], j -> Math.pow(correlation, Math.abs(row - j)));
        }
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(covariance));
        curvatures = Arrays.stream(eigen.getRealEigenvalues())
                .map(variance -> 1 / variance)
                .toArray();
        shares = IntStream.of(0, 1, 2, 3, 5, 49)
                .filter(row -> row < modes)
                .mapToObj(row ->
                        Arrays.stream(eigen.getV().getRow(row)).map(v -> v * v).toArray())
                .toArray(double[][]::new);
    }

    Optional<Exact> exactly(double step, double... parameters) {
        LinearScheme linear = new LinearScheme(scheme, step, parameters);
        List<LinearScheme.Mode> modes = new ArrayList<>();
        for (double k : curvatures) {
            Optional<LinearScheme.Mode> mode = linear.mode(k);
            if (mode.isEmpty()) {
                return Optional.empty();
            }
            modes.add(mode.get());
        }
        int count = modes.size();
        double[][] products = new double[count][count];
        double excess = 0;
        double atLagZero = 0;
        double later = 0;
        for (int a = 0; a < count; a++) {
            for (int b = 0; b <= a; b++) {
                products[a][b] = modes.get(a).sumOfProductsWith(modes.get(b));
                products[b][a] = products[a][b];
            }
            excess += (curvatures[a] * modes.get(a).variance() - 1) / count;
            atLagZero += Math.pow(curvatures[a] * modes.get(a).variance(), 2);
            later += curvatures[a] * curvatures[a] * products[a][a];
        }
        Exact exact = new Exact(new double[2 * dimension + 1], new double[2 * dimension + 1]);
        exact.biases[2 * dimension] = excess * Math.sqrt(dimension / 2.0);
        exact.calls[2 * dimension] = linear.callsPerStep() * (1 + 2 * later / atLagZero);
        for (int kind = 0; kind < shares.length; kind++) {
            RealVector share = new ArrayRealVector(shares[kind]);
            double variance = share.dotProduct(new ArrayRealVector(
                    modes.stream().mapToDouble(LinearScheme.Mode::variance).toArray()));
            double sum = share.dotProduct(new ArrayRealVector(
                    modes.stream().mapToDouble(LinearScheme.Mode::sum).toArray()));
            double ofSquare = share.dotProduct(new Array2DRowRealMatrix(products, false).operate(share));
            Arrays.fill(exact.calls, kind, dimension, linear.callsPerStep() * (1 + 2 * sum / variance));
            Arrays.fill(
                    exact.calls,
                    dimension + kind,
                    2 * dimension,
                    linear.callsPerStep() * (1 + 2 * ofSquare / (variance * variance)));
            Arrays.fill(exact.biases, dimension + kind, 2 * dimension, (variance - 1) / Math.sqrt(2));
        }
        return Optional.of(exact);
    }

    Optional<Exact> exactly(double step, List<Value> setting) {
        return exactly(
                step,
                setting.stream()
                        .mapToDouble(value -> value.asNumber().orElseThrow())
                        .toArray());
    }

    @Override
    public List<Knob> knobs() {
        return BASELINES.stream()
                .filter(baseline -> baseline.name().equals(scheme))
                .flatMap(baseline -> baseline.varied().stream())
                .map(Knob::of)
                .toList();
    }

    @Override
    public boolean adaptsItsStep(List<Value> setting) {
        return false;
    }

    @Override
    public boolean isExact(List<Value> setting) {
        return false;
    }

    @Override
    public Allowance allowance() {
        return dimension == 2 ? new Allowance(2e6, 20, 7.7e-4) : new Allowance(9e5, 5, 4.3e-4);
    }

    @Override
    public Attempt run(Probe probe) {
        Optional<Exact> found = exactly(probe.step(), probe.setting());
        if (found.isEmpty()) {
            return new Attempt(probe.step(), Trial.Outcome.DIVERGED, null);
        }
        Exact exact = found.get();
        Random random = new Random(
                new SplittableRandom(seed * 1_000_003 + probe.toString().hashCode()).nextLong());
        double calls = probe.length() * allowance().callsPerTrial();
        double samples = Math.min(
                calls * exact.efficiency(), probe.mayEndEarly() ? 1e5 * probe.length() : Double.POSITIVE_INFINITY);
        double error = Math.min(0.8, 5 / Math.sqrt(samples));
        IntToDoubleFunction errorOfAMean = i -> Math.min(0.3, Math.sqrt(exact.calls[i] * exact.efficiency() / samples));
        List<Estimate> biases = IntStream.range(0, exact.biases.length)
                .mapToObj(i -> noisy(exact.biases[i], errorOfAMean.applyAsDouble(i), random))
                .toList();
        // Neighbours along the chain share their noise, so a fifth of the squares count as independent.
        Estimate pooled = noisy(
                Arrays.stream(exact.biases, dimension, 2 * dimension).sum() / dimension,
                errorOfAMean.applyAsDouble(2 * dimension - 1) / Math.sqrt(dimension / 5.0),
                random);
        List<Double> costs = Arrays.stream(exact.calls)
                .mapToObj(cost -> Math.min(calls / 8, cost) * Math.exp(error * random.nextGaussian()))
                .toList();
        Map<Integer, Estimate> watched = new TreeMap<>();
        if (samples > 2000) {
            probe.watched().forEach(i -> watched.put(i, noisy(exact.calls[i], error * exact.calls[i], random)));
        }
        return new Attempt(
                probe.step(),
                Trial.Outcome.MEASURED,
                new Scoresheet(
                        biases,
                        dimension > 2 ? pooled : null,
                        costs,
                        error,
                        samples > 150,
                        false,
                        watched,
                        new Scoresheet.Effort(1, 1, null)));
    }

    private static Estimate noisy(double value, double error, Random random) {
        return new Estimate(value + error * random.nextGaussian(), error);
    }
}
