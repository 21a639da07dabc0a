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
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One block of replicas under one sampler. It keeps the clock, and counts what the sampler costs. */
public final class Simulation implements Setting {
    private final CountedPotential potential;
    private final CountedPotential uncounted;
    private final long[] ownGradientCalls;
    private final long[] ownEnergyCalls;
    private final StatisticSums statistics;
    private final Conditions conditions;
    private final Noise noise;
    private final int replicas;
    private final State state;
    private final Sampler.Transition transition;
    private final long stepsPerTransition;
    private final DivergenceWatch watch;
    private final boolean adaptsItsStep;
    private final Scales scales;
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
        // Its counts are not charged. They serve an audit, and let it too be interrupted.
        uncounted = new CountedPotential(potential);
        ownGradientCalls = new long[lanes()];
        ownEnergyCalls = new long[lanes()];
        statistics = new StatisticSums(lanes());
        state = conditions.start().state(potential.dimension(), lanes(), sampler.hasAuxiliary(), noise);
        watch = new DivergenceWatch(sampler, potential, conditions, state, replicas);
        adaptsItsStep = sampler.adaptsItsStep();
        scales = sampler instanceof Rescaled rescaled ? rescaled.scales() : Scales.NONE;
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

    /** For the end of a run: the lanes of the replicas that have diverged. */
    public Set<Integer> divergedLanes() {
        watch.lookClosely();
        return IntStream.range(0, replicas).filter(watch::hasDiverged).boxed().collect(Collectors.toSet());
    }

    DivergenceWatch watch() {
        return watch;
    }

    /** About how far the noise moves x in one step. Empty where {@code dt} is only a first guess. */
    OptionalDouble thermalStep() {
        return adaptsItsStep
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(dt(), Math.sqrt(dt()))
                        * Math.sqrt(temperature() / scales.ofEnergy())
                        * Collections.min(scales.ofCoordinates()));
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
                potential.gradientPoints() * replicas / lanes()
                        + Arrays.stream(ownGradientCalls, 0, replicas).sum(),
                potential.energyPoints() * replicas / lanes()
                        + Arrays.stream(ownEnergyCalls, 0, replicas).sum(),
                transitions * replicas,
                rejections);
    }

    public boolean countsItsOwnCalls() {
        return uncounted.gradientPoints() + uncounted.energyPoints() > 0;
    }

    /** With every point at which the target was asked as a call, whether or not the sampler was charged for it. */
    public Cost pointsAskedAbout() {
        return new Cost(
                potential.gradientPoints() + uncounted.gradientPoints(),
                potential.energyPoints() + uncounted.energyPoints(),
                transitions * replicas,
                rejections);
    }

    /** What the replica in this lane has been charged so far, by {@link Cost#calls}. */
    public long callsOf(int lane) {
        return Cost.calls(
                potential.gradientPoints() / lanes() + ownGradientCalls[lane],
                potential.energyPoints() / lanes() + ownEnergyCalls[lane]);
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
