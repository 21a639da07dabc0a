package ergobench.experiments.load;

import ergobench.core.api.Sampler;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.Kind;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.PotentialSpec;
import ergobench.experiments.study.Scheme;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.Names;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Problems;
import ergobench.experiments.yaml.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads one entry under {@code methods}, with what it takes from the study. */
final class MethodReader {
    private final Catalog catalog;
    private final ObservableReader observables;
    private final Problems problems;

    MethodReader(Catalog catalog, ObservableReader observables, Problems problems) {
        this.catalog = catalog;
        this.observables = observables;
        this.problems = problems;
    }

    /** One method for each point of the sweep; none after a problem. */
    List<Method> read(Field entry, Field root, boolean quick, int most) {
        int before = problems.count();
        String family = entry.key();
        if (family.isEmpty() || !Names.printable(family).equals(family)) {
            entry.complain("a method needs a name, with no control characters");
        }
        entry.get("quick").allowOnly(Keys.join(Keys.INHERITED, Keys.PARAMETERS));
        Field method = quick ? entry.get("quick").over(entry) : entry;
        Field target = method.get("target").get("potential").isPresent()
                ? method.get("target")
                : method.get("target").over(root.get("target"));
        Function<String, Field> setting = key -> method.get(key).isPresent() ? method.get(key) : root.get(key);
        Field temperature = target.get("temperature").or(root.get("target").get("temperature"));
        List<Field> sweepable = Stream.of(
                        Stream.of(target.get("side"), temperature),
                        Stream.of("gamma", "mass", "waiting-time", "friction", "start-y")
                                .map(method::get),
                        Stream.of("start", "dt", "replicas").map(setting))
                .flatMap(fields -> fields)
                .toList();
        List<Method> methods = new ArrayList<>();
        for (Sweep sweep : Sweep.expand(sweepable, most)) {
            Target resolved = readTarget(target, temperature, sweep);
            PotentialSpec potential = resolved.potential();
            double dt = Range.POSITIVE.read(sweep.pick(setting.apply("dt")));
            Scheme scheme = new SchemeReader(catalog, method, sweep).read(potential, dt);
            PhaseReader phases = new PhaseReader(dt, field -> observables.read(field, potential, hasAuxiliary(scheme)));
            Field relaxation = method.get("relaxation").over(root.get("relaxation"));
            Field equilibrium = method.get("equilibrium").over(root.get("equilibrium"));
            if (!PhaseReader.isOn(relaxation) && !PhaseReader.isOn(equilibrium)) {
                entry.complain("nothing is measured. Add \"relaxation\" or \"equilibrium\"");
            }
            methods.add(new Method(
                    sweep.name(family),
                    family,
                    sweep.labels(),
                    resolved,
                    scheme,
                    dt,
                    (int) Range.whole(sweep.pick(setting.apply("replicas")), 1, Limits.REPLICAS),
                    readStart(sweep.pick(setting.apply("start")), sweep.pick(method.get("start-y")), potential, scheme),
                    phases.relaxation(relaxation),
                    phases.equilibrium(equilibrium),
                    setting.apply("may-diverge").flag(false)));
        }
        return problems.count() == before ? methods : List.of();
    }

    private boolean hasAuxiliary(Scheme scheme) {
        Sampler plugIn = catalog.samplers().get(scheme.integrator());
        return scheme.dynamics().keys().contains("start-y") || (plugIn != null && plugIn.hasAuxiliary());
    }

    private Target readTarget(Field target, Field temperature, Sweep sweep) {
        if (!target.isMapping()) {
            target.complain("\"target\" must be given as in {potential: double-well, temperature: 1}");
            return new Target(PotentialSpec.named(""), 1);
        }
        return new Target(
                new PotentialReader(catalog).target(target, sweep), Range.POSITIVE.read(sweep.pick(temperature)));
    }

    private static Start readStart(Field x, Field y, PotentialSpec potential, Scheme scheme) {
        List<Double> startX = readPoint(x, potential);
        if (!y.isPresent()) {
            return new Start(startX, scheme.dynamics() == Kind.OHZEKI_ICHIKI ? startX : List.of(0.0));
        }
        return new Start(startX, y.is("uniform") ? List.of() : readPoint(y, potential));
    }

    private static List<Double> readPoint(Field point, PotentialSpec potential) {
        if (!point.isMapping()) {
            return List.of(Range.ANY.read(point));
        }
        if (potential.name().isEmpty()) {
            return List.of();
        }
        point.allowOnly(potential.variables());
        return potential.variables().stream()
                .map(name -> Range.ANY.read(point.get(name)))
                .toList();
    }
}
