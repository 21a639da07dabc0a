package ergobench.exact;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Potential;
import ergobench.core.integrator.Leapfrog;
import ergobench.core.kernel.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Motion without noise or friction, which the hybrid dynamics approaches as γ grows. */
public final class HamiltonianPath {
    private static final int STEPS_PER_INTERVAL = 1000;

    private HamiltonianPath() {}

    /** x after each of {@code count} intervals, from rest, for a potential in one variable. */
    public static List<Double> positions(Potential potential, double mass, double startX, double interval, int count) {
        Problem.requireOneVariable(potential);
        double[] position = new double[Kernels.LANE_MULTIPLE];
        double[] momentum = new double[position.length];
        double[] gradient = new double[position.length];
        Arrays.fill(position, startX);
        potential.gradient(position, gradient);
        HamiltonianIntegrator.Step step = new Leapfrog().bind(potential, mass, interval / STEPS_PER_INTERVAL);
        List<Double> positions = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < STEPS_PER_INTERVAL; k++) {
                step.advance(position, momentum, gradient);
            }
            positions.add(position[0]);
        }
        return List.copyOf(positions);
    }
}
