package ergobench.experiments.catalog;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.formula.Formula;
import ergobench.core.integrator.EulerMaruyama;
import ergobench.core.integrator.Heun;
import ergobench.core.integrator.Leapfrog;
import ergobench.core.integrator.LeimkuhlerMatthews;
import ergobench.core.integrator.Omelyan;
import ergobench.core.potential.DoubleWell;
import ergobench.core.potential.Harmonic;
import ergobench.core.potential.Observables;
import ergobench.core.potential.XyLattice;
import ergobench.core.sampler.Hmc;
import ergobench.core.sampler.Langevin;
import ergobench.core.sampler.Underdamped;
import ergobench.experiments.study.Kind;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.PotentialSpec;
import ergobench.experiments.study.Scheme;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The integrators, samplers and potentials that a study can name. It is immutable. */
public final class Catalog {
    /** Makes a potential for one block. {@code dimension} is that of H_x for an H_y, and otherwise 1. */
    public interface PotentialMaker {
        Potential make(PotentialSpec spec, int dimension);
    }

    private final Map<String, Integrator> integrators = new LinkedHashMap<>();
    private final Map<String, HamiltonianIntegrator> hamiltonianIntegrators = new LinkedHashMap<>();
    private final Map<String, Sampler> samplers = new LinkedHashMap<>();
    private final Map<String, PotentialMaker> potentials = new LinkedHashMap<>();

    /** A digest of the code of each plug-in, by its name. */
    private final Map<String, String> plugIns = new LinkedHashMap<>();

    private Catalog() {}

    public static Catalog builtIn() {
        Catalog catalog = new Catalog();
        catalog.integrators.put("heun", new Heun());
        catalog.integrators.put("euler-maruyama", new EulerMaruyama());
        catalog.integrators.put("leimkuhler-matthews", new LeimkuhlerMatthews());
        catalog.hamiltonianIntegrators.put("leapfrog", new Leapfrog());
        catalog.hamiltonianIntegrators.put("omelyan", new Omelyan());
        catalog.potentials.put("double-well", (spec, dimension) -> new DoubleWell(dimension));
        catalog.potentials.put("harmonic", (spec, dimension) -> new Harmonic(dimension, 1));
        catalog.potentials.put(PotentialSpec.LATTICE, (spec, dimension) -> new XyLattice(spec.side()));
        PotentialMaker formula = (spec, dimension) -> new Formula(spec.formula()).potential(dimension);
        PotentialSpec.formulaNames().forEach(name -> catalog.potentials.put(name, formula));
        catalog.potentials.put(PotentialSpec.FORMULA, formula);
        return catalog;
    }

    public Catalog withIntegrator(String name, String digest, Integrator integrator) {
        return with(name, digest, copy -> copy.integrators.put(name, integrator));
    }

    public Catalog withHamiltonianIntegrator(String name, String digest, HamiltonianIntegrator integrator) {
        return with(name, digest, copy -> copy.hamiltonianIntegrators.put(name, integrator));
    }

    public Catalog withSampler(String name, String digest, Sampler sampler) {
        return with(name, digest, copy -> copy.samplers.put(name, sampler));
    }

    public Catalog withPotential(String name, String digest, PotentialMaker potential) {
        return with(name, digest, copy -> copy.potentials.put(name, potential));
    }

    private Catalog with(String name, String digest, Consumer<Catalog> addition) {
        Catalog copy = new Catalog();
        copy.integrators.putAll(integrators);
        copy.hamiltonianIntegrators.putAll(hamiltonianIntegrators);
        copy.samplers.putAll(samplers);
        copy.potentials.putAll(potentials);
        copy.plugIns.putAll(plugIns);
        copy.plugIns.put(name, digest);
        addition.accept(copy);
        return copy;
    }

    public Map<String, Integrator> integrators() {
        return Collections.unmodifiableMap(integrators);
    }

    public Map<String, HamiltonianIntegrator> hamiltonianIntegrators() {
        return Collections.unmodifiableMap(hamiltonianIntegrators);
    }

    public Map<String, Sampler> samplers() {
        return Collections.unmodifiableMap(samplers);
    }

    public List<String> potentials() {
        return List.copyOf(potentials.keySet());
    }

    public List<String> plugIns() {
        return List.copyOf(plugIns.keySet());
    }

    /** Every value that {@code dynamics} can take. */
    public List<String> dynamics() {
        return Stream.concat(
                        Stream.of(Kind.values())
                                .filter(kind -> kind != Kind.PLUG_IN)
                                .map(Names::of),
                        samplers.keySet().stream())
                .toList();
    }

    /** The digests of the plug-ins that a method runs; empty if it runs none. */
    public String plugInCode(Method method) {
        PotentialSpec auxiliary = method.scheme().auxiliary();
        return Stream.of(
                        method.scheme().integrator(),
                        method.target().potential().name(),
                        auxiliary == null ? "" : auxiliary.name())
                .map(name -> plugIns.getOrDefault(name, ""))
                .collect(Collectors.joining());
    }

    public Potential potential(PotentialSpec spec) {
        return potential(spec, 1);
    }

    public Potential potential(PotentialSpec spec, int dimension) {
        return lookUp(potentials, spec.name()).make(spec, dimension);
    }

    public Sampler sampler(Scheme scheme) {
        String name = scheme.integrator();
        return switch (scheme.dynamics()) {
            case GRADIENT -> Langevin.gradient(lookUp(integrators, name));
            case OHZEKI_ICHIKI -> Langevin.ohzekiIchiki(lookUp(integrators, name), scheme.gamma());
            case HYBRID -> Langevin.hybrid(lookUp(integrators, name), scheme.gamma(), scheme.mass());
            case GENERALIZED ->
                Langevin.generalized(
                        lookUp(integrators, name),
                        scheme.gamma(),
                        target -> potential(requireNonNull(scheme.auxiliary()), target.dimension()));
            case HMC ->
                new Hmc(lookUp(hamiltonianIntegrators, name), scheme.mass(), scheme.waitingTime(), scheme.metropolis());
            case UNDERDAMPED -> new Underdamped(name, scheme.mass(), scheme.friction());
            case MALA -> Hmc.mala();
            case PLUG_IN -> lookUp(samplers, name);
        };
    }

    public Observable observable(ObservableSpec spec, PotentialSpec target) {
        if (!spec.formula().isEmpty()) {
            List<String> coordinates = target.variables();
            Formula formula = new Formula(spec.formula());
            return coordinates.size() == 1 ? formula.ofSites(coordinates.get(0)) : formula.ofCoordinates(coordinates);
        }
        return switch (spec.name()) {
            case "x" -> Observables.x();
            case "x-squared" -> Observables.xSquared();
            case "magnetization" -> Observables.magnetization();
            case "energy" -> Observables.energy(potential(target));
            default -> throw new IllegalArgumentException(spec.name());
        };
    }

    private static <T> T lookUp(Map<String, T> parts, String name) {
        T part = parts.get(name);
        if (part == null) {
            throw new InputException(Names.quote(name) + " comes from a plug-in. Give its file with --plugin");
        }
        return part;
    }
}
