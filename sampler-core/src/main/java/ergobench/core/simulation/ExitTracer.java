package ergobench.core.simulation;

import ergobench.core.api.Potential;
import ergobench.core.kernel.Kernels;
import java.util.Optional;

/**
 * Finds where a block that diverged left the target's domain, if it did. By the time that it is noticed, the replica may be far away or
 * not a number. But a block is a pure function, so it is run again on this potential, which tests every point that it is given.
 */
public final class ExitTracer implements Potential {
    private final Potential target;
    private final double[] start;
    private final int lanes;
    private final EnergyProbe probe;
    private final double runaway;

    /** By lane. An energy that has run away goes on to overflow, which must not be taken for the domain's end. */
    private final boolean[] ranAway;

    private Optional<Divergence.Exit> exit = Optional.empty();

    public ExitTracer(Potential target, Conditions conditions, Block block) {
        this.target = target;
        lanes = Kernels.lanesFor(block.replicas());
        start = Start.block(conditions.start().x(), target.dimension(), lanes);
        probe = new EnergyProbe(target, start);
        runaway = DivergenceWatch.RUNAWAY * Math.max(conditions.temperature(), Math.abs(probe.energy(0)));
        ranAway = new boolean[block.replicas()];
    }

    /** {@code again} is the block at its start, on this potential. */
    public Optional<Divergence.Exit> trace(Simulation again, long steps) {
        while (exit.isEmpty() && again.steps() < steps) {
            again.advance(1);
            test(again.state().x());
        }
        return exit;
    }

    @Override
    public int dimension() {
        return target.dimension();
    }

    @Override
    public void energy(double[] x, double[] energy) {
        test(x);
        target.energy(x, energy);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        test(x);
        target.gradient(x, gradient);
    }

    @Override
    public void energyAndGradient(double[] x, double[] energy, double[] gradient) {
        test(x);
        target.energyAndGradient(x, energy, gradient);
    }

    private void test(double[] x) {
        if (exit.isPresent() || x.length != start.length) {
            return;
        }
        probe.read(x);
        for (int lane = 0; lane < ranAway.length && exit.isEmpty(); lane++) {
            if (probe.isOutsideTheDomain(lane) && !ranAway[lane] && probe.isFinite(x, lane)) {
                int row = rowToBlame(x, lane);
                exit = Optional.of(new Divergence.Exit(row, x[row * lanes + lane]));
            }
            ranAway[lane] |= Math.abs(probe.energy(lane)) > runaway;
        }
    }

    /** The start is inside the domain, and x is not. Bisection finds the coordinate with which a mixture of the two passes out. */
    private int rowToBlame(double[] x, int lane) {
        int rowsInside = 0;
        int rowsOutside = dimension();
        while (rowsOutside - rowsInside > 1) {
            int rows = (rowsInside + rowsOutside) / 2;
            double[] mixture = start.clone();
            System.arraycopy(x, 0, mixture, 0, rows * lanes);
            probe.read(mixture);
            if (probe.isOutsideTheDomain(lane)) {
                rowsOutside = rows;
            } else {
                rowsInside = rows;
            }
        }
        return rowsInside;
    }
}
