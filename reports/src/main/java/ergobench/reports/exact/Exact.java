package ergobench.reports.exact;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Relaxation;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Exact answers for one method. A spectral answer is computed in ever larger bases until two agree, and their difference
 * is its error. Each method throws {@link NoExactAnswer} rather than give a doubtful number.
 */
public final class Exact {
    private static final int[] SIZES = {20, 28, 40, 54, 70, 90, 116};

    /** Relative to τ_int, or to the observable's standard deviation: what is aimed at, and what is still accepted. */
    private static final double GOAL_FOR_TAU = 2e-6;

    private static final double GOAL_FOR_CURVES = 3e-5;
    private static final double ACCEPTED = 3e-3;

    private final Method method;
    private final Catalog catalog;

    public Exact(Method method, Catalog catalog) {
        this.method = method;
        this.catalog = catalog;
    }

    public Estimate average(String observable) {
        return Quadrature.average(model(Phase.EQUILIBRIUM, observable));
    }

    public Estimate tauInt(String observable) {
        return converge(model(Phase.EQUILIBRIUM, observable), GOAL_FOR_TAU, (generator, size) -> {
                    double tau = generator.tauInt();
                    return new Attempt(List.of(tau), Math.abs(tau));
                })
                .get(0);
    }

    public List<Reference.Point> relaxation(String observable) {
        Relaxation run = requireNonNull(method.relaxation());
        Start start = method.start();
        if (start.y().isEmpty()) {
            throw new NoExactAnswer("y has no fixed start");
        }
        return points(
                run::end,
                converge(
                        model(Phase.RELAXATION, observable),
                        GOAL_FOR_CURVES,
                        (generator, size) -> Attempt.of(
                                new Evolution(generator, 2 * size)
                                        .relaxation(
                                                run, start.x().get(0), start.y().get(0)),
                                Math.sqrt(Vectors.dot(generator.centred, generator.centred)))));
    }

    public List<Reference.Point> autocorrelation(String observable, List<Rows.Lag> lags) {
        double sampleEvery = requireNonNull(method.equilibrium()).sampleEvery();
        return points(
                i -> lags.get(i).lag(),
                converge(
                        model(Phase.EQUILIBRIUM, observable),
                        GOAL_FOR_CURVES,
                        (generator, size) ->
                                Attempt.of(new Evolution(generator, 2 * size).autocorrelation(lags, sampleEvery), 1)));
    }

    /** The mean density in each bin, at the bin's middle. */
    public List<Reference.Point> histogram(List<Rows.Bin> bins) {
        Model model = Model.of(method, ObservableSpec.builtIn("x"), catalog).requireOneVariable();
        DoubleBinaryOperator density = Quadrature.density(model.target(), model.temperature());
        return bins.stream()
                .map(bin -> new Reference.Point(
                        (bin.from() + bin.to()) / 2, density.applyAsDouble(bin.from(), bin.to()), 0))
                .toList();
    }

    private Model model(Phase phase, String observable) {
        return Model.of(
                method,
                method.observables(phase).stream()
                        .filter(spec -> spec.name().equals(observable))
                        .findFirst()
                        .orElseThrow(),
                catalog);
    }

    private record Attempt(List<Double> values, double scale) {
        static Attempt of(double[] values, double scale) {
            return new Attempt(Arrays.stream(values).boxed().toList(), scale);
        }

        double distanceTo(Attempt other) {
            return IntStream.range(0, values.size())
                    .mapToDouble(i -> Math.abs(values.get(i) - other.values.get(i)))
                    .max()
                    .orElse(0);
        }
    }

    private static List<Estimate> converge(Model model, double goal, BiFunction<Generator, Integer, Attempt> solve) {
        model.requireOneVariable();
        Attempt best = new Attempt(List.of(), 0);
        Attempt previous = null;
        double error = Double.POSITIVE_INFINITY;
        String obstacle = "";
        for (int i = 0; i < SIZES.length && !(error <= goal * best.scale); i++) {
            try {
                Attempt attempt = solve.apply(new Generator(model, SIZES[i]), SIZES[i]);
                if (previous != null && attempt.distanceTo(previous) < error) {
                    error = attempt.distanceTo(previous);
                    best = attempt;
                }
                previous = attempt;
            } catch (NoExactAnswer e) {
                obstacle = " (" + e.getMessage() + ")";
            }
        }
        if (!(error <= ACCEPTED * best.scale)) {
            throw new NoExactAnswer("the spectral solution has not converged" + obstacle);
        }
        double found = error;
        return best.values.stream().map(value -> new Estimate(value, found)).toList();
    }

    private static List<Reference.Point> points(IntToDoubleFunction at, List<Estimate> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> new Reference.Point(
                        at.applyAsDouble(i),
                        values.get(i).value(),
                        values.get(i).standardError()))
                .toList();
    }
}
