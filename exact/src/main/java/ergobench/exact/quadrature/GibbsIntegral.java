package ergobench.exact.quadrature;

import ergobench.core.api.Estimate;
import ergobench.core.formula.bounds.Interval;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.math.PointLists;
import ergobench.exact.survey.Box;
import ergobench.exact.survey.Detail;
import ergobench.exact.survey.Survey;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** The average of a function by {@link AdaptiveQuadrature} over the boxes of a {@link Survey}. */
public final class GibbsIntegral {
    /** An average, and the mean of the function's absolute value, against which its error is judged. */
    public record Mean(double value, double error, double magnitude) {
        /** An average that symmetry makes zero should read as zero. */
        public Estimate estimate() {
            return new Estimate(Math.abs(value) < 1e-12 * magnitude ? 0 : value, error);
        }
    }

    /** Relative to the mean magnitude: the largest error, and the largest part that may lie at the rim. */
    private static final double ACCEPTED = 1e-5;

    private static final double ACCEPTED_AT_RIM = 1e-7;
    private static final double ROUNDING = 1e-13;

    /** The function must be finite wherever U is within this many T of its least. */
    private static final double NEEDED_DEPTH = 55;

    /** A line gets this many panels at least, which makes it finer than the plain grid that it checks. */
    private static final int PANELS_ON_A_LINE = 8000;

    private static final int MOST_HALVINGS_ON_A_LINE = 20_000;
    private static final int MOST_HALVINGS_IN_A_PLANE = 300;

    /** With this many slabs, each is thin enough to start as one panel. */
    private static final int MANY_SLABS = 400;

    /** Several seconds' worth. */
    private static final int MOST_BATCHES = 3_000_000;

    private static final int POINTS = AdaptiveQuadrature.POINTS;

    private final Survey survey;
    private final UnaryOperator<double[]> function;
    private final int dimension;
    private final double goal;
    private final double offset;
    /** Points where U is more than this many T above its least must add next to nothing to the average. */
    private double rim;

    private int batches;

    /** The function takes points laid out [coordinate][lane], and gives a value for each lane. */
    public GibbsIntegral(Survey survey, UnaryOperator<double[]> function) {
        this.survey = survey;
        this.function = function;
        dimension = survey.potential().dimension();
        // The weights are no more precise than the energy that they come from.
        goal = Math.max(Detail.of(dimension).goal, 100 * Math.ulp(survey.leastEnergy()) / survey.temperature());
        rim = Detail.of(dimension).rim;
        offset = roughMean();
    }

    /** Throws unless the function is finite wherever there is weight, and its square has an average. */
    public static void requireAVariance(Survey survey, UnaryOperator<double[]> function) {
        UnaryOperator<double[]> square =
                points -> Arrays.stream(function.apply(points)).map(f -> f * f).toArray();
        new GibbsIntegral(survey, square).mean(1);
    }

    /** {@code fineness} multiplies the number of panels that the quadrature starts with, along each coordinate. */
    public Mean mean(int fineness) {
        double firstRim = rim;
        Sums sums = integrate(fineness);
        if (rim < firstRim) {
            sums = integrate(fineness);
        }
        if (!(sums.weightAtRim <= ACCEPTED_AT_RIM * sums.weight)) {
            throw NoExactAnswer.notConfined();
        }
        if (sums.magnitudeAtRim > ACCEPTED_AT_RIM * sums.magnitude) {
            throw NoExactAnswer.unsure("the far tails add so much to the average that it may not exist");
        }
        double shift = sums.moment / sums.weight;
        double magnitude = sums.magnitude / sums.weight;
        double ofWeight = (sums.weightError + sums.weightAtRim) / sums.weight;
        double error = (sums.momentError + sums.magnitudeAtRim) / sums.weight
                + sums.spread / sums.weight * ofWeight
                + ROUNDING * magnitude;
        if (!(ofWeight <= ACCEPTED && error <= ACCEPTED * magnitude && Double.isFinite(magnitude))) {
            throw NoExactAnswer.unsure("the quadrature has not converged");
        }
        return new Mean(offset + shift, error, magnitude);
    }

    /** ∫ exp(−(U − least U)/T) between two values, for one variable. */
    public double weightBetween(double from, double to) {
        List<Interval> spans = survey.firstSides()
                .filter(side -> side.high() > from && side.low() < to)
                .map(side -> new Interval(Math.max(from, side.low()), Math.min(to, side.high())))
                .toList();
        return alongALine(spans, 1).weight;
    }

    private Sums alongALine(List<Interval> spans, int fineness) {
        int pieces = 1 + PANELS_ON_A_LINE / survey.boxes().size();
        return new AdaptiveQuadrature(this::evaluate, goal).over(spans, fineness * pieces, MOST_HALVINGS_ON_A_LINE);
    }

    private Sums integrate(int fineness) {
        batches = 0;
        if (dimension == 1) {
            return alongALine(survey.firstSides().toList(), fineness);
        }
        Slabs slabs = new Slabs(survey.boxes());
        return new AdaptiveQuadrature(
                        firsts -> Arrays.stream(firsts)
                                .mapToObj(first -> alongSecond(first, slabs.spansAt(first), fineness))
                                .toArray(Sums[]::new),
                        goal)
                .over(slabs.spans(), slabs.spans().size() < MANY_SLABS ? fineness : 1, MOST_HALVINGS_IN_A_PLANE);
    }

    private Sums alongSecond(double first, List<Interval> spans, int fineness) {
        double[] points = new double[2 * POINTS];
        Arrays.fill(points, first);
        return new AdaptiveQuadrature(
                        seconds -> {
                            System.arraycopy(seconds, 0, points, POINTS, POINTS);
                            return evaluate(points);
                        },
                        goal)
                .over(spans, fineness, MOST_HALVINGS_IN_A_PLANE);
    }

    private Sums[] evaluate(double[] points) {
        if (++batches > MOST_BATCHES) {
            throw NoExactAnswer.unsure("the quadrature has not converged");
        }
        double[] energy = PointLists.energies(survey.potential(), points);
        double[] values = function.apply(points);
        Sums[] terms = new Sums[POINTS];
        Arrays.setAll(terms, j -> term(PointLists.pointOf(points, j, POINTS), survey.depthOf(energy[j]), values[j]));
        return terms;
    }

    private Sums term(List<Double> point, double depth, double value) {
        Sums term = new Sums();
        term.weight = StrictMath.exp(-depth);
        if (Double.isInfinite(term.weight)) {
            throw NoExactAnswer.unsure("the energy falls without bound near " + PointLists.describe(point));
        }
        if (Double.isFinite(value)) {
            term.moment = (value - offset) * term.weight;
            term.spread = Math.abs(term.moment);
            term.magnitude = Math.abs(value) * term.weight;
        } else if (depth < NEEDED_DEPTH) {
            throw NoExactAnswer.unsure("the observable is not finite near " + PointLists.describe(point)
                    + ", where the density has weight");
        } else {
            // What the function adds here is not known, so it must have died away before.
            rim = Math.min(rim, depth - 10);
        }
        if (depth > rim || Math.max(Math.abs(point.get(0)), Math.abs(point.get(dimension - 1))) > Box.FAR) {
            term.weightAtRim = term.weight;
            term.magnitudeAtRim = term.magnitude;
        }
        return term;
    }

    /** From the centres of the boxes. It is zero unless the function varies little around its mean. */
    private double roughMean() {
        double[] centres = PointLists.block(survey.centres());
        double[] energy = PointLists.energies(survey.potential(), centres);
        double[] values = function.apply(centres);
        double weight = 0;
        double moment = 0;
        double square = 0;
        for (int i = 0; i < survey.boxes().size(); i++) {
            if (Double.isFinite(values[i]) && Double.isFinite(energy[i])) {
                double share = StrictMath.exp(survey.boxes().get(i).logVolume() - survey.depthOf(energy[i]));
                weight += share;
                moment += share * values[i];
                square += share * values[i] * values[i];
            }
        }
        double mean = moment / weight;
        return square / weight < 1.1 * mean * mean ? mean : 0;
    }
}
