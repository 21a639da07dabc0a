package ergobench.exact;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.api.Potential;
import ergobench.core.api.State;
import ergobench.core.kernel.Kernels;
import ergobench.exact.math.PointLists;
import ergobench.exact.quadrature.GibbsIntegral;
import ergobench.exact.quadrature.GibbsIntegral.Mean;
import ergobench.exact.quadrature.GridAverage;
import ergobench.exact.survey.Box;
import ergobench.exact.survey.Detail;
import ergobench.exact.survey.EvenGrid;
import ergobench.exact.survey.Survey;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;

/**
 * Averages over the Gibbs density, by two methods that share nothing. The number from an {@link EvenGrid}, which does not
 * depend on what a run visited, is given wherever adaptive quadrature over a {@link Survey} confirms it. Elsewhere the
 * adaptive number is given, or {@link NoExactAnswer} is thrown.
 */
public final class Quadrature {
    private static final int POINTS_IN_BIN = 512;

    /** How many times as many panels a second adaptive pass starts with. An odd number moves their ends. */
    private static final int FINER = 3;

    private Quadrature() {}

    public static Estimate average(Problem problem) {
        Survey survey = survey(problem);
        UnaryOperator<double[]> function = points -> measure(problem, points);
        GibbsIntegral integral = new GibbsIntegral(survey, function);
        Mean first = integral.mean(1);
        Optional<Estimate> onGrids = GridAverage.of(survey.potential(), problem.temperature(), function);
        if (onGrids.isPresent() && confirms(first, onGrids.get())) {
            return onGrids.get();
        }
        // A survey follows the energy, not the observable, which may have a feature that lies between the first points.
        Mean second = integral.mean(FINER);
        double change = Math.abs(second.value() - first.value());
        if (!(change <= 1e-4 * second.magnitude())) {
            throw NoExactAnswer.unsure("the quadrature has not converged");
        }
        Mean both = new Mean(second.value(), second.error() + change, second.magnitude());
        return onGrids.filter(estimate -> confirms(both, estimate)).orElseGet(both::estimate);
    }

    /** The mean density of x between two values, for a target in one variable. */
    public static DoubleBinaryOperator density(Potential target, double temperature, Evidence evidence) {
        Problem.requireOneVariable(target);
        Survey survey = Survey.of(target, temperature, evidence, Detail.LINE);
        GibbsIntegral integral = new GibbsIntegral(survey, points -> new double[points.length]);
        // This throws unless the total weight is finite and has converged.
        integral.mean(1);
        double total = integral.weightBetween(-Box.REACH, Box.REACH);
        Optional<DoubleBinaryOperator> onGrid = EvenGrid.ifConfined(target, temperature, GridAverage.DEPTH, 24_000)
                .map(grid -> densityOn(grid, target, temperature));
        return (from, to) -> {
            double share = integral.weightBetween(from, to) / total;
            return onGrid.map(density -> density.applyAsDouble(from, to))
                    .filter(density -> Math.abs(density * (to - from) - share) <= 1e-5 * share + 1e-8)
                    .orElse(share / (to - from));
        };
    }

    /** Throws unless the observable is finite wherever there is weight, and its square has an average. */
    static void requireAVariance(Problem problem) {
        GibbsIntegral.requireAVariance(survey(problem), points -> measure(problem, points));
    }

    private static boolean confirms(Mean adaptive, Estimate onGrids) {
        double slack = 2 * onGrids.standardError() + adaptive.error() + 1e-12 * adaptive.magnitude();
        return Math.abs(onGrids.value() - adaptive.value()) <= slack;
    }

    private static DoubleBinaryOperator densityOn(EvenGrid grid, Potential target, double temperature) {
        double area = grid.totalWeight() * grid.cellVolume;
        return (from, to) -> {
            double weight = 0;
            for (double energy : PointLists.energies(target, EvenGrid.midpoints(from, to, POINTS_IN_BIN))) {
                weight += StrictMath.exp((grid.leastEnergy - energy) / temperature);
            }
            return weight / (POINTS_IN_BIN * area);
        };
    }

    private static Survey survey(Problem problem) {
        Potential target = problem.target();
        if (!problem.observesY()) {
            return Survey.of(target, problem.temperature(), problem.evidence(), Detail.of(target.dimension()));
        }
        Potential auxiliary = requireNonNull(problem.auxiliary());
        return Survey.ofProduct(
                Survey.of(target, problem.temperature(), problem.evidence(), Detail.PLANE),
                Survey.ofAuxiliary(problem, auxiliary, Detail.PLANE),
                jointEnergy(target, auxiliary));
    }

    private static double[] measure(Problem problem, double[] points) {
        State state = problem.observesY() ? splitIntoXAndY(points) : new State(points, new double[0]);
        double[] values = new double[state.x().length / problem.target().dimension()];
        problem.observable().measure(state, values);
        return values;
    }

    private static State splitIntoXAndY(double[] points) {
        return new State(
                Arrays.copyOf(points, points.length / 2), Arrays.copyOfRange(points, points.length / 2, points.length));
    }

    /** H_x(x) + H_y(y), as one potential in two coordinates. */
    private static Potential jointEnergy(Potential first, Potential second) {
        return new Potential() {
            @Override
            public int dimension() {
                return 2;
            }

            @Override
            public void energy(double[] points, double[] energy) {
                State z = splitIntoXAndY(points);
                first.energy(z.x(), energy);
                Kernels.ARITHMETIC.addScaled(energy, 1, PointLists.energies(second, z.y()), energy);
            }

            @Override
            public void gradient(double[] points, double[] gradient) {
                throw new UnsupportedOperationException("quadrature needs energies only");
            }
        };
    }
}
