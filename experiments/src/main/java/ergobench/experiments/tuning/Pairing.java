package ergobench.experiments.tuning;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.kernel.Kernels;
import ergobench.core.model.Model;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.CountedPotential;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Cost;
import ergobench.core.simulation.Simulation;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.run.Job;
import ergobench.experiments.run.Pools;
import ergobench.experiments.run.Runner;
import ergobench.experiments.standings.Trial;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.truth.Truth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** One method on one target: makes its runs, which are ordinary blocks. Every method has the same time for them. */
public final class Pairing {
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
    public record Run(PartSpec sampler, double dt) {}

    final SearchSpace space;
    final NamedTarget target;
    final Truth truth;
    final Terms terms;
    final Model model;
    final boolean adaptsItsStep;

    private final Catalog catalog;
    private final Runner runner;
    private final Patience patience;
    private final Map<Run, Pilot> pilots = new HashMap<>();

    Pairing(SearchSpace space, NamedTarget target, Truth truth, Terms terms, Runner runner, Patience patience) {
        this.space = space;
        this.target = NamedTarget.of(target.name(), target.target(), truth.start());
        this.truth = truth;
        this.terms = terms;
        this.runner = runner;
        catalog = runner.catalog();
        model = catalog.model(target.target());
        adaptsItsStep = space.sampler(catalog).adaptsItsStep();
        this.patience = patience;
    }

    public String targetName() {
        return target.name();
    }

    public double allowedBias() {
        return terms.bias();
    }

    public boolean followsTrajectories() {
        return space.followsTrajectories(catalog);
    }

    /** The rung of the largest step: far above the time that the slowest direction takes under any of the dynamics. A sampler that adapts its step has one rung, and starts from it. */
    public int coarsestRung() {
        double slowest = Math.max(Math.max(1, truth.radius() / 4), 1 / truth.stiffness());
        return adaptsItsStep ? 0 : StepSearch.rungAbove(8 * slowest);
    }

    /** A trajectory's step is in units of the slowest period, and it would take too long below this one. */
    public int finestRung() {
        double smallest = followsTrajectories() ? 1e-4 : 1e-7 * Math.min(1, 1 / truth.stiffness());
        return adaptsItsStep ? 0 : StepSearch.rungAbove(smallest);
    }

    public PartSpec untuned() {
        return space.untuned(truth.size());
    }

    public Run at(PartSpec sampler, int rung) {
        double dt = StepSearch.step(rung);
        return new Run(SearchSpace.fittedTo(dt, sampler, catalog), dt);
    }

    Pilot pilot(Run run) {
        Pools.stopIfAsked();
        return pilots.computeIfAbsent(run, any -> {
            CountedPotential potential = new CountedPotential(model.potential());
            DoubleSupplier calls = () ->
                    (double) Kernels.LANE_MULTIPLE * (double) (potential.gradientCalls() + potential.energyCalls());
            return patience.attempt(PILOT_SECONDS, calls, () -> fly(run, potential))
                    .orElse(Pilot.of(Trial.Outcome.FAILED));
        });
    }

    private Pilot fly(Run run, Potential potential) {
        Sampler sampler = catalog.samplerOf(method("pilot", run, 1));
        long stride = sampler.stepsPerTransition(run.dt);
        long half = stride * Math.max(10, PILOT_STEPS / 2 / stride);

        Block block = new Block(0, Kernels.LANE_MULTIPLE);
        Simulation simulation = new Simulation(
                sampler,
                new RationedPotential(potential, 2 * half * RationedPotential.MOST_CALLS_PER_STEP),
                new Conditions(target.target().temperature(), run.dt, target.start(), half),
                block.replicas(),
                block.noise(terms.seed(), "pilot"));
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
        BuiltInObservables.energy(potential).measure(simulation.state(), energies);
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
    Optional<BlockResult> evaluate(Run run, String noise, int replicas, Method.Runs measured) {
        Method method = method(noise, run, replicas).with(measured);
        Job job = Job.of(method, method.phases().get(0), terms.seed(), catalog);
        double calls = pilot(run).callsPerTransition * replicas * method.duration(job.phase()) / timeOfATransition(run);
        return patience.attempt(Patience.SECONDS, () -> calls, () -> runner.inTurn(job));
    }

    private double timeOfATransition(Run run) {
        return Numbers.round(run.dt * (double) catalog.sampler(run.sampler).stepsPerTransition(run.dt), 14);
    }

    private Method method(String noise, Run run, int replicas) {
        Method alone = target.method(space.name() + " " + noise, run.sampler, run.dt, replicas);
        return space.exchangeFor(timeOfATransition(run)).map(alone::with).orElse(alone);
    }
}
