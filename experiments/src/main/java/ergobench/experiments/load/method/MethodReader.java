package ergobench.experiments.load.method;

import ergobench.core.api.Sampler;
import ergobench.core.dynamics.AuxiliaryEnergy;
import ergobench.core.markov.NeedsOfTheTarget;
import ergobench.core.model.FormulaModel;
import ergobench.core.model.Model;
import ergobench.core.model.ParameterException;
import ergobench.core.simulation.Scales;
import ergobench.core.simulation.Start;
import ergobench.core.wolff.Wolff;
import ergobench.experiments.inspect.StartCheck;
import ergobench.experiments.load.Keys;
import ergobench.experiments.load.Limits;
import ergobench.experiments.load.Reading;
import ergobench.experiments.load.parameter.PartReader;
import ergobench.experiments.load.parameter.PartReader.ReadPart;
import ergobench.experiments.load.parameter.SharedKeys;
import ergobench.experiments.load.parameter.Sweep;
import ergobench.experiments.part.PartType;
import ergobench.experiments.study.Accuracy;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Exchange;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Relaxation;
import ergobench.experiments.study.Target;
import ergobench.experiments.study.Wrappers;
import ergobench.experiments.text.Names;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads one entry under {@code methods}, with what it takes from the study. */
public final class MethodReader {
    private static final String START_Y = "start-y";

    private final Reading reading;
    private final ObservableReader observables;
    private final Field entry;
    private final Field method;
    private final Field root;

    /** A tuned method has no runs of its own, and fewer keys. */
    private final boolean tuned;

    public MethodReader(Reading reading, ObservableReader observables, Field entry, Field root, boolean quick) {
        this(reading, observables, entry, root, quick, false);
    }

    /** For an entry under {@code tuning}. {@code target} is the mapping that gives its target and start. */
    public static MethodReader ofTuned(Reading reading, Field entry, Field target) {
        return new MethodReader(reading, new ObservableReader(reading, entry.absent()), entry, target, false, true);
    }

    private MethodReader(
            Reading reading, ObservableReader observables, Field entry, Field root, boolean quick, boolean tuned) {
        this.tuned = tuned;
        this.reading = reading;
        this.observables = observables;
        this.entry = entry;
        this.root = root;
        method = quick ? entry.get("quick").over(entry) : entry;
    }

    /** One method for each point of the sweep; none after a problem. */
    public List<Method> read(int room) {
        int before = reading.problems().count();
        if (entry.key().isEmpty() || !Names.printable(entry.key()).equals(entry.key())) {
            entry.complain("a method needs a name, with no control characters");
        }
        List<String> keysOfPotentials = Keys.of(reading.catalog().types(Model.class));
        entry.get("quick").allowOnly(Keys.join(Keys.join(Keys.INHERITED, keysOfAnySampler()), keysOfPotentials));
        List<Method> methods =
                Sweep.expand(room, Limits.METHODS + " methods in a study. Split the study", this::readPoint);
        return reading.problems().count() == before ? methods : List.of();
    }

    /** Only its target and start, at each point of their sweeps. The start defaults to 0. */
    public List<NamedTarget> readTargets(String name) {
        return Sweep.expand(Limits.COMPARED_TARGETS, Limits.COMPARED_TARGETS + " targets in a file", sweep -> {
            Optional<ReadPart<Model>> target = readModel(new PartReader(reading, sweep));
            double temperature = readTemperature(sweep);
            List<Double> x = setting("start").isPresent()
                    ? PositionReader.read(sweep.pick(setting("start")), target.map(ReadPart::instance), Range.ANY)
                    : List.of(0.0);
            return target.map(found -> new NamedTarget(
                    sweep.name(name), new Target(found.spec(), temperature), new Start(x, List.of(0.0))));
        });
    }

    private Optional<ReadPart<Model>> readModel(PartReader parts) {
        if (!targetField().isMapping()) {
            targetField().complain("\"target\" must be given as in {potential: double-well, temperature: 1}");
            return Optional.empty();
        }
        return parts.target(targetField(), temperatureField());
    }

    private double readTemperature(Sweep sweep) {
        return targetField().isMapping() ? Range.POSITIVE.read(sweep.pick(temperatureField())) : 1;
    }

    private Field temperatureField() {
        return targetField().get("temperature").or(root.get("target").get("temperature"));
    }

    /** A method's name lists its swept keys in the order in which they are read, and seeds its noise. So that order is fixed. */
    private Optional<Method> readPoint(Sweep sweep) {
        int before = reading.problems().count();
        PartReader parts = new PartReader(reading, sweep);
        Optional<ReadPart<Model>> target = readModel(parts);
        double temperature = readTemperature(sweep);
        Optional<Model> model = target.map(ReadPart::instance);
        Optional<ReadPart<Sampler>> sampler = readSampler(parts, model);
        Start start = readStart(sweep, model, sampler.map(ReadPart::instance));
        Field exchangeField = layered("exchange");
        MethodTimes times =
                MethodTimes.read(sweep.pick(setting("dt")), parts.spansInSteps(), exchangeField.get("every"), tuned);
        double dt = times.dt();
        int replicas = tuned ? 1 : (int) Range.whole(sweep.pick(setting("replicas")), 1, Limits.REPLICAS);
        times.requireWholeSteps("dt", dt);

        Field every = sweep.pick(exchangeField.get("every"));
        boolean sound =
                target.isPresent() && sampler.isPresent() && reading.problems().count() == before;
        Optional<Sampler> swapped =
                sound && PhaseReader.isOn(exchangeField) ? sampler.map(ReadPart::instance) : Optional.empty();
        Exchange exchange = ExchangeReader.read(exchangeField, every, temperature, times.ofATransition(swapped));
        if (exchange != null) {
            times.requireWholeTransitions(every, exchange.every(), swapped);
        }

        boolean hasAuxiliary =
                sampler.map(found -> found.instance().hasAuxiliary()).orElse(true);
        Function<Field, List<ObservableSpec>> observable = observables.on(entry.key(), model, hasAuxiliary);
        PhaseReader phases = new PhaseReader(dt, replicas, observable);
        if (!tuned
                && Stream.of(Phase.values()).map(Names::of).map(this::layered).noneMatch(PhaseReader::isOn)) {
            entry.complain("nothing is measured. Add \"relaxation\", \"equilibrium\" or \"accuracy\"");
        }
        Relaxation relaxation = phases.relaxation(layered("relaxation"));
        Equilibrium equilibrium = phases.equilibrium(layered("equilibrium"));
        Double ownStep = equilibrium == null ? null : equilibrium.dt();
        if (ownStep != null) {
            times.requireWholeSteps("the equilibrium's dt", ownStep);
            if (setting("dt").isList()) {
                layered("equilibrium")
                        .get("dt")
                        .complain("this would replace every value of the sweep over dt. Remove one of the two");
            }
        }
        Optional<Target> resolved =
                sound ? target.map(found -> new Target(found.spec(), temperature)) : Optional.empty();
        Accuracy accuracy = phases.accuracy(
                layered("accuracy"),
                () -> resolved.map(found -> reading.moments().find(layered("accuracy"), found, start, observable))
                        .orElse(AccuracyMoments.Scoring.AFTER_A_PROBLEM));
        Method.Runs runs = new Method.Runs(relaxation, equilibrium, accuracy);
        if (exchange != null) {
            ExchangeReader.requireSwapsWithin(every, exchange, runs.measuredSpans());
        }
        WrapperReader around = new WrapperReader(method, keysOfWrappers(), sweep, model);
        Scales scales = around.scales();
        Wrappers.Cluster cluster =
                around.cluster(times, sound ? sampler.map(ReadPart::instance) : Optional.empty(), runs.measuredSpans());
        if (cluster != null
                || sampler.filter(found -> found.instance() instanceof Wolff).isPresent()) {
            around.requirePlainAngles(scales, runs);
        }
        if (ownStep != null && (exchange != null || cluster != null)) {
            layered("equilibrium")
                    .get("dt")
                    .complain("a method with " + (exchange != null ? "\"exchange\"" : "\"cluster\"")
                            + " has one dt for all its runs");
        }
        boolean mayDiverge = setting("may-diverge").flag();
        if (resolved.isEmpty()
                || target.isEmpty()
                || sampler.isEmpty()
                || reading.problems().count() > before) {
            return Optional.empty();
        }
        // Other targets may be too large to try before the memory has been checked. They are tried after that, with no
        // line to name.
        if (target.get().instance() instanceof FormulaModel formula) {
            StartCheck.obstacle(formula, sampler.get().instance(), start)
                    .ifPresent(cause -> setting("start").complain("under " + Names.quote(entry.key()) + ", " + cause));
        }
        return Optional.of(new Method(
                sweep.name(entry.key()),
                entry.key(),
                sweep.labels(),
                resolved.get(),
                sampler.orElseThrow().spec(),
                new Wrappers(cluster, exchange, scales),
                dt,
                replicas,
                start,
                runs,
                mayDiverge));
    }

    /** The method's own keys under this one, and those of the study that it lacks. */
    private Field layered(String key) {
        return method.get(key).over(root.get(key));
    }

    /** A method that names a potential takes nothing but the temperature from the study's target. */
    private Field targetField() {
        Field own = method.get("target");
        return own.get("potential").isPresent() ? own : own.over(root.get("target"));
    }

    private Field setting(String key) {
        return method.get(key).isPresent() || Names.find(key, Keys.INHERITED).isEmpty()
                ? method.get(key)
                : root.get(key);
    }

    private List<String> keysOfAnySampler() {
        return Keys.join(Keys.ofSamplers(reading.catalog()), Keys.join(List.of(START_Y), keysOfWrappers()));
    }

    private Optional<ReadPart<Sampler>> readSampler(PartReader parts, Optional<Model> target) {
        SharedKeys keys = new SharedKeys(
                method,
                Keys.join(tuned ? Keys.TUNED_METHOD : Keys.join(Keys.METHOD, List.of(START_Y)), keysOfWrappers()),
                this::setting);
        Field name = method.get("dynamics");
        Optional<PartType<Sampler>> type =
                method.isMapping() ? parts.find(Sampler.class, name, "dynamics") : Optional.empty();
        if (type.isEmpty()) {
            keys.refuseUnknownKeys(name, keysOfAnySampler());
            return Optional.empty();
        }
        Optional<ReadPart<Sampler>> sampler = parts.read(type.get(), name, keys);
        keys.refuseTheRest(keysOfAnySampler(), type.get().name());
        sampler.ifPresent(found -> {
            if (!found.instance().hasAuxiliary() && method.get(START_Y).isPresent()) {
                method.complainOfKey(
                        START_Y, "does not apply to " + found.spec().name() + ". Remove it: there is no y");
            }
            if (found.instance() instanceof NeedsOfTheTarget particular && target.isPresent()) {
                requireFit(particular, target.get());
            }
        });
        return sampler;
    }

    private void requireFit(NeedsOfTheTarget sampler, Model target) {
        try {
            sampler.requireFit(target.potential());
        } catch (ParameterException e) {
            method.get(e.keys().get(0)).complain(String.valueOf(e.getMessage()));
        }
    }

    /** A search does not pay for cluster moves beside a dynamics, so a tuned method has none. */
    private List<String> keysOfWrappers() {
        return (tuned ? Keys.SCALES : Keys.SCALES_AND_CLUSTER)
                .stream()
                        .filter(key -> !Keys.ofSamplers(reading.catalog()).contains(key))
                        .toList();
    }

    private Start readStart(Sweep sweep, Optional<Model> target, Optional<Sampler> sampler) {
        Field y = sweep.pick(method.get(START_Y));
        List<Double> startX = PositionReader.read(sweep.pick(setting("start")), target, Range.ANY);
        if (!y.isPresent()) {
            boolean copy = sampler.orElse(null) instanceof AuxiliaryEnergy coupled && coupled.yIsACopyOfX();
            return new Start(startX, copy ? startX : List.of(0.0));
        }
        return new Start(startX, y.is("uniform") ? List.of() : PositionReader.read(y, target, Range.ANY));
    }
}
