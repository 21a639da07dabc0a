package ergobench.experiments.compare;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.dynamics.CoupledDynamics;
import ergobench.core.markov.Langevin;
import ergobench.core.model.Model;
import ergobench.core.potential.DoubleWell;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.Baseline;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.tuning.Knob;
import ergobench.experiments.tuning.SearchSpace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the candidates that a request names, and adds the baselines. */
public record Lineup(Catalog catalog, List<Baseline> baselines) {
    private static final String GAMMA = "gamma";

    /** The plug-ins and the named methods, then the baselines. A baseline that is named, or that a plug-in replaces, is a candidate. */
    public List<Entrant> of(Request request) {
        List<Entrant> named = Stream.concat(plugIns().map(PartType::name), request.named().stream())
                .map(this::find)
                .map(entrant -> withACoupling(entrant, request))
                .distinct()
                .toList();
        if (named.isEmpty()) {
            throw new InputException(
                    "there is no scheme among these. Name one too, such as heun or a file with an Integrator or a Sampler");
        }
        List<Entrant> candidates = new UserLists(catalog).addTo(named, request.lists());
        List<Boolean> needTheFallback = candidates.stream()
                .filter(Entrant::hasAFallback)
                .map(this::needsItsFallback)
                .distinct()
                .toList();
        if (needTheFallback.size() > 1) {
            throw new InputException(
                    "a scheme for the gradient dynamics alone needs other baselines than one for the hybrid. Compare them in two calls");
        }
        boolean fallBack = request.gradientDynamics() || needTheFallback.contains(true);
        Stream<Entrant> others = chosen(request.baselines()).stream()
                .map(Entrant::of)
                .filter(baseline -> candidates.stream()
                        .noneMatch(candidate -> candidate.name().equals(baseline.name())));
        return Stream.concat(candidates.stream(), others)
                .map(entrant -> fallBack && entrant.hasAFallback() ? entrant.underItsFallback() : entrant)
                .map(entrant -> keepingAFixedCoupling(withACoupling(entrant, request), request))
                .toList();
    }

    /** All of them if none is named. */
    private List<Baseline> chosen(List<String> typed) {
        List<String> names = baselines.stream().map(Baseline::name).toList();
        List<String> wanted = typed.stream()
                .map(name -> Names.find(name.strip(), names)
                        .orElseThrow(() -> new InputException("--baselines: there is no baseline " + Names.quote(name)
                                + ". " + Names.advice(name, names))))
                .toList();
        return baselines.stream()
                .filter(baseline -> typed.isEmpty() || wanted.contains(baseline.name()))
                .toList();
    }

    /** The tests run at the request's γ. A plug-in's own parameter of that name is left alone. */
    private Entrant withACoupling(Entrant entrant, Request request) {
        PartSpec sampler = entrant.space().written();
        boolean takesIt = !entrant.isAWholePlugIn(catalog)
                && catalog.type(Sampler.class, sampler.name()).keys().contains(GAMMA);
        return takesIt ? entrant.with(entrant.space().with(sampler.with(GAMMA, request.gamma()))) : entrant;
    }

    /** The search too keeps a γ that the request fixes. */
    private Entrant keepingAFixedCoupling(Entrant entrant, Request request) {
        SearchSpace space = entrant.space();
        if (entrant.isAWholePlugIn(catalog)) {
            return entrant;
        }
        Predicate<Knob> variesIt = knob -> knob.key().equals(GAMMA) && !knob.ofTheIntegrator();
        if (request.fixedGamma().isPresent() && space.knobs().stream().anyMatch(variesIt.and(Knob::isTheUsers))) {
            throw new InputException("--gamma fixes γ, and --tune gamma varies it. Give only one of them");
        }
        return entrant.with(space.keeping(knob -> request.fixedGamma().isEmpty() || !variesIt.test(knob)));
    }

    private Stream<PartType<?>> plugIns() {
        return catalog.plugIns().stream().filter(type -> type.role() != Model.class && type.role() != Observable.class);
    }

    private Entrant find(String typed) {
        Optional<Entrant> spelledOut = plugIns().anyMatch(type -> type.name().equals(typed))
                ? Optional.empty()
                : spelledOut(typed.toUpperCase(Locale.ROOT));
        if (spelledOut.isPresent()) {
            return spelledOut.get();
        }
        Map<String, PartType<?>> known = new LinkedHashMap<>();
        Stream.of(Integrator.class, HamiltonianIntegrator.class, Sampler.class)
                .forEach(role -> catalog.types(role).forEach(type -> known.put(type.name(), type)));
        plugIns().forEach(type -> known.put(type.name(), type));
        PartType<?> type = Names.find(typed, known.keySet())
                .map(known::get)
                .orElseThrow(() -> new InputException(Names.quote(typed)
                        + " is not a .java, .py or .jar file, a splitting such as BAOAB, or a built-in scheme. "
                        + Names.advice(typed, known.keySet())));
        if (type.role() != Sampler.class) {
            return Entrant.inPlaceOf(withASchemeOf(type.role()).findFirst().orElseThrow(), PartSpec.of(type.name()));
        }
        return baselines.stream()
                .filter(baseline -> type.codeDigest().isEmpty()
                        && baseline.scheme().isEmpty()
                        && baseline.sampler().is(type.name()))
                .map(baseline -> new Entrant(Entrant.of(baseline).space(), true, Optional.of(baseline)))
                .findFirst()
                .orElseGet(() -> Entrant.withoutABaseline(type.name(), rangesOfNamesakes(type)));
    }

    /** A built-in sampler's parameter is searched like a baseline's of the same name. What a plug-in means by a name is not known. */
    private List<Tuning.Varied> rangesOfNamesakes(PartType<?> type) {
        return type.keys().stream()
                .filter(key -> type.codeDigest().isEmpty())
                .flatMap(key -> baselines.stream()
                        .flatMap(baseline -> baseline.varied().stream())
                        .filter(varied -> varied.key().equals(key))
                        .limit(1))
                .toList();
    }

    /** A scheme that is a word, such as a splitting, if some baseline's sampler accepts it. */
    private Optional<Entrant> spelledOut(String word) {
        try {
            Optional<Entrant> entrant = withASchemeOf(String.class)
                    .findFirst()
                    .map(baseline -> Entrant.inPlaceOf(baseline, new Value.Text(word)));
            entrant.ifPresent(found -> found.space().sampler(catalog));
            return entrant;
        } catch (IllegalArgumentException noSuchScheme) {
            return Optional.empty();
        }
    }

    private Stream<Baseline> withASchemeOf(Class<?> type) {
        return baselines.stream()
                .filter(baseline -> catalog
                        .type(Sampler.class, baseline.sampler().name())
                        .parameters()
                        .stream()
                        .anyMatch(parameter ->
                                parameter.type() == type && baseline.scheme().equals(Optional.of(parameter.key()))));
    }

    private boolean needsItsFallback(Entrant entrant) {
        if (applies(entrant)) {
            return false;
        }
        if (!applies(entrant.underItsFallback())
                || entrant.space().knobs().stream().anyMatch(knob -> knob.isTheUsers() && !knob.ofTheIntegrator())) {
            throw new InputException(entrant.name() + " does not apply to the " + entrant.dynamics(catalog)
                    + " dynamics, so compare can run it only under the "
                    + entrant.underItsFallback().dynamics(catalog)
                    + " one, which has no γ or mass to tune. Run it in a study");
        }
        return true;
    }

    private boolean applies(Entrant entrant) {
        Langevin sampler = (Langevin) entrant.space().sampler(catalog);
        Potential well = new DoubleWell(1);
        Setting setting = new Simulation(
                (any, state) -> () -> {},
                well,
                new Conditions(1, 1, Start.at(0, 0)),
                1,
                new Block(0, 1).noise(0, "applies"));
        try {
            return sampler.integrator()
                    .appliesTo(new CoupledDynamics(
                            setting, sampler.auxiliaryFor(well).orElse(null), sampler.gamma()));
        } catch (RuntimeException thrownAgainAndReportedLater) {
            return true;
        }
    }
}
