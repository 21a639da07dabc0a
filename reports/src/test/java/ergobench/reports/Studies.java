package ergobench.reports;

import ergobench.core.api.Integrator;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.part.PartType;
import ergobench.experiments.service.StudyRun;
import ergobench.experiments.study.Study;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.JudgedCheck;
import java.nio.file.Path;
import java.util.List;

/** Studies for tests. */
public final class Studies {
    public static final Catalog CATALOG = Catalog.builtIn();

    private Studies() {}

    /** One method, named m, in a study that observes x and the energy. */
    public static Study of(String potential, String method, String rest) {
        return new StudyLoader(CATALOG, false)
                .parse(
                        """
                seed: 1
                replicas: 64
                dt: 0.01
                start: 1
                relaxation: {observables: [x, energy], duration: 3, window: 0.1, sample-every: 0.01}
                equilibrium: {observables: [x, energy], burn-in: 10, duration: 200, sample-every: 0.02}
                """ + "target: {potential: " + potential + "}\nmethods: {m: {" + method + "}}\n" + rest,
                        Path.of("test.yaml"));
    }

    /** The quick settings of one method of a built-in study, with its shipped checks. */
    public static Study shipped(String name, String method) {
        Study study = new StudyLoader(CATALOG, true).builtIn(name);
        return study.withMethods(List.of(study.method(method)));
    }

    public static List<JudgedCheck> check(Study study, Catalog catalog) {
        return Assessment.of(StudyRun.inMemory(study, catalog)).checks();
    }

    /** The catalog in which the name of Heun's scheme stands for another. */
    public static Catalog inPlaceOfHeun(Integrator integrator) {
        return CATALOG.with(PartType.fixed(Integrator.class, "heun", integrator));
    }

    public static Study parse(String text) {
        return new StudyLoader(CATALOG, false).parse(text, Path.of("test.yaml"));
    }
}
