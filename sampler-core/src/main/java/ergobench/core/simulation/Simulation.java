package ergobench.core.simulation;

import ergobench.core.api.Noise;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.kernel.Kernels;
import java.util.concurrent.CancellationException;

/** One block of replicas under one sampler. It keeps the clock, and counts what the sampler costs. */
public final class Simulation implements Setting {
    /** A coordinate this many times larger than its start and its thermal scale has diverged. */
    private static final double RUNAWAY = 1e12;

    private final CountedPotential potential;
    private final Conditions conditions;
    private final Noise noise;
    private final int replicas;
    private final State state;
    private final Sampler.Transition transition;
    private final long stepsPerTransition;
    private final double limit;
    private long steps;
    private long transitions;
    private long rejections;

    /** Lanes past {@code replicas} are padding: they move like the others, and are never observed. */
    public Simulation(Sampler sampler, Potential potential, Conditions conditions, int replicas, Noise noise) {
        this.potential = new CountedPotential(potential);
        this.conditions = conditions;
        this.noise = noise;
        this.replicas = replicas;
        state = conditions.start().state(potential.dimension(), lanes(), sampler.hasAuxiliary(), noise);
        limit = RUNAWAY
                * Math.max(
                        Math.sqrt(1 + conditions.temperature()),
                        conditions.start().size());
        stepsPerTransition = sampler.stepsPerTransition(conditions.dt());
        if (stepsPerTransition < 1) {
            throw new IllegalArgumentException("a transition must take at least one step");
        }
        transition = sampler.bind(this, state);
    }

    /** Advances the clock. A transition of several steps happens once all of them have passed. */
    public void advance(long moreSteps) {
        steps += moreSteps;
        for (long due = steps / stepsPerTransition; transitions < due; transitions++) {
            transition.advance();
        }
    }

    /** Whether this replica has left the finite numbers, or is plainly on its way. */
    public boolean hasDiverged(int lane) {
        return exceedsLimit(state.x(), lane) || exceedsLimit(state.y(), lane);
    }

    /** Whether any lane has, padding included: quicker than asking for each. */
    boolean mayHaveDiverged() {
        return !Kernels.ARITHMETIC.allBelow(state.x(), limit) || !Kernels.ARITHMETIC.allBelow(state.y(), limit);
    }

    private boolean exceedsLimit(double[] values, int lane) {
        for (int i = lane; i < values.length; i += lanes()) {
            if (!(Math.abs(values[i]) < limit)) {
                return true;
            }
        }
        return false;
    }

    public State state() {
        return state;
    }

    public int replicas() {
        return replicas;
    }

    public long steps() {
        return steps;
    }

    /** Summed over the replicas. */
    public Cost cost() {
        return new Cost(
                potential.gradientCalls * replicas,
                potential.energyCalls * replicas,
                transitions * replicas,
                rejections);
    }

    @Override
    public Potential potential() {
        return potential;
    }

    @Override
    public double temperature() {
        return conditions.temperature();
    }

    @Override
    public double dt() {
        return conditions.dt();
    }

    @Override
    public int lanes() {
        return Kernels.lanesFor(replicas);
    }

    @Override
    public Noise noise() {
        return noise;
    }

    @Override
    public void countRejection(int lane) {
        if (lane < replicas) {
            rejections++;
        }
    }

    private static final class CountedPotential implements Potential {
        private final Potential potential;
        private long gradientCalls;
        private long energyCalls;

        CountedPotential(Potential potential) {
            this.potential = potential;
        }

        @Override
        public int dimension() {
            return potential.dimension();
        }

        @Override
        public void energy(double[] x, double[] energy) {
            energyCalls++;
            stopIfInterrupted();
            potential.energy(x, energy);
        }

        @Override
        public void gradient(double[] x, double[] gradient) {
            gradientCalls++;
            stopIfInterrupted();
            potential.gradient(x, gradient);
        }

        /** The only way out of a plug-in that iterates for ever. */
        private void stopIfInterrupted() {
            if (((gradientCalls + energyCalls) & 0xFFF) == 0
                    && Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
        }
    }
}
