package ergobench.exact;

import ergobench.core.api.Estimate;
import ergobench.exact.math.Vectors;
import ergobench.exact.spectral.BasisCheck;
import ergobench.exact.spectral.Evolution;
import ergobench.exact.spectral.Generator;
import ergobench.exact.survey.Detail;
import ergobench.exact.survey.Survey;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Times and curves for a target in one variable, from its {@link Generator}. An answer is computed in ever larger bases
 * until two agree, and their difference is its error, unless a {@link BasisCheck} shows a larger one. Each method throws
 * {@link NoExactAnswer} rather than give a doubtful number.
 */
public final class Spectral {
    private static final int[] BASIS_SIZES = {20, 28, 40, 54, 70, 90, 116};

    /** Relative to τ_int, or to the observable's standard deviation: what is aimed at. */
    private static final double GOAL_FOR_TAU = 2e-6;

    private static final double GOAL_FOR_CURVES = 3e-5;

    /** A mismatch below this may be the check's own error. */
    private static final double PRECISION_OF_CHECKS = 1e-5;

    private final Problem problem;
    private final BasisCheck ofX;
    private final Optional<BasisCheck> ofY;

    private Spectral(Problem problem) {
        Problem.requireOneVariable(problem.target());
        this.problem = problem;
        Survey survey = Survey.of(problem.target(), problem.temperature(), problem.evidence(), Detail.LINE);
        ofX = problem.observesY() ? new BasisCheck(survey) : new BasisCheck(survey, problem.observable());
        ofY = problem.relevantAuxiliary()
                .map(auxiliary -> new BasisCheck(Survey.ofAuxiliary(problem, auxiliary, Detail.LINE)));
        if (problem.observesY()) {
            Quadrature.requireAVariance(problem);
        }
    }

    public static Estimate tauInt(Problem problem) {
        Spectral spectral = new Spectral(problem);
        Solution solution = spectral.converge(GOAL_FOR_TAU, (generator, size) -> {
            double tau = generator.tauInt();
            return new InOneBasis(generator, List.of(tau), Math.abs(tau));
        });
        int size = solution.best.generator.basisX.size();
        double ofWeight = spectral.mismatchOfWeight(solution);
        double ofTime = spectral.ofX.mismatchOfTime(size);
        spectral.ofY.ifPresent(check -> check.mismatchOfTime(size));
        // With a coupling, the gradient dynamics is another one, whose small errors say nothing about this answer's.
        boolean isTheSameDynamics = spectral.ofY.isEmpty();
        return solution.estimates(isTheSameDynamics ? ofTime : ofWeight).get(0);
    }

    /** The observable's mean in each window, when all replicas start at one point. */
    public static List<Estimate> relaxation(Problem problem, Windows windows, double startX, double startY) {
        Spectral spectral = new Spectral(problem);
        Solution solution = spectral.converge(GOAL_FOR_CURVES, (generator, size) -> {
            double[] curve = new Evolution(generator, 2 * size).relaxation(windows, startX, startY);
            return InOneBasis.of(generator, curve, generator.deviation());
        });
        Generator generator = solution.best.generator;
        double mismatch = spectral.mismatchOfWeight(solution);
        spectral.ofX.requireTrustedStart(generator.basisX, startX);
        spectral.ofY.ifPresent(check -> check.requireTrustedStart(generator.requireBasisY(), startY));
        return solution.estimates(mismatch);
    }

    /** ρ at each lag. Lags of one span must stand together, in rising order. */
    public static List<Estimate> autocorrelation(Problem problem, List<Lag> lags, double sampleEvery) {
        Spectral spectral = new Spectral(problem);
        Solution solution = spectral.converge(GOAL_FOR_CURVES, (generator, size) -> {
            double[] rho = new Evolution(generator, 2 * size).autocorrelation(lags, sampleEvery);
            return InOneBasis.of(generator, rho, 1);
        });
        return solution.estimates(Math.max(
                spectral.mismatchOfWeight(solution), spectral.ofX.mismatchOfVariance(solution.best.generator.basisX)));
    }

    /** The answer in one basis, and the size against which its error is judged. */
    private record InOneBasis(Generator generator, List<Double> values, double scale) {
        static InOneBasis of(Generator generator, double[] values, double scale) {
            return new InOneBasis(generator, Arrays.stream(values).boxed().toList(), scale);
        }
    }

    /** An attempt, and its distance to the one before. */
    private record Solution(InOneBasis best, double error) {
        boolean isWithin(double relativeError) {
            return error <= relativeError * best.scale;
        }

        List<Estimate> estimates(double mismatch) {
            boolean errorCoversIt = mismatch * best.scale <= 2 * error + PRECISION_OF_CHECKS * best.scale;
            double claimed = errorCoversIt ? error : mismatch * best.scale;
            return best.values.stream()
                    .map(value -> new Estimate(value, claimed))
                    .toList();
        }
    }

    private double mismatchOfWeight(Solution solution) {
        Generator generator = solution.best.generator;
        return Math.max(
                ofX.mismatchOfWeight(generator.basisX),
                ofY.map(check -> check.mismatchOfWeight(generator.requireBasisY()))
                        .orElse(0.0));
    }

    private Solution converge(double goal, BiFunction<Generator, Integer, InOneBasis> solve) {
        Solution closest = null;
        InOneBasis previous = null;
        NoExactAnswer obstacle = null;
        for (int i = 0; i < BASIS_SIZES.length && (closest == null || !closest.isWithin(goal)); i++) {
            try {
                InOneBasis attempt = solve.apply(new Generator(problem, BASIS_SIZES[i]), BASIS_SIZES[i]);
                double toBeat = closest == null ? Double.POSITIVE_INFINITY : closest.error;
                double gap = previous == null
                        ? Double.POSITIVE_INFINITY
                        : Vectors.largestGap(attempt.values, previous.values);
                if (gap < toBeat) {
                    closest = new Solution(attempt, gap);
                }
                previous = attempt;
            } catch (NoExactAnswer e) {
                obstacle = e;
            }
        }
        if (closest == null || !closest.isWithin(Problem.ACCEPTED_ERROR)) {
            throw new NoExactAnswer("the spectral solution has not converged"
                    + (obstacle == null ? "" : " (" + obstacle.getMessage() + ")"));
        }
        return closest;
    }
}
