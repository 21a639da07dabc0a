package ergobench.experiments.conformance;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Potential;
import ergobench.core.api.State;
import ergobench.core.formula.Formula;
import ergobench.core.integrator.Omelyan;
import ergobench.core.kernel.Kernels;
import ergobench.core.potential.DoubleWell;
import ergobench.core.potential.Harmonic;
import ergobench.core.simulation.Block;
import ergobench.experiments.standings.Flow;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.tuning.RationedPotential;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What HMC needs of a Hamiltonian scheme, measured to t = 1 from Gaussian starting points, with no Metropolis step. */
final class FlowErrors {
    private static final int POINTS = 256;

    /** Not 1, so that a scheme that forgets the mass is caught. */
    private static final double MASS = 1.5;

    private static final double NUDGE = 1e-5;

    /** The limit on hω is looked for in steps of the first, up to the second. */
    private static final double SCAN = 0.01;

    private static final double LARGEST_SCANNED = 64;

    private final Supplier<HamiltonianIntegrator> integrator;
    private final State start = new State(new double[POINTS], new double[POINTS]);

    FlowErrors(Supplier<HamiltonianIntegrator> integrator, long seed) {
        this.integrator = integrator;
        new Block(0, POINTS).noise(seed, "flow").kick(start, 0.7);
    }

    Flow measure() {
        Potential well = new DoubleWell(1);
        State back = flipped(flow(integrator.get(), well, flipped(flow(integrator.get(), well, start, 8)), 8));
        return new Flow(
                integrator.get().order(),
                distance(back, start),
                areaError(well),
                errors(well),
                errors(new Formula("x^2 + sin(2*x)").potential(1)),
                stabilityLimit());
    }

    private List<Flow.FlowError> errors(Potential potential) {
        State truth = flow(new Omelyan(), potential, start, 1 << 15);
        double[] before = energies(potential, start);
        List<Flow.FlowError> errors = new ArrayList<>();
        for (int level = 3; level <= 7; level++) {
            State end = flow(integrator.get(), potential, start, 1 << level);
            double[] after = energies(potential, end);
            errors.add(
                    new Flow.FlowError(Math.scalb(1.0, -level), size(i -> after[i] - before[i]), distance(end, truth)));
        }
        return errors;
    }

    /** The first hω at which an oscillator is unstable, by a scan and then by halving. */
    private double stabilityLimit() {
        for (int i = 1; i * SCAN <= LARGEST_SCANNED; i++) {
            if (!isStable(i * SCAN)) {
                double stable = (i - 1) * SCAN;
                for (double gap = SCAN / 2; gap > 1e-6; gap /= 2) {
                    stable += isStable(stable + gap) ? gap : 0;
                }
                return Numbers.round(stable, 4);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** One step is a linear map of x and p. It is stable if no eigenvalue lies outside the unit circle, but for rounding. */
    private boolean isStable(double h) {
        double[] x = new double[Kernels.LANE_MULTIPLE];
        double[] p = new double[x.length];
        x[0] = 1;
        p[1] = 1;
        try {
            integrator
                    .get()
                    .bind(new RationedPotential(new Harmonic(1, 1), RationedPotential.MOST_CALLS_PER_STEP), 1, h)
                    .advance(x, p, x.clone());
        } catch (RuntimeException failsAtThisStep) {
            return false;
        }
        double determinant = x[0] * p[1] - x[1] * p[0];
        return determinant <= 1 + 1e-9 && Math.abs(x[0] + p[1]) <= 1 + determinant + 1e-9;
    }

    /** How far the Jacobian's determinant is from 1, by central differences. */
    private double areaError(Potential potential) {
        State right = flow(integrator.get(), potential, moved(start, NUDGE, 0), 8);
        State left = flow(integrator.get(), potential, moved(start, -NUDGE, 0), 8);
        State up = flow(integrator.get(), potential, moved(start, 0, NUDGE), 8);
        State down = flow(integrator.get(), potential, moved(start, 0, -NUDGE), 8);
        return size(i -> {
            double area = (right.x()[i] - left.x()[i]) * (up.y()[i] - down.y()[i])
                    - (right.y()[i] - left.y()[i]) * (up.x()[i] - down.x()[i]);
            return area / (4 * NUDGE * NUDGE) - 1;
        });
    }

    private static State flow(HamiltonianIntegrator integrator, Potential potential, State start, int steps) {
        State z = moved(start, 0, 0);
        double[] gradient = new double[POINTS];
        potential.gradient(z.x(), gradient);
        HamiltonianIntegrator.Step step = integrator.bind(
                new RationedPotential(potential, RationedPotential.MOST_CALLS_PER_STEP * steps), MASS, 1.0 / steps);
        for (int i = 0; i < steps; i++) {
            step.advance(z.x(), z.y(), gradient);
        }
        return z;
    }

    private static State moved(State z, double dx, double dp) {
        return new State(
                Arrays.stream(z.x()).map(x -> x + dx).toArray(),
                Arrays.stream(z.y()).map(p -> p + dp).toArray());
    }

    private static State flipped(State z) {
        return new State(z.x(), Arrays.stream(z.y()).map(p -> -p).toArray());
    }

    private static double[] energies(Potential potential, State z) {
        double[] energies = new double[POINTS];
        potential.energy(z.x(), energies);
        Arrays.setAll(energies, i -> energies[i] + z.y()[i] * z.y()[i] / (2 * MASS));
        return energies;
    }

    private static double distance(State a, State b) {
        return size(i -> StrictMath.hypot(a.x()[i] - b.x()[i], a.y()[i] - b.y()[i]));
    }

    private static double size(IntToDoubleFunction value) {
        return Math.sqrt(IntStream.range(0, POINTS)
                        .mapToDouble(value)
                        .map(each -> each * each)
                        .reduce(0, Double::sum)
                / POINTS);
    }
}
