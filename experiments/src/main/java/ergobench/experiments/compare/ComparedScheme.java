package ergobench.experiments.compare;

import ergobench.core.api.Integrator;
import ergobench.core.api.Potential;
import ergobench.core.api.Setting;
import ergobench.core.dynamics.CoupledDynamics;
import ergobench.core.potential.DoubleWell;
import ergobench.core.potential.Harmonic;
import ergobench.core.sampler.Hmc;
import ergobench.core.sampler.Underdamped;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.Kind;
import ergobench.experiments.study.Scheme;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A method in a comparison. {@code part} names its integrator, splitting or sampler in the catalog. */
public record ComparedScheme(String name, Kind kind, String part, boolean candidate) {
    /** About a quarter of the slowest period. */
    private static final double TRAJECTORY = 1.5;

    /** The candidates, then the baselines. A baseline that is named is a candidate. */
    public static List<ComparedScheme> withBaselines(List<String> candidates, Catalog catalog) {
        List<ComparedScheme> schemes = new ArrayList<>(candidates.stream()
                .map(name -> of(name, catalog, true))
                .distinct()
                .toList());
        boolean gradientOnly = schemes.stream().anyMatch(compared -> compared.kind == Kind.GRADIENT);
        if (gradientOnly && schemes.stream().anyMatch(compared -> compared.kind == Kind.HYBRID)) {
            throw new InputException(
                    "a scheme for the gradient dynamics alone needs other baselines than one for the hybrid. Compare them in two calls");
        }
        Stream.of("heun", "euler-maruyama", "leimkuhler-matthews", "BAOAB", "leapfrog", "omelyan", "mala")
                .map(name -> of(name, catalog, false))
                .filter(baseline -> schemes.stream().noneMatch(compared -> compared.name.equals(baseline.name)))
                .map(baseline -> gradientOnly && baseline.kind == Kind.HYBRID
                        ? new ComparedScheme(baseline.name, Kind.GRADIENT, baseline.part, false)
                        : baseline)
                .toList()
                .forEach(schemes::add);
        return schemes;
    }

    private static ComparedScheme of(String typed, Catalog catalog, boolean candidate) {
        String splitting = typed.toUpperCase(Locale.ROOT);
        if (Underdamped.isSplitting(splitting) && !catalog.plugIns().contains(typed)) {
            return new ComparedScheme(splitting, Kind.UNDERDAMPED, splitting, candidate);
        }
        List<String> known = Stream.of(
                        catalog.integrators().keySet(),
                        catalog.hamiltonianIntegrators().keySet(),
                        catalog.samplers().keySet(),
                        Set.of("mala"))
                .flatMap(Set::stream)
                .toList();
        String name = Names.find(typed, known)
                .orElseThrow(() -> new InputException(Names.quote(typed)
                        + (catalog.potentials().contains(typed)
                                ? " is a potential, and compare takes schemes. Name it as a study's target, and run that with --plugin"
                                : " is not a .java file, a .jar file, a splitting such as BAOAB, or a built-in scheme. "
                                        + Names.advice(typed, known))));
        Integrator integrator = catalog.integrators().get(name);
        if (integrator != null) {
            if (!applies(integrator, new Harmonic(1, 1)) && !applies(integrator, null)) {
                throw new InputException(
                        name
                                + " applies to neither the hybrid nor the gradient dynamics, which compare uses. Run it in a study");
            }
            return new ComparedScheme(
                    name, applies(integrator, new Harmonic(1, 1)) ? Kind.HYBRID : Kind.GRADIENT, name, candidate);
        }
        if (catalog.hamiltonianIntegrators().containsKey(name)) {
            return new ComparedScheme("hmc-" + name, Kind.HMC, name, candidate);
        }
        return new ComparedScheme(name, name.equals("mala") ? Kind.MALA : Kind.PLUG_IN, name, candidate);
    }

    private static boolean applies(Integrator integrator, @Nullable Potential auxiliary) {
        Setting setting = new Simulation(
                Hmc.mala(), new DoubleWell(1), new Conditions(1, 1, Start.at(0, 0)), 1, new Block(0, 1).noise(0, ""));
        try {
            return integrator.appliesTo(new CoupledDynamics(setting, auxiliary, auxiliary == null ? 0 : 1));
        } catch (RuntimeException thrownAgainAndReportedLater) {
            return true;
        }
    }

    /** With the masses that suit a target of this stiffness. */
    Scheme scheme(double dt, double stiffness, double gamma) {
        return switch (kind) {
            case HYBRID -> new Scheme(kind, part, gamma, 1 / stiffness, 0, true, 0, null);
            case HMC ->
                new Scheme(
                        kind,
                        part,
                        0,
                        stiffness,
                        dt * (double) Math.max(1, Math.round(TRAJECTORY / dt)),
                        true,
                        0,
                        null);
            case UNDERDAMPED -> new Scheme(kind, part, 0, stiffness, 0, true, 1, null);
            default -> Scheme.of(kind, part);
        };
    }
}
