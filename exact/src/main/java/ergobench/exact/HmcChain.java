package ergobench.exact;

import ergobench.core.api.Estimate;
import ergobench.exact.hmc.HmcMatrix;
import ergobench.exact.math.Vectors;
import ergobench.exact.survey.Detail;
import ergobench.exact.survey.Mesh;
import ergobench.exact.survey.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Times and curves of HMC with leapfrog and a Metropolis test, for a target in one variable. They are those of the chain
 * itself, at its own step, so they hold for any dt. Each is computed on ever finer grids until two agree, and their
 * difference is its error. Each method throws {@link NoExactAnswer} rather than give a doubtful number.
 *
 * @param steps of one trajectory
 */
public record HmcChain(double mass, double dt, long steps) {
    private static final int[] GRID_SIZES = {96, 192, 384, 768};

    /** Relative to τ_int, or to the observable's standard deviation. */
    private static final double GOAL = 3e-5;

    /** The most leapfrog steps for one grid, and the most products for one curve. */
    private static final double MOST_WORK = 2e9;

    private record OnOneGrid(List<Double> values, double scale) {}

    /** In simulated time: Δ (½ + Σρ) for samples Δ apart. Samples within one waiting time are equal, so a smaller Δ changes nothing. */
    public Estimate tauInt(Problem problem, double sampleEvery) {
        long stepsPerSample = Math.round(sampleEvery / dt);
        if (stepsPerSample % steps != 0 && steps % stepsPerSample != 0) {
            throw new NoExactAnswer("neither of sample-every and waiting-time is a multiple of the other");
        }
        long thinning = Math.max(1, stepsPerSample / steps);
        double spacing = dt * (double) (steps * thinning);
        return converge(problem, 0, matrix -> {
                    double tau = spacing * (matrix.sumOfAutocorrelations(thinning) - 0.5);
                    return new OnOneGrid(List.of(tau), Math.max(Math.abs(tau), spacing / 2));
                })
                .get(0);
    }

    /** The observable's mean in each window, when all replicas start at one point. A transition happens at the end of its waiting time. */
    public List<Estimate> relaxation(Problem problem, Windows windows, double startX) {
        long stepsPerSample = Math.round(windows.sampleEvery() / dt);
        long transitions = windows.count() * windows.samplesPerWindow() * stepsPerSample / steps;
        return converge(problem, transitions, matrix -> {
            double[] means = matrix.meansAfterEachTransition(startX, (int) transitions);
            List<Double> curve = new ArrayList<>();
            for (int window = 0; window < windows.count(); window++) {
                double sum = 0;
                for (long k = 1; k <= windows.samplesPerWindow(); k++) {
                    long sample = window * windows.samplesPerWindow() + k;
                    sum += means[(int) (sample * stepsPerSample / steps)];
                }
                curve.add(sum / (double) windows.samplesPerWindow());
            }
            return new OnOneGrid(curve, matrix.deviation());
        });
    }

    private List<Estimate> converge(Problem problem, long transitions, Function<HmcMatrix, OnOneGrid> solve) {
        Problem.requireOneVariable(problem.target());
        double trueMean = Quadrature.average(problem).value();
        double trueLogWeight =
                new Mesh(Survey.of(problem.target(), problem.temperature(), problem.evidence(), Detail.LINE)).logWeight;
        Optional<OnOneGrid> last = Optional.empty();
        double error = Double.POSITIVE_INFINITY;
        for (int size : GRID_SIZES) {
            double scale = last.map(OnOneGrid::scale).orElse(0.0);
            if (error <= GOAL * scale || (double) size * size * (double) Math.max(steps, transitions) > MOST_WORK) {
                break;
            }
            HmcMatrix matrix = new HmcMatrix(problem, this, size);
            // A grid that misses a narrow well would agree with the next one, and be wrong.
            if (matrix.seesTheDensity(trueLogWeight, trueMean)) {
                OnOneGrid attempt = solve.apply(matrix);
                error = last.map(earlier -> Vectors.largestGap(earlier.values, attempt.values))
                        .orElse(Double.POSITIVE_INFINITY);
                last = Optional.of(attempt);
            }
        }
        if (last.isEmpty() || !(error <= Problem.ACCEPTED_ERROR * last.get().scale)) {
            throw new NoExactAnswer("the transition matrix of HMC has not converged on any affordable grid");
        }
        double reached = error;
        return last.get().values.stream()
                .map(value -> new Estimate(value, reached))
                .toList();
    }
}
