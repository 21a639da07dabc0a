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
import ergobench.core.sampler.Mala;
import ergobench.core.sampler.Underdamped;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.part.Value;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A method in a comparison. {@code part} names its integrator, splitting or sampler in the catalog. */
public record ComparedScheme(String name, Family family, String part, boolean candidate) {
    /** The dynamics that a scheme is run under. Comparisons store these names. */
    public enum Family {
        GRADIENT,
        HYBRID,
        HMC,
        UNDERDAMPED,
        MALA,
        /** A whole sampler, with its defaults. */
        PLUG_IN;

        boolean isLangevin() {
            return this == GRADIENT || this == HYBRID;
        }
    }

    /** About a quarter of the slowest period. */
    private static final double TRAJECTORY = 1.5;

    private static final List<String> BASELINES =
            List.of("heun", "euler-maruyama", "leimkuhler-matthews", "BAOAB", "leapfrog", "omelyan", "mala");

    /** The candidates, then the baselines. A baseline that is named is a candidate. */
    public static List<ComparedScheme> withBaselines(List<String> candidates, Catalog catalog) {
        List<ComparedScheme> schemes = new ArrayList<>(candidates.stream()
                .map(name -> of(name, catalog, true))
                .distinct()
                .toList());
        boolean gradientOnly = schemes.stream().anyMatch(scheme -> scheme.family == Family.GRADIENT);
        if (gradientOnly && schemes.stream().anyMatch(scheme -> scheme.family == Family.HYBRID)) {
            throw new InputException(
                    "a scheme for the gradient dynamics alone needs other baselines than one for the hybrid. Compare them in two calls");
        }
        for (String name : BASELINES) {
            ComparedScheme baseline = of(name, catalog, false);
            if (schemes.stream().noneMatch(scheme -> scheme.name.equals(baseline.name))) {
                schemes.add(
                        gradientOnly && baseline.family == Family.HYBRID
                                ? new ComparedScheme(baseline.name, Family.GRADIENT, baseline.part, false)
                                : baseline);
            }
        }
        return schemes;
    }

    /** The plug-ins that are schemes, and not targets or observables. */
    public static List<PartType<?>> plugInsOf(Catalog catalog) {
        return catalog.plugIns().stream()
                .filter(type -> type.role() != Model.class && type.role() != Observable.class)
                .toList();
    }

    private static ComparedScheme of(String typed, Catalog catalog, boolean candidate) {
        String splitting = typed.toUpperCase(Locale.ROOT);
        if (Underdamped.isSplitting(splitting)
                && plugInsOf(catalog).stream().noneMatch(type -> type.name().equals(typed))) {
            return new ComparedScheme(splitting, Family.UNDERDAMPED, splitting, candidate);
        }
        PartType<?> type = find(typed, catalog);
        String name = type.name();
        type.parameters().stream().filter(Declaration::required).findFirst().ifPresent(parameter -> {
            throw new InputException(name + " has no default for " + Names.quote(parameter.key())
                    + ", and compare runs a scheme with its defaults. Give the record a constructor with no arguments");
        });
        if (type.role() == Integrator.class) {
            Integrator integrator = catalog.make(Integrator.class, PartSpec.of(name));
            if (!applies(integrator, new Harmonic(1, 1)) && !applies(integrator, null)) {
                throw new InputException(
                        name
                                + " applies to neither the hybrid nor the gradient dynamics, which compare uses. Run it in a study");
            }
            return new ComparedScheme(
                    name, applies(integrator, new Harmonic(1, 1)) ? Family.HYBRID : Family.GRADIENT, name, candidate);
        }
        if (type.role() == HamiltonianIntegrator.class) {
            return new ComparedScheme("hmc-" + name, Family.HMC, name, candidate);
        }
        return new ComparedScheme(name, name.equals("mala") ? Family.MALA : Family.PLUG_IN, name, candidate);
    }

    private static PartType<?> find(String typed, Catalog catalog) {
        Map<String, PartType<?>> known = new LinkedHashMap<>();
        catalog.types(Integrator.class).forEach(type -> known.put(type.name(), type));
        catalog.types(HamiltonianIntegrator.class).forEach(type -> known.put(type.name(), type));
        known.put("mala", catalog.type(Sampler.class, "mala"));
        plugInsOf(catalog).forEach(type -> known.put(type.name(), type));
        String mistake = catalog.names(Model.class).contains(typed)
                        || catalog.names(Observable.class).contains(typed)
                ? " is a potential or an observable, and compare takes schemes. Name it in a study, and run that with --plugin"
                : " is not a .java file, a .jar file, a splitting such as BAOAB, or a built-in scheme. "
                        + Names.advice(typed, known.keySet());
        return Names.find(typed, known.keySet())
                .map(known::get)
                .orElseThrow(() -> new InputException(Names.quote(typed) + mistake));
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

    /** With the masses that suit a target of this stiffness. */
    PartSpec sampler(double dt, double stiffness, double gamma) {
        return switch (family) {
            case GRADIENT -> PartSpec.of("gradient").with("integrator", PartSpec.of(part));
            case HYBRID ->
                PartSpec.of("hybrid")
                        .with("gamma", gamma)
                        .with("mass", 1 / stiffness)
                        .with("integrator", PartSpec.of(part));
            case HMC ->
                PartSpec.of("hmc")
                        .with("mass", stiffness)
                        .with("waiting-time", dt * (double) Math.max(1, Math.round(TRAJECTORY / dt)))
                        .with("integrator", PartSpec.of(part));
            case UNDERDAMPED ->
                PartSpec.of("underdamped").with("mass", stiffness).with("splitting", new Value.Text(part));
            case MALA, PLUG_IN -> PartSpec.of(part);
        };
    }
}
