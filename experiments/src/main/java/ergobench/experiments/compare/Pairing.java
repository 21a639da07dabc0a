package ergobench.experiments.compare;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.kernel.Kernels;
import ergobench.core.model.Model;
import ergobench.core.potential.Observables;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Cost;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.comparison.Trial;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.run.BlockStore;
import ergobench.experiments.run.Job;
import ergobench.experiments.run.Pools;
import ergobench.experiments.run.Runner;
import ergobench.experiments.study.Accuracy;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.text.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One scheme on one target: makes its runs, which are ordinary blocks. */
final class Pairing {
    /** The work of one trial, by the guess of {@link Model#gradientNanos}, and the most calls that it is given however cheap they are. */
    private static final double TRIAL_NANOS = 0.16e9;

    private static final double MOST_CALLS = 2e6;
    private static final double FEWEST_CALLS = 4e4;

    private static final int PILOT_STEPS = 400;
    private static final int PILOT_SECONDS = 10;

    /** A pilot whose U has risen this many standard deviations above both its start and the truth is far off. */
    private static final double FAR_OFF = 5;

    /** As in Stan. */
    private static final int BURN_IN_TO_ADAPT = 1000;

    /** What a very short run shows: that the step is unusable, or else what a transition costs. */
    record Pilot(Optional<Trial.Outcome> flaw, double callsPerTransition) {
        static Pilot of(Trial.Outcome flaw) {
            return new Pilot(Optional.of(flaw), 1);
        }
    }

    /** A method at one setting. */
    record Run(PartSpec sampler, double dt) {}

    final ComparedScheme scheme;
    final ComparedTarget target;
    final Truth truth;
    final Model model;
    final boolean adaptsItsStep;

    private final ComparisonSetup setup;
    private final BlockStore store;
    private final Map<Run, Pilot> pilots = new HashMap<>();

    Pairing(ComparedScheme scheme, ComparedTarget target, Truth truth, ComparisonSetup setup, BlockStore store) {
        this.scheme = scheme;
        this.target = new ComparedTarget(target.name(), target.target(), new Start(truth.start(), List.of(0.0)));
        this.truth = truth;
        this.setup = setup;
        this.store = store;
        model = setup.catalog().model(target.target());
        adaptsItsStep = setup.catalog().sampler(untuned()).adaptsItsStep();
    }

    /** The gradient calls of one trial, over all its chains. They depend on the target alone. */
    static long callsPerTrial(Model model) {
        double nanos = 2 * model.gradientNanos() + 1.5 * model.coordinates().dimension();
        return (long) Numbers.round(Math.max(FEWEST_CALLS, Math.min(MOST_CALLS, TRIAL_NANOS / nanos)), 1);
    }

    double allowedBias() {
        return setup.rules().bias();
    }

    /** The rung of the largest step: far above the time that the slowest direction takes under any of the dynamics. A sampler that adapts its step has one rung, and starts from it. */
    int coarsestRung() {
        double slowest = Math.max(Math.max(1, truth.radius() / 4), 1 / truth.stiffness());
        return adaptsItsStep ? 0 : StepSearch.rungAbove(8 * slowest);
    }

    /** HMC's step is in units of the slowest period, and each of its trajectories would take too long below this one. */
    int finestRung() {
        double smallest = scheme.family() == Family.HMC ? 1e-4 : 1e-7 * Math.min(1, 1 / truth.stiffness());
        return adaptsItsStep ? 0 : StepSearch.rungAbove(smallest);
    }

    PartSpec untuned() {
        return scheme.untuned(truth.stiffness(), truth.radius(), setup.rules().gamma());
    }

    Run at(PartSpec sampler, int rung) {
        double dt = StepSearch.step(rung);
        return new Run(scheme.fittedTo(dt, sampler, setup.catalog()), dt);
    }

    Pilot pilot(Run run) {
        Pools.stopIfAsked();
        return pilots.computeIfAbsent(
                run, any -> guarded(PILOT_SECONDS, () -> fly(run)).orElse(Pilot.of(Trial.Outcome.FAILED)));
    }

    private Pilot fly(Run run) {
        Sampler sampler = setup.catalog().samplerOf(method("pilot", run, 1, null, null));
        long stride = sampler.stepsPerTransition(run.dt);
        long half = stride * Math.max(10, PILOT_STEPS / 2 / stride);
        Potential potential = model.potential();
        Block block = new Block(0, Kernels.LANE_MULTIPLE);
        Simulation simulation = new Simulation(
                sampler,
                new RationedPotential(potential, 2 * half * RationedPotential.MOST_CALLS_PER_STEP),
                new Conditions(target.target().temperature(), run.dt, target.start(), half),
                block.replicas(),
                block.noise(setup.rules().seed(), "pilot"));
        double atTheStart = lowestEnergy(simulation, potential);
        simulation.advance(half);
        Cost early = simulation.cost();
        simulation.advance(adaptsItsStep ? half / 4 : half);
        Cost late = simulation.cost().minus(early);
        if (!simulation.divergedLanes().isEmpty()) {
            return Pilot.of(Trial.Outcome.DIVERGED);
        }
        if ((double) late.rejections() > 0.9 * (double) late.transitions()) {
            return Pilot.of(Trial.Outcome.STUCK);
        }
        if (lowestEnergy(simulation, potential)
                > Math.max(atTheStart, truth.energy().mean().value())
                        + FAR_OFF * truth.energy().deviation()) {
            return Pilot.of(Trial.Outcome.FAR_OFF);
        }
        return new Pilot(Optional.empty(), Math.max(1, (double) late.calls() / (double) late.transitions()));
    }

    private static double lowestEnergy(Simulation simulation, Potential potential) {
        double[] energies = new double[simulation.lanes()];
        Observables.energy(potential).measure(simulation.state(), energies);
        return Arrays.stream(energies).min().orElseThrow();
    }

    /** The times of a run in which each chain makes about so many calls after a burn-in, which is this share as long. */
    record Times(double burnIn, double duration, double sampleEvery) {}

    Times times(Run run, double callsPerChain, double shareOfBurnIn) {
        double spacing = timeOfATransition(run);
        long samples = Math.max(16, Math.round(callsPerChain / pilot(run).callsPerTransition));
        long burnIn = adaptsItsStep ? BURN_IN_TO_ADAPT : Math.round(shareOfBurnIn * (double) samples);
        return new Times((double) burnIn * spacing, (double) samples * spacing, spacing);
    }

    /** Empty if the scheme throws or hangs. The runs of one {@code noise} share their random numbers. */
    Optional<BlockResult> evaluate(
            Run run, String noise, int replicas, @Nullable Equilibrium equilibrium, @Nullable Accuracy accuracy) {
        Method method = method(noise, run, replicas, equilibrium, accuracy);
        Job job = Job.of(method, method.phases().get(0), setup.rules().seed(), setup.catalog());
        int seconds = Patience.SECONDS
                + (int) Math.min(1e6, 100e-9 * job.nanosPerReplicaStep() * replicas * (double) job.steps());
        return guarded(seconds, () -> Runner.inTurn(job, setup.evaluator(), store));
    }

    private double timeOfATransition(Run run) {
        return Numbers.round(
                run.dt * (double) setup.catalog().sampler(run.sampler).stepsPerTransition(run.dt), 14);
    }

    private Method method(
            String noise, Run run, int replicas, @Nullable Equilibrium equilibrium, @Nullable Accuracy accuracy) {
        Method alone = target.method(scheme.name() + " " + noise, run.sampler, run.dt, replicas, equilibrium, accuracy);
        return scheme.exchangeFor(timeOfATransition(run)).map(alone::with).orElse(alone);
    }

    private <T> Optional<T> guarded(int seconds, Supplier<T> work) {
        return scheme.isPlugIn(setup.catalog()) ? Patience.attempt(seconds, work) : Optional.of(work.get());
    }
}
