package ergobench.experiments.compare;

import ergobench.core.model.Model;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.run.Job;
import ergobench.experiments.study.Accuracy;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A target of a comparison, with the point at which its chains start. */
public record ComparedTarget(String name, Target target, Start start) {
    private static final List<String> FOR_CORRECTNESS = List.of("double-well", "banana");

    /** The others are at T = 1. A whole sampler has no test of its path, so this is where one that ignores the temperature is caught. */
    static final ComparedTarget WARM_WELL =
            new ComparedTarget("double-well at T = 2", new Target(PartSpec.of("double-well"), 2), Start.at(0, 0));

    /** The methods of the built-in study "suite" declare it. */
    public static List<ComparedTarget> suite() {
        return new StudyLoader(Catalog.builtIn(), false)
                .builtIn("suite").methods().stream()
                        .map(method -> new ComparedTarget(
                                method.name(),
                                method.target(),
                                new Start(method.start().x(), List.of(0.0))))
                        .toList();
    }

    /** Where correctness is tried, whatever else is asked for. A scheme that is right on one target alone is caught on the other. */
    static List<ComparedTarget> forCorrectness() {
        return suite().stream()
                .filter(target -> FOR_CORRECTNESS.contains(target.name))
                .toList();
    }

    /**
     * The whole suite if none is named. Otherwise the double well and those that are: names from the suite, study files, and
     * the potentials among the plug-ins that no such file uses.
     */
    public static List<ComparedTarget> chosen(List<String> named, Catalog catalog) {
        List<ComparedTarget> suite = suite();
        List<String> inTheSuite = suite.stream().map(ComparedTarget::name).toList();
        List<String> plugIns = catalog.plugIns().stream()
                .filter(type -> type.role() == Model.class)
                .map(PartType::name)
                .toList();
        Set<String> fromTheSuite = new HashSet<>(Set.of("double-well"));
        List<ComparedTarget> own = new ArrayList<>();
        for (String name : new LinkedHashSet<>(named)) {
            if (Files.isRegularFile(Path.of(name))) {
                own.addAll(inFile(Path.of(name), catalog));
            } else if (Names.find(name, plugIns).isEmpty()) {
                fromTheSuite.add(Names.find(name, inTheSuite)
                        .orElseThrow(() -> new InputException("there is no file " + Names.quote(name)
                                + ", and the suite has no such target. " + Names.advice(name, inTheSuite))));
            }
        }
        List<String> used =
                own.stream().map(each -> each.target.potential().name()).toList();
        plugIns.stream().filter(name -> !used.contains(name)).forEach(name -> own.add(ofPlugIn(name, catalog)));
        boolean whole = named.isEmpty() && own.isEmpty();
        List<ComparedTarget> all = new ArrayList<>(suite.stream()
                .filter(each -> whole || fromTheSuite.contains(each.name))
                .toList());
        all.stream()
                .filter(each -> plugIns.contains(each.target.potential().name()))
                .findFirst()
                .ifPresent(each -> {
                    throw new InputException(
                            "the plug-in " + each.target.potential().name() + " has the name of the potential of "
                                    + each.name + ". Rename its class");
                });
        own.forEach(each -> all.add(each.namedApartFrom(all)));
        return all;
    }

    private static List<ComparedTarget> inFile(Path file, Catalog catalog) {
        return new StudyLoader(catalog, false)
                .targets(file).stream()
                        .map(each -> new ComparedTarget(each.name(), each.target(), each.start()))
                        .toList();
    }

    /** At T = 1 and from 0, with its defaults. */
    private static ComparedTarget ofPlugIn(String name, Catalog catalog) {
        catalog.type(Model.class, name).parameters().stream()
                .filter(Declaration::required)
                .findFirst()
                .ifPresent(parameter -> {
                    throw new InputException(name + " has no default for " + Names.quote(parameter.key())
                            + ". Set it in a study file, and give that to --target too");
                });
        return new ComparedTarget(name, new Target(PartSpec.of(name), 1), Start.at(0, 0));
    }

    private ComparedTarget namedApartFrom(List<ComparedTarget> others) {
        return others.stream().anyMatch(other -> other.name.equals(name))
                ? new ComparedTarget(name + " (yours)", target, start).namedApartFrom(others)
                : this;
    }

    boolean isTheLattice() {
        return target.potential().is("xy");
    }

    /** One run on this target. Its name seeds its noise. */
    Method method(
            String methodName,
            PartSpec sampler,
            double dt,
            int replicas,
            @Nullable Equilibrium equilibrium,
            @Nullable Accuracy accuracy) {
        return new Method(
                methodName,
                methodName,
                List.of(),
                target,
                sampler,
                null,
                dt,
                replicas,
                start,
                null,
                equilibrium,
                accuracy,
                true);
    }

    /** Refuses a start that is not finite, or a plug-in whose gradient is not that of its energy. */
    void rehearse(Catalog catalog) {
        Equilibrium oneStep = new Equilibrium(List.of(new ObservableSpec.BuiltIn("energy")), 0, 1, 1, null, 0);
        Job.of(method(name, PartSpec.of("mala"), 1, 1, oneStep, null), Phase.EQUILIBRIUM, 0, catalog)
                .rehearse(catalog);
    }
}
