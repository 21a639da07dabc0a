package ergobench.experiments.compare;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Potential;
import ergobench.core.api.State;
import ergobench.core.integrator.Omelyan;
import ergobench.core.potential.DoubleWell;
import ergobench.core.simulation.Block;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What HMC needs of a Hamiltonian scheme, measured to t = 1 in the double well from Gaussian starting points. */
final class FlowErrors {
    private static final int POINTS = 256;
    private static final Potential WELL = new DoubleWell(1);

    /** Not 1, so that a scheme that forgets the mass is caught. */
    private static final double MASS = 1.5;

    private static final double NUDGE = 1e-5;

    private FlowErrors() {}

    static Comparison.Flow measure(HamiltonianIntegrator integrator, long seed) {
        State start = new State(new double[POINTS], new double[POINTS]);
        new Block(0, POINTS).noise(seed, "flow").kick(start, 0.7);
        State truth = flow(new Omelyan(), start, 1 << 15);
        List<Comparison.FlowError> errors = IntStream.rangeClosed(3, 7)
                .mapToObj(level -> {
                    State end = flow(integrator, start, 1 << level);
                    return new Comparison.FlowError(
                            Math.scalb(1.0, -level),
                            size(i -> energy(end, i) - energy(start, i)),
                            distance(end, truth));
                })
                .toList();
        State back = flipped(flow(integrator, flipped(flow(integrator, start, 8)), 8));
        return new Comparison.Flow(integrator.order(), distance(back, start), areaError(integrator, start), errors);
    }

    /** How far the Jacobian's determinant is from 1, by central differences. */
    private static double areaError(HamiltonianIntegrator integrator, State start) {
        State right = flow(integrator, moved(start, NUDGE, 0), 8);
        State left = flow(integrator, moved(start, -NUDGE, 0), 8);
        State up = flow(integrator, moved(start, 0, NUDGE), 8);
        State down = flow(integrator, moved(start, 0, -NUDGE), 8);
        return size(i -> ((right.x()[i] - left.x()[i]) * (up.y()[i] - down.y()[i])
                                - (right.y()[i] - left.y()[i]) * (up.x()[i] - down.x()[i]))
                        / (4 * NUDGE * NUDGE)
                - 1);
    }

    private static State flow(HamiltonianIntegrator integrator, State start, int steps) {
        State z = moved(start, 0, 0);
        double[] gradient = new double[POINTS];
        WELL.gradient(z.x(), gradient);
        HamiltonianIntegrator.Step step = integrator.bind(WELL, MASS, 1.0 / steps);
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

    private static double energy(State z, int i) {
        double square = z.x()[i] * z.x()[i];
        return square * (square / 4 - 0.5) + z.y()[i] * z.y()[i] / (2 * MASS);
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
