package ergobench.experiments.tuning;

import ergobench.experiments.part.Value;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * Predicts a trial from those that were made around it. The best accurate step has a narrow ridge wherever two biases cancel, but each bias, with its sign,
 * and the logarithm of each cost vary smoothly. So each of those is fitted with a quadratic in the logarithms of the step and the parameters, by weighted least
 * squares about the point that is asked for. Many short trials then tell as much as a long one, and give the slopes too.
 */
final class LocalFit {
    /** This share of a parameter's range is one unit of distance, as a factor of e in the step is. */
    static final double UNIT = 1.0 / 6;

    /** At the distance d, a quadratic misses by about this times d³, relative to the size of what is fitted. */
    private static final double ROUGHNESS = 4;

    /** A large bias bends fast, so a trial's weight is halved where its bias is this many times the limit. */
    private static final double LARGE_BIAS = 3;

    /** The size that a slope or a curvature is expected to have. That keeps it small where the trials say nothing of it. */
    private static final double USUAL_COEFFICIENT = 10;

    private static final int MOST_NEIGHBOURS = 60;

    /** A trial, and where it lies. It has no {@code figures} if it diverged or was stuck. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Placed(double[] place, Optional<Figures> figures) {}

    /** The variance is relative, and the same for all of them. */
    private record Figures(Blend.Ingredient scores, double variance) {}

    private record Neighbour(Placed trial, Blend.Ingredient scores, double weight) {}

    private final List<Knob> knobs;
    private final List<Placed> trials;

    /** From the trials that have the same value as {@code like} for each parameter with a list. There must be one. */
    LocalFit(List<Knob> knobs, Aim aim, List<Logbook.Entry> entries, List<Value> like) {
        this.knobs = knobs;
        trials = entries.stream()
                .filter(entry -> IntStream.range(0, knobs.size())
                        .allMatch(i -> knobs.get(i).isARange()
                                || entry.setting().get(i).equals(like.get(i))))
                .map(entry -> new Placed(
                        placeOf(entry.setting(), entry.attempt().step()),
                        entry.attempt().measured().map(scores -> figures(scores, aim))))
                .toList();
    }

    private static Figures figures(Scoresheet scores, Aim aim) {
        return new Figures(
                Blend.Ingredient.of(scores),
                square(scores.roughError()) * (1 + square(aim.rate(scores).excess() / LARGE_BIAS)));
    }

    /** It is not if the nearest trial diverged, or was stuck. */
    boolean isStable(List<Value> setting, double step) {
        double[] place = placeOf(setting, step);
        return Collections.min(trials, Comparator.comparingDouble(trial -> distance(trial.place, place)))
                .figures
                .isPresent();
    }

    /** Empty where it is not stable. */
    Optional<Scoresheet> predict(List<Value> setting, double step) {
        return isStable(setting, step) ? Optional.of(fitAt(placeOf(setting, step))) : Optional.empty();
    }

    double distance(List<Value> setting, double step, Peak to) {
        return distance(placeOf(setting, step), placeOf(to.setting(), to.step()));
    }

    /** The fit's value at its own centre is its constant term, and that is a weighted mean of the trials, with the same weights for every figure. */
    private Scoresheet fitAt(double[] place) {
        List<Neighbour> neighbours = neighboursOf(place);
        List<double[]> terms = neighbours.stream()
                .map(neighbour -> terms(neighbour.trial.place, place))
                .toList();
        int count = terms.get(0).length;
        double[][] normalEquations = new double[count][count];
        for (int i = 0; i < count; i++) {
            normalEquations[i][i] = i == 0 ? 0 : 1 / square(USUAL_COEFFICIENT);
            for (int n = 0; n < neighbours.size(); n++) {
                double factor = neighbours.get(n).weight * terms.get(n)[i];
                double[] row = terms.get(n);
                for (int j = 0; j < count; j++) {
                    normalEquations[i][j] += factor * row[j];
                }
            }
        }
        RealVector constantTerm = new ArrayRealVector(count);
        constantTerm.setEntry(0, 1);
        RealVector solved = new LUDecomposition(new Array2DRowRealMatrix(normalEquations, false), 0)
                .getSolver()
                .solve(constantTerm);
        Blend blend = new Blend(neighbours.get(0).scores);
        for (int n = 0; n < neighbours.size(); n++) {
            blend.add(
                    neighbours.get(n).weight * solved.dotProduct(new ArrayRealVector(terms.get(n), false)),
                    neighbours.get(n).scores);
        }
        return blend.scores(Math.sqrt(solved.getEntry(0)));
    }

    /** The weightiest first. */
    private List<Neighbour> neighboursOf(double[] place) {
        return trials.stream()
                .filter(trial -> trial.figures.isPresent())
                .map(trial -> {
                    Figures figures = trial.figures.orElseThrow();
                    double distance = distance(trial.place, place);
                    double misfit = ROUGHNESS * distance * distance * distance;
                    return new Neighbour(trial, figures.scores, 1 / (figures.variance + square(misfit)));
                })
                .sorted(Comparator.comparingDouble(Neighbour::weight).reversed())
                .limit(MOST_NEIGHBOURS)
                .toList();
    }

    /** 1, each offset, and each product of two. */
    private static double[] terms(double[] of, double[] about) {
        double[] terms = new double[(of.length + 1) * (of.length + 2) / 2];
        int next = 0;
        terms[next++] = 1;
        for (int i = 0; i < of.length; i++) {
            terms[next++] = of[i] - about[i];
            for (int j = 0; j <= i; j++) {
                terms[next++] = (of[i] - about[i]) * (of[j] - about[j]);
            }
        }
        return terms;
    }

    private double[] placeOf(List<Value> setting, double step) {
        DoubleStream ranges = IntStream.range(0, knobs.size())
                .filter(i -> knobs.get(i).isARange())
                .mapToDouble(i -> knobs.get(i).shareOf(setting.get(i)) / UNIT);
        return DoubleStream.concat(DoubleStream.of(StrictMath.log(step)), ranges)
                .toArray();
    }

    private static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += square(a[i] - b[i]);
        }
        return Math.sqrt(sum);
    }

    private static double square(double x) {
        return x * x;
    }
}
