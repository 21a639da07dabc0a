package ergobench.experiments.tuning;

import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.kernel.Kernels;
import ergobench.core.model.Model;
import ergobench.core.potential.CountedPotential;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.core.statistics.ErrorCurve;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.Value;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.run.BlockWork;
import ergobench.experiments.run.Encoding;
import ergobench.experiments.run.Pools;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Runner;
import ergobench.experiments.run.Task;
import ergobench.experiments.standings.Trial;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.text.Digests;
import ergobench.experiments.text.Json;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.truth.Truth;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;

/** One method on one target: makes its trials, and keeps them. Every method has the same time for them. */
public final class Pairing implements Landscape {
    private static final int PILOT_TRANSITIONS = 8;
    private static final int PILOT_SECONDS = 10;

    /** Before the errors of running means are followed, in effective samples. Many chains share each draw, and must part. */
    private static final double SAMPLES_TO_PART = 20;

    private final SearchSpace space;
    private final Ground ground;
    private final Terms terms;
    private final Runner runner;
    private final Catalog catalog;
    private final Model model;
    private final Patience patience;
    private final boolean paysAnyPrice;
    private final Map<Probe, Attempt> attempts = new LinkedHashMap<>();

    Pairing(SearchSpace space, Ground ground, Terms terms, Runner runner) {
        this(space, ground, terms, runner, false);
    }

    private Pairing(SearchSpace space, Ground ground, Terms terms, Runner runner, boolean paysAnyPrice) {
        this.paysAnyPrice = paysAnyPrice;
        this.space = space;
        this.ground = ground;
        this.terms = terms;
        this.runner = runner;
        catalog = runner.catalog();
        model = catalog.model(ground.target().target());
        patience = space.isInPython(catalog)
                ? Patience.WITHOUT_END
                : new Patience(
                        ground.secondsPerCall(),
                        space.isPlugIn(catalog)
                                || catalog.isPlugIn(
                                        Model.class, ground.target().target().potential()));
    }

    /** The same, but it also makes the trials that can pay for only a few transitions. Empty if none has been passed over. */
    Optional<Pairing> payingAnyPrice() {
        return attempts.values().stream().anyMatch(attempt -> attempt.outcome() == Trial.Outcome.TOO_COSTLY)
                ? Optional.of(new Pairing(space, ground, terms, runner, true))
                : Optional.empty();
    }

    public Truth truth() {
        return ground.truth();
    }

    @Override
    public List<Knob> knobs() {
        return space.knobs();
    }

    @Override
    public boolean accepts(List<Value> setting) {
        return samplerAt(setting).isPresent();
    }

    @Override
    public boolean adaptsItsStep(List<Value> setting) {
        return samplerAt(setting).filter(Sampler::adaptsItsStep).isPresent();
    }

    @Override
    public boolean isExact(List<Value> setting) {
        return samplerAt(setting).filter(Sampler::isExact).isPresent();
    }

    /** Empty where the constructor refuses a value, as it may beyond the ends of a range. */
    private Optional<Sampler> samplerAt(List<Value> setting) {
        try {
            return Optional.of(catalog.sampler(space.at(setting)));
        } catch (RuntimeException refusal) {
            return Optional.empty();
        }
    }

    @Override
    public Allowance allowance() {
        double calls = (double) terms.callsPerTrial(model);
        return new Allowance(calls, terms.longRun(model), TrialSize.fewestSamples(model) / (StepSearch.TRIAL * calls));
    }

    /** With the parameters at which the method is tested, and for so many calls. {@code nearby} are the scores of a step like this one. */
    public Attempt runUntuned(double step, double calls, Optional<Scoresheet> nearby) {
        Probe probe = Probe.of(List.of(), step, calls / allowance().callsPerTrial(), "ladder " + Numbers.exact(step))
                .toTheEnd(List.of());
        return new Pairing(space.untunedSpace(), ground, terms, runner)
                .run(nearby.map(probe::like).orElse(probe));
    }

    @Override
    public Attempt run(Probe probe) {
        Pools.stopIfAsked();
        return attempts.computeIfAbsent(
                probe, any -> score(probe).orElse(new Attempt(probe.step(), Trial.Outcome.FAILED, null)));
    }

    /** Those that were made at this setting, the longest for each step, from the largest step down. */
    List<Attempt> attemptsAt(List<Value> setting) {
        NavigableMap<Double, Attempt> byStep = new TreeMap<>();
        attempts.entrySet().stream()
                .filter(entry -> entry.getKey().setting().equals(setting))
                .sorted(Comparator.comparingDouble(entry -> entry.getKey().length()))
                .forEach(entry -> byStep.put(entry.getKey().step(), entry.getValue()));
        return List.copyOf(byStep.descendingMap().values());
    }

    /** Empty if the method refuses the setting, throws or hangs. */
    private Optional<Attempt> score(Probe probe) {
        return samplerAt(probe.setting()).flatMap(sampler -> score(new TrialSize(probe, sampler, model, terms)));
    }

    private Optional<Attempt> score(TrialSize size) {
        Probe probe = size.probe();
        int chains = size.chains();
        Method method = method(probe, chains);
        double most = paysAnyPrice ? Double.POSITIVE_INFINITY : size.mostCallsPerTransition();
        return callsPerTransition(method, most).flatMap(perTransition -> {
            if (perTransition > most) {
                return Optional.of(new Attempt(probe.step(), Trial.Outcome.TOO_COSTLY, null));
            }
            long burnIn = size.burnIn(perTransition);
            TrialChains.Scoring work = new TrialChains.Scoring(
                    new TrialChains(method, terms.seed(), truth(), burnIn),
                    size.transitionsPerSample(perTransition),
                    size.calls(),
                    size.enoughSamples(),
                    probe.watched());
            String key = keyOf(
                    method,
                    List.of(
                            chains,
                            burnIn,
                            work.transitionsPerSample(),
                            work.calls(),
                            work.enoughSamples(),
                            work.watched()));
            return evaluate(
                    work,
                    new Block(0, chains),
                    key,
                    Encoding.asALine("a trial", key, Attempt.class),
                    work.calls() + (double) burnIn * chains * perTransition);
        });
    }

    /** The transitions before the errors of running means are followed. {@code scores} are those of the same setting. */
    long burnInForErrors(List<Value> setting, Scoresheet scores) {
        long toPart = (long) Math.ceil(
                SAMPLES_TO_PART * scores.callsOfTheSlowest() / scores.effort().callsPerTransition());
        return adaptsItsStep(setting) ? Math.max(toPart, TrialSize.BURN_IN_TO_ADAPT) : toPart;
    }

    /** How each chain's error falls. Empty if the method fails, or any chain diverges. */
    Optional<List<ErrorCurve>> errors(Probe probe, Scoresheet scores, int chains, double callsPerChain) {
        double perTransition = scores.effort().callsPerTransition();
        long transitions = (long) Math.ceil(callsPerChain / perTransition);
        Method method = method(probe, chains);
        TrialChains.Following work = new TrialChains.Following(
                new TrialChains(method, terms.seed(), truth(), burnInForErrors(probe.setting(), scores)), transitions);
        List<ErrorCurve> curves = new ArrayList<>();
        for (Block block : Block.split(chains, model.coordinates().dimension(), catalog.widthOf(method))) {
            double calls = (double) (work.chains().burnIn() + transitions) * perTransition * block.replicas();
            Optional<BlockResult> result = evaluate(
                    work,
                    block,
                    keyOf(method, List.of(work.chains().burnIn(), transitions, block)),
                    Encoding.OF_A_BLOCK,
                    calls);
            if (result.isEmpty() || result.get().divergence() != null) {
                return Optional.empty();
            }
            curves.addAll(result.get().errors());
        }
        return Optional.of(curves);
    }

    private static String keyOf(Method method, List<?> run) {
        return Digests.of(Manifest.definition(method.sampler())
                + Json.oneLine(List.of(
                        method.name(),
                        method.dt(),
                        method.start().x().size(),
                        method.target().temperature(),
                        Manifest.definition(method.target().potential()),
                        run)));
    }

    private <T extends Serializable> Optional<T> evaluate(
            BlockWork<T> work, Block block, String key, Encoding<T> encoding, double calls) {
        Task<T> task = new Task<>(
                key,
                encoding,
                0,
                (parts, progress) -> runner.evaluator().evaluate(work, block, steps -> Pools.stopIfAsked()));
        return patience.attempt(
                Patience.SECONDS, () -> calls, () -> runner.store().obtain(task, Progress.NONE));
    }

    /** From a few transitions, which also find a scheme that hangs or iterates for ever at this step. They end as soon as they take more than {@code most} each. */
    private Optional<Double> callsPerTransition(Method method, double most) {
        long stride = catalog.sampler(method.sampler()).stepsPerTransition(method.dt());
        if ((double) stride > most) {
            return Optional.of((double) stride);
        }
        CountedPotential potential = new CountedPotential(model.potential());
        DoubleSupplier calls = () -> (double) (potential.gradientPoints() + potential.energyPoints());
        return patience.attempt(PILOT_SECONDS, calls, () -> {
            Sampler sampler = catalog.samplerOf(method);
            long steps = PILOT_TRANSITIONS * stride;
            Block block = new Block(0, Kernels.LANE_MULTIPLE);
            Potential rationed = space.isPlugIn(catalog)
                    ? new RationedPotential(potential, steps * method.copies() * RationedPotential.MOST_CALLS_PER_STEP)
                    : potential;
            Simulation simulation = new Simulation(
                    sampler,
                    rationed,
                    new Conditions(method.target().temperature(), method.dt(), method.start(), steps),
                    block.replicas(),
                    block.noise(terms.seed(), "pilot"));
            double perTransition = 1;
            for (int made = 0; made < PILOT_TRANSITIONS && perTransition <= most; made++) {
                simulation.advance(stride);
                perTransition = Math.max(
                        1,
                        (double) simulation.cost().calls()
                                / (double) simulation.cost().transitions());
            }
            return perTransition;
        });
    }

    /** Its name seeds its noise, and chooses the first of the draws that it starts from. */
    private Method method(Probe probe, int chains) {
        String name = space.name() + " " + probe.noise();
        Start start = ground.draws()
                .startOf(
                        chains,
                        Math.floorMod(name.hashCode(), 32),
                        model.coordinates().dimension());
        return space.method(
                new NamedTarget(name, ground.target().target(), start),
                probe.setting(),
                probe.step(),
                terms.scaling().of(ground.target(), truth()),
                catalog);
    }
}
