package ergobench.experiments.compare;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.dynamics.CoupledDynamics;
import ergobench.core.model.Model;
import ergobench.core.potential.DoubleWell;
import ergobench.core.potential.Harmonic;
import ergobench.core.sampler.Langevin;
import ergobench.core.sampler.Mala;
import ergobench.core.sampler.Underdamped;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.load.TunedValues;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.ParameterKind;
import ergobench.experiments.part.PartType;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the candidates that the command line names, gives them their lists of values, and adds the baselines. */
final class Schemes {
    private static final List<String> BASELINES = List.of(
            "heun",
            "euler-maruyama",
            "leimkuhler-matthews",
            "shark",
            "BAOAB",
            "leapfrog",
            "omelyan",
            "bcss3",
            "mala",
            "nuts",
            "mclmc");
    private static final Map<String, Family> WHOLE_SAMPLERS =
            Map.of("mala", Family.MALA, "nuts", Family.NUTS, "mclmc", Family.MCLMC);

    private final Catalog catalog;

    Schemes(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The plug-ins and the named schemes, then the baselines. A baseline that is named, or that a plug-in replaces, is a candidate. */
    List<ComparedScheme> withBaselines(List<String> named, List<String> tunings, boolean gradientDynamics) {
        List<ComparedScheme> candidates = Stream.concat(plugIns().stream().map(PartType::name), named.stream())
                .map(name -> find(name, true))
                .distinct()
                .toList();
        if (candidates.isEmpty()) {
            throw new InputException(
                    "there is no scheme among these. Name one too, such as heun or a file with an Integrator or a Sampler");
        }
        List<ComparedScheme> schemes = new ArrayList<>(
                tuned(candidates, tunings).stream().map(this::underItsDynamics).toList());
        boolean gradientOnly = schemes.stream().anyMatch(scheme -> scheme.family() == Family.GRADIENT);
        if (gradientOnly && schemes.stream().anyMatch(scheme -> scheme.family() == Family.HYBRID)) {
            throw new InputException(
                    "a scheme for the gradient dynamics alone needs other baselines than one for the hybrid. Compare them in two calls");
        }
        BASELINES.stream()
                .map(name -> find(name, false))
                .filter(baseline -> candidates.stream()
                        .noneMatch(candidate -> candidate.name().equals(baseline.name())))
                .forEach(schemes::add);
        if (gradientOnly || gradientDynamics) {
            schemes.replaceAll(scheme -> scheme.family() == Family.HYBRID ? under(Family.GRADIENT, scheme) : scheme);
        }
        return schemes;
    }

    private List<PartType<?>> plugIns() {
        return catalog.plugIns().stream()
                .filter(type -> type.role() != Model.class && type.role() != Observable.class)
                .toList();
    }

    private ComparedScheme find(String typed, boolean candidate) {
        String splitting = typed.toUpperCase(Locale.ROOT);
        if (Underdamped.isSplitting(splitting)
                && plugIns().stream().noneMatch(type -> type.name().equals(typed))) {
            return new ComparedScheme(splitting, Family.UNDERDAMPED, splitting, candidate, List.of());
        }
        Map<String, PartType<?>> known = new LinkedHashMap<>();
        catalog.types(Integrator.class).forEach(type -> known.put(type.name(), type));
        catalog.types(HamiltonianIntegrator.class).forEach(type -> known.put(type.name(), type));
        catalog.types(Sampler.class).stream()
                .filter(type -> WHOLE_SAMPLERS.containsKey(type.name()))
                .forEach(type -> known.put(type.name(), type));
        plugIns().forEach(type -> known.put(type.name(), type));
        PartType<?> type = Names.find(typed, known.keySet())
                .map(known::get)
                .orElseThrow(() -> new InputException(Names.quote(typed)
                        + " is not a .java file, a .jar file, a splitting such as BAOAB, or a built-in scheme. "
                        + Names.advice(typed, known.keySet())));
        if (type.role() == HamiltonianIntegrator.class) {
            return new ComparedScheme("hmc-" + type.name(), Family.HMC, type.name(), candidate, List.of());
        }
        Family ofASampler = type.codeDigest().isPresent()
                ? Family.PLUG_IN
                : WHOLE_SAMPLERS.getOrDefault(type.name(), Family.PLUG_IN);
        return new ComparedScheme(
                type.name(),
                type.role() == Integrator.class ? Family.HYBRID : ofASampler,
                type.name(),
                candidate,
                List.of());
    }

    /** Each {@code NAME=V1,V2} goes to every candidate that has this parameter, or whose dynamics has. */
    private List<ComparedScheme> tuned(List<ComparedScheme> candidates, List<String> tunings) {
        List<ComparedScheme> schemes = candidates;
        for (String tuning : tunings) {
            String[] sides = tuning.split("=", 2);
            if (sides.length < 2) {
                throw new InputException(
                        "--tune takes NAME=V1,V2,…, such as friction=0.3,1,3, and not " + Names.quote(tuning));
            }
            if (Names.canonical(sides[0].strip()).equals("dt")) {
                throw new InputException("--tune: the step is always searched, so dt takes no list");
            }
            List<ComparedScheme> before = schemes;
            schemes = before.stream()
                    .map(scheme -> withValues(scheme, sides[0].strip(), List.of(sides[1].split(",", -1))))
                    .toList();
            if (schemes.equals(before)) {
                if (Names.canonical(sides[0].strip()).equals("adapt")
                        && candidates.stream().anyMatch(scheme -> scheme.family() == Family.NUTS)) {
                    throw new InputException("--tune: NUTS must adapt here, since no step is searched for it");
                }
                List<String> keys = candidates.stream()
                        .flatMap(scheme -> tunable(scheme).stream())
                        .map(Declaration::key)
                        .distinct()
                        .toList();
                throw new InputException("--tune: no candidate has a parameter " + Names.quote(sides[0]) + ". "
                        + Names.advice(sides[0], keys));
            }
        }
        schemes.forEach(this::requireEveryParameter);
        return schemes;
    }

    /** Its own come first. NUTS must adapt, since no step is searched for it. */
    private List<Declaration> tunable(ComparedScheme scheme) {
        return Stream.concat(
                        scheme.type(catalog).parameters().stream(), scheme.samplerType(catalog).parameters().stream())
                .filter(parameter -> parameter.kind() != ParameterKind.PART
                        && !(scheme.family() == Family.UNDERDAMPED
                                && parameter.key().equals("splitting"))
                        && !(scheme.family() == Family.NUTS && parameter.key().equals("adapt")))
                .toList();
    }

    private ComparedScheme withValues(ComparedScheme scheme, String key, List<String> typed) {
        Declaration parameter = tunable(scheme).stream()
                .filter(each -> Names.canonical(each.key()).equals(Names.canonical(key)))
                .findFirst()
                .orElse(null);
        if (parameter == null) {
            return scheme;
        }
        if (scheme.given().stream().anyMatch(knob -> knob.key().equals(parameter.key()))) {
            throw new InputException("--tune " + parameter.key() + " is given twice. Put all its values in one list");
        }
        List<Value> values = TunedValues.read(parameter, typed);
        int first = parameter
                .fallback()
                .filter(values::contains)
                .map(values::indexOf)
                .orElse(values.size() / 2);
        boolean ofTheIntegrator = scheme.family().hasAnIntegrator()
                && scheme.type(catalog).parameters().contains(parameter);
        return scheme.with(new Knob(
                parameter.key(),
                ofTheIntegrator ? Tuning.Owner.INTEGRATOR : Tuning.Owner.SAMPLER,
                values,
                first,
                true));
    }

    /** Every required parameter has a list, and the constructor takes every value. */
    private void requireEveryParameter(ComparedScheme scheme) {
        PartType<?> type = scheme.type(catalog);
        for (Declaration parameter : type.parameters()) {
            if (type.codeDigest().isPresent()
                    && parameter.required()
                    && scheme.given().stream().noneMatch(knob -> knob.key().equals(parameter.key()))) {
                throw new InputException(scheme.name() + " has no default for " + Names.quote(parameter.key())
                        + ". Give its values with --tune " + parameter.key() + "=V1,V2");
            }
        }
        for (Knob knob : scheme.given()) {
            for (int i = 0; i < knob.values().size(); i++) {
                try {
                    catalog.sampler(knob.set(scheme.untuned(1, 1, 1), i));
                } catch (RuntimeException e) {
                    throw new InputException(
                            "--tune: " + scheme.name() + " refuses " + knob.key() + " = "
                                    + Declaration.text(knob.values().get(i)) + ": " + PlugIns.describe(e),
                            e);
                }
            }
        }
    }

    /** An integrator runs the hybrid dynamics if it can, and otherwise the gradient one. */
    private ComparedScheme underItsDynamics(ComparedScheme scheme) {
        if (scheme.family() != Family.HYBRID) {
            return scheme;
        }
        Integrator integrator = ((Langevin) catalog.sampler(scheme.untuned(1, 1, 1))).integrator();
        if (applies(integrator, new Harmonic(1, 1))) {
            return scheme;
        }
        if (!applies(integrator, null) || scheme.given().stream().anyMatch(knob -> !knob.ofTheIntegrator())) {
            throw new InputException(
                    scheme.name()
                            + " does not apply to the hybrid dynamics, so compare can run it only under the gradient one, which has no γ or mass to tune. Run it in a study");
        }
        return under(Family.GRADIENT, scheme);
    }

    private static ComparedScheme under(Family family, ComparedScheme scheme) {
        return new ComparedScheme(scheme.name(), family, scheme.part(), scheme.candidate(), scheme.given());
    }

    private static boolean applies(Integrator integrator, @Nullable Potential auxiliary) {
        Setting setting = new Simulation(
                new Mala(), new DoubleWell(1), new Conditions(1, 1, Start.at(0, 0)), 1, new Block(0, 1).noise(0, ""));
        try {
            return integrator.appliesTo(new CoupledDynamics(setting, auxiliary, auxiliary == null ? 0 : 1));
        } catch (RuntimeException thrownAgainAndReportedLater) {
            return true;
        }
    }
}
