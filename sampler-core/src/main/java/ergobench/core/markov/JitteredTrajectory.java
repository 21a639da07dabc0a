package ergobench.core.markov;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Setting;
import ergobench.core.potential.CountedPotential;

/**
 * A Hamiltonian trajectory whose length is drawn anew each time, so that it cannot resonate with the target. Of n steps
 * on average, each replica takes
 *
 * <pre>
 *   n − j, …, n + j  with equal chance,    j = jitter × n, rounded, and at most n − 1
 * </pre>
 *
 * The lanes run on together until the longest is done. Each keeps, and is charged for, its own steps only.
 */
final class JitteredTrajectory implements HamiltonianIntegrator.Step {
    private final Setting setting;
    private final CountedPotential potential;
    private final HamiltonianIntegrator.Step step;
    private final long fewestSteps;
    private final long choices;
    private final double[] uniform;
    private final long[] steps;
    private final double[] x;
    private final double[] p;
    private final double[] slope;

    JitteredTrajectory(Setting setting, HamiltonianIntegrator integrator, double mass, long meanSteps, double jitter) {
        this.setting = setting;
        potential = new CountedPotential(setting.uncountedPotential());
        step = integrator.bind(potential, mass, setting.dt());
        long spread = Hmc.spreadOfSteps(meanSteps, jitter);
        fewestSteps = meanSteps - spread;
        choices = 2 * spread + 1;
        uniform = new double[setting.lanes()];
        steps = new long[setting.lanes()];
        x = new double[setting.lanes() * potential.dimension()];
        p = new double[x.length];
        slope = new double[x.length];
    }

    @Override
    public void advance(double[] position, double[] momentum, double[] gradient) {
        long longest = drawLengths();
        System.arraycopy(position, 0, x, 0, x.length);
        System.arraycopy(momentum, 0, p, 0, p.length);
        System.arraycopy(gradient, 0, slope, 0, slope.length);
        long gradientsBefore = potential.gradientPoints();
        long energiesBefore = potential.energyPoints();
        for (long taken = 1; taken <= longest; taken++) {
            step.advance(x, p, slope);
            for (int lane = 0; taken >= fewestSteps && lane < steps.length; lane++) {
                if (steps[lane] == taken) {
                    endLane(lane, position, momentum, gradient);
                    setting.countCalls(
                            lane,
                            (potential.gradientPoints() - gradientsBefore) / steps.length,
                            (potential.energyPoints() - energiesBefore) / steps.length);
                }
            }
        }
    }

    /** Returns the longest. */
    private long drawLengths() {
        setting.noise().uniform(uniform);
        long longest = 0;
        for (int lane = 0; lane < steps.length; lane++) {
            steps[lane] = fewestSteps + (long) Math.ceil(uniform[lane] * (double) choices) - 1;
            longest = Math.max(longest, steps[lane]);
        }
        return longest;
    }

    private void endLane(int lane, double[] position, double[] momentum, double[] gradient) {
        for (int i = lane; i < x.length; i += steps.length) {
            position[i] = x[i];
            momentum[i] = p[i];
            gradient[i] = slope[i];
        }
    }
}
