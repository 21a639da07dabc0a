package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.compare.StudyTuner;
import ergobench.experiments.inspect.TargetInspector;
import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.run.Plan;
import ergobench.experiments.run.Shard;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.reports.check.Remarks;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Loads the studies that a command names. */
final class Studies {
    private Studies() {}

    /** Lines about what the study's formulas may mean against their writer's intent. */
    static String warnings(Study study, Catalog catalog) {
        List<String> warnings = Remarks.warningsOnTargets(new TargetInspector(study, catalog).beforeTheRun());
        return warnings.stream()
                .map(warning -> Names.printable("Warning for " + study.name() + ": " + warning) + "\n")
                .collect(Collectors.joining());
    }

    /** The built-in study that has this one's name. */
    static Optional<Study> shipped(Study study) {
        return Optional.of(study.name())
                .filter(BuiltInStudies.ALL::contains)
                .map(name -> new StudyLoader(Catalog.builtIn(), study.quick()).builtIn(name));
    }

    /** A rough guess at the time of this share on one core. */
    static double seconds(Plan plan, Catalog catalog, Shard shard) {
        return plan.seconds(shard) + new StudyTuner(plan.study(), catalog).seconds(shard);
    }

    /** The mistakes of all the files are reported together. */
    static List<Plan> plan(
            List<String> names,
            Catalog catalog,
            boolean quick,
            @Nullable Long seed,
            int threads,
            boolean computedHere) {
        List<Plan> plans = new ArrayList<>();
        List<String> mistakes = new ArrayList<>();
        for (String name : new LinkedHashSet<>(names)) {
            try {
                Study study = new StudyLoader(catalog, quick).load(name);
                Plan plan = Plan.of(seed == null ? study : study.withSeed(seed), catalog);
                plan.requireMemory(threads, computedHere);
                plan.jobs().forEach(job -> job.rehearse(catalog));
                new StudyTuner(study, catalog).rehearse();
                plans.add(plan);
            } catch (InputException e) {
                mistakes.add(e.getMessage());
            }
        }
        if (!mistakes.isEmpty()) {
            throw new InputException(String.join("\n", mistakes));
        }
        return plans;
    }
}
