package ergobench.experiments.compare;

import ergobench.core.model.Model;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.conformance.TestTarget;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.truth.SkewedTarget;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The targets that a comparison runs on. */
public final class TargetChoice {
    private TargetChoice() {}

    private static final String WITH_NARROW_ENDS = "banana";
    private static final List<String> FOR_CORRECTNESS = List.of("double-well", WITH_NARROW_ENDS);

    /** The others are at T = 1, and even in x. The first of these that a method suits is where it is caught if it ignores the temperature, or relies on a symmetry. */
    public static final List<TestTarget> WARM = Stream.concat(
                    Stream.of(SkewedTarget.TARGET),
                    FOR_CORRECTNESS.stream()
                            .map(name -> new NamedTarget(
                                    name + " at T = 2", new Target(PartSpec.of(name), 2), Start.at(0, 0))))
            .map(TargetChoice::asATest)
            .toList();

    /** It can be named, but is not in the suite. In the units of a comparison it is a round Gaussian, unless --scales is common. */
    private static final NamedTarget ILL_CONDITIONED = new NamedTarget(
            "ill-conditioned-gaussian", new Target(PartSpec.of("ill-conditioned-gaussian"), 1), Start.at(0, 0));

    /** The methods of the built-in study "suite" declare it. */
    public static List<NamedTarget> suite() {
        return new StudyLoader(Catalog.builtIn(), false)
                .builtIn("suite").methods().stream()
                        .map(method -> NamedTarget.of(
                                method.name(), method.target(), method.start().x()))
                        .toList();
    }

    /** Where correctness is tried, whatever else is asked for. A scheme that is right on one target alone is caught on the other. */
    public static List<TestTarget> forCorrectness() {
        return suite().stream()
                .filter(target -> FOR_CORRECTNESS.contains(target.name()))
                .map(TargetChoice::asATest)
                .toList();
    }

    private static TestTarget asATest(NamedTarget target) {
        return new TestTarget(target, target.target().potential().is(WITH_NARROW_ENDS));
    }

    /**
     * The whole suite if none is named. Otherwise the double well and those that are: names from the suite, study files, and
     * the potentials among the plug-ins that no such file uses.
     */
    public static List<NamedTarget> chosen(List<String> named, Catalog catalog) {
        List<NamedTarget> suite =
                Stream.concat(suite().stream(), Stream.of(ILL_CONDITIONED)).toList();
        List<String> inTheSuite = suite.stream().map(NamedTarget::name).toList();
        List<String> plugIns = catalog.plugIns().stream()
                .filter(type -> type.role() == Model.class)
                .map(PartType::name)
                .toList();
        Set<String> fromTheSuite = new HashSet<>(Set.of("double-well"));
        List<NamedTarget> own = new ArrayList<>();
        for (String name : new LinkedHashSet<>(named)) {
            if (Files.isRegularFile(Path.of(name))) {
                own.addAll(new StudyLoader(catalog, false).targets(Path.of(name)));
            } else if (Names.find(name, plugIns).isEmpty()) {
                fromTheSuite.add(Names.find(name, inTheSuite)
                        .orElseThrow(() -> new InputException("there is no file " + Names.quote(name)
                                + ", and the suite has no such target. " + Names.advice(name, inTheSuite))));
            }
        }
        List<String> used =
                own.stream().map(each -> each.target().potential().name()).toList();
        plugIns.stream().filter(name -> !used.contains(name)).forEach(name -> own.add(ofPlugIn(name, catalog)));
        boolean whole = named.isEmpty() && own.isEmpty();
        List<NamedTarget> all = new ArrayList<>(suite.stream()
                .filter(each -> (whole && !each.equals(ILL_CONDITIONED)) || fromTheSuite.contains(each.name()))
                .toList());
        all.stream()
                .filter(each -> plugIns.contains(each.target().potential().name()))
                .findFirst()
                .ifPresent(each -> {
                    throw new InputException(
                            "the plug-in " + each.target().potential().name() + " has the name of the potential of "
                                    + each.name() + ". Rename it");
                });
        own.forEach(each -> all.add(namedApartFrom(all, each)));
        return all;
    }

    /** At T = 1 and from 0, with its defaults. */
    private static NamedTarget ofPlugIn(String name, Catalog catalog) {
        catalog.type(Model.class, name).parameters().stream()
                .filter(Declaration::required)
                .findFirst()
                .ifPresent(parameter -> {
                    throw new InputException(name + " has no default for " + Names.quote(parameter.key())
                            + ". Set it in a study file, and give that to --target too");
                });
        return new NamedTarget(name, new Target(PartSpec.of(name), 1), Start.at(0, 0));
    }

    private static NamedTarget namedApartFrom(List<NamedTarget> others, NamedTarget own) {
        return others.stream().anyMatch(other -> other.name().equals(own.name()))
                ? namedApartFrom(others, new NamedTarget(own.name() + " (yours)", own.target(), own.start()))
                : own;
    }
}
