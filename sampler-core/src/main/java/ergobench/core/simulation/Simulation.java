package ergobench.core.simulation;

import ergobench.core.api.Noise;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.api.Statistic;
import ergobench.core.kernel.Kernels;
import ergobench.core.potential.CountedPotential;
import java.util.Arrays;
import java.util.List;

/** One block of replicas under one sampler. It keeps the clock, and counts what the sampler costs. */
public final class Simulation implements Setting {
    /** A coordinate this many times larger than its start and its thermal scale has diverged. */
    private static final double RUNAWAY = 1e12;

    private final CountedPotential potential;
    private final Potential uncounted;
    private final long[] ownGradientCalls;
    private final long[] ownEnergyCalls;
    private final StatisticSums statistics;
    private final Conditions conditions;
    private final Noise noise;
    private final int replicas;
    private final State state;
    private final Sampler.Transition transition;
    private final long stepsPerTransition;
    private final double limit;
    private Cost costOfTheBurnIn = Cost.NONE;
    private long steps;
    private long transitions;
    private long rejections;

    /** Lanes past {@code replicas} are padding: they move like the others, and are never observed. */
    public Simulation(Sampler sampler, Potential potential, Conditions conditions, int replicas, Noise noise) {
        this.potential = new CountedPotential(potential);
        this.conditions = conditions;
        this.noise = noise;
        this.replicas = replicas;
        // Counted only so that it too can be interrupted.
        uncounted = new CountedPotential(potential);
        ownGradientCalls = new long[lanes()];
        ownEnergyCalls = new long[lanes()];
        statistics = new StatisticSums(lanes());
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
                potential.gradientCalls() * replicas
                        + Arrays.stream(ownGradientCalls, 0, replicas).sum(),
                potential.energyCalls() * replicas
                        + Arrays.stream(ownEnergyCalls, 0, replicas).sum(),
                transitions * replicas,
                rejections);
    }

    /** What the replica in this lane has been charged so far, by {@link Cost#calls}. */
    long callsOf(int lane) {
        return Cost.calls(
                potential.gradientCalls() + ownGradientCalls[lane], potential.energyCalls() + ownEnergyCalls[lane]);
    }

    /** The sampler's statistics count from here on. */
    void endBurnIn() {
        statistics.clear();
        costOfTheBurnIn = cost();
    }

    Cost costAfterTheBurnIn() {
        return cost().minus(costOfTheBurnIn);
    }

    List<SamplerStatistic> statistics() {
        return statistics.finish(replicas);
    }

    @Override
    public Statistic statistic(String name) {
        return statistics.named(name);
    }

    @Override
    public long burnInSteps() {
        return conditions.burnInSteps();
    }

    @Override
    public Potential uncountedPotential() {
        return uncounted;
    }

    @Override
    public void countCalls(int lane, long gradientCalls, long energyCalls) {
        if (gradientCalls < 0 || energyCalls < 0) {
            throw new IllegalArgumentException("a number of calls cannot be negative");
        }
        ownGradientCalls[lane] += gradientCalls;
        ownEnergyCalls[lane] += energyCalls;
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
}
