package ergobench.experiments.truth;

import ergobench.core.api.Estimate;
import ergobench.core.model.Coordinates;
import ergobench.core.model.Model;
import ergobench.exact.NoExactAnswer;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.run.Definition;
import ergobench.experiments.run.Encoding;
import ergobench.experiments.run.Task;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.TargetSize;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is known of a target, for judging runs on it.
 *
 * @param source a sentence on where it comes from
 * @param converged false if it comes from long runs that did not converge, and so must not be used
 * @param energy U per coordinate
 * @param slow the observables that are likely to decorrelate last, whose means are checked too
 * @param scored what the gradient calls to low error are counted for. None means the square of each coordinate
 * @param scoredMeans of those
 * @param scoredVariances of those
 * @param stiffness T over the largest variance of a coordinate: the curvature along the slowest direction
 * @param radius the root of the sum of the coordinates' variances
 * @param start where the chains start
 */
public record Truth(
        String source,
        boolean converged,
        Known energy,
        List<Known> slow,
        List<String> scored,
        List<Double> scoredMeans,
        List<Double> scoredVariances,
        double stiffness,
        double radius,
        List<Double> start) {

    /** An observable with its true mean, and the standard deviation of its samples. */
    public record Known(String name, Estimate mean, double deviation) {
        /** How far a measured mean is off, in standard deviations. */
        public Estimate biasOf(Estimate measured) {
            return new Estimate(
                    (measured.value() - mean.value()) / deviation,
                    StrictMath.hypot(measured.standardError(), mean.standardError()) / deviation);
        }
    }

    private static final int WIDEST_COORDINATES = 2;

    /** Finds it exactly if it can, and otherwise from long runs on so many threads. */
    public static Task<Truth> taskFor(NamedTarget target, Catalog catalog, int threads) {
        String key = Digests.of("truth" + Definition.PROTOCOL + Definition.of(target, catalog))
                .substring(0, 32);
        return new Task<>(
                key,
                Encoding.asALine("the true values of " + target.name(), key, Truth.class),
                0,
                (parts, progress) ->
                        exact(target, catalog).orElseGet(() -> new LongRuns(target, catalog).run(threads)));
    }

    static Optional<Truth> exact(NamedTarget target, Catalog catalog) {
        try {
            return Optional.of(
                    ExactMoments.of(target.target(), target.start(), catalog).truth(target));
        } catch (RuntimeException e) {
            // A plug-in may take the lanes of a block and no other number. Long runs then serve too.
            if (e instanceof NoExactAnswer
                    || catalog.isPlugIn(Model.class, target.target().potential())) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** For a target that is known by the mean and the deviation of each coordinate, and the moments of its square. */
    static Truth of(
            String source,
            boolean converged,
            NamedTarget target,
            Known energy,
            List<Known> coordinates,
            SquareMoments squares) {
        List<Known> widest = coordinates.stream()
                .sorted(Comparator.comparingDouble(each -> -each.deviation))
                .limit(WIDEST_COORDINATES)
                .toList();
        double largestVariance = widest.get(0).deviation * widest.get(0).deviation;
        double radius = Math.sqrt(coordinates.stream()
                .mapToDouble(each -> each.deviation * each.deviation)
                .reduce(0, Double::sum));
        return new Truth(
                source,
                converged,
                energy,
                widest,
                List.of(),
                squares.means(),
                squares.variances(),
                Numbers.round(target.target().temperature() / largestVariance, 1),
                Numbers.round(radius, 1),
                target.start().x());
    }

    public TargetSize size() {
        return new TargetSize(stiffness, radius);
    }

    /** The energy, and then the slow observables. */
    public List<ObservableSpec> observed(Coordinates coordinates) {
        return Stream.concat(
                        Stream.of(new ObservableSpec.BuiltIn("energy")),
                        slow.stream().map(each -> spec(each.name, coordinates)))
                .toList();
    }

    public List<ObservableSpec> scoredObservables() {
        return scored.stream().<ObservableSpec>map(ObservableSpec.BuiltIn::new).toList();
    }

    private static ObservableSpec spec(String name, Coordinates coordinates) {
        return coordinates.rowOf(name).isPresent()
                ? new ObservableSpec.OfFormula(name, name)
                : new ObservableSpec.BuiltIn(name);
    }
}
