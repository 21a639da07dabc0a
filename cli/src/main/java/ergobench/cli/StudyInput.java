package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.inspect.TargetInspector;
import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Names;
import ergobench.reports.check.Remarks;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Loads the studies that a command names. */
final class StudyInput {
    private StudyInput() {}

    /** Lines about what the study's formulas may mean against their writer's intent. */
    static String warnings(Study study, Catalog catalog) {
        List<String> warnings = Remarks.warningsOnTargets(new TargetInspector(study, catalog).beforeTheRun());
        return warnings.stream()
                .map(warning -> Names.printable("Warning for " + study.name() + ": " + warning) + "\n")
                .collect(Collectors.joining());
    }

    /** The built-in study that has this one's name. */
    static Optional<Study> shipped(Study study) {
        return BuiltInStudies.ALL.contains(study.name())
                ? Optional.of(new StudyLoader(Catalog.builtIn(), study.quick()).builtIn(study.name()))
                : Optional.empty();
    }

    /** With {@code seed} in place of each study's own, if there is one. */
    static Function<String, Study> loader(Catalog catalog, boolean quick, @Nullable Long seed) {
        return name -> {
            Study study = new StudyLoader(catalog, quick).load(name);
            return seed == null ? study : study.withSeed(seed);
        };
    }
}
