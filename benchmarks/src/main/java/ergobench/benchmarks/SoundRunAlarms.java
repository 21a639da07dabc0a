package ergobench.benchmarks;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.results.Rows;
import ergobench.experiments.service.StudyRun;
import ergobench.experiments.study.Study;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.Guard;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Counts the alarms that sound runs raise: a divergence, a disagreement between methods, and a flaw that would withhold a claim. Each
 * target is sampled by exact methods and by methods with a coarse step. The argument is the number of seeds.
 */
public final class SoundRunAlarms {
    private static final List<String> TARGETS = List.of(
            "{potential: double-well, temperature: 1}",
            "{potential: gaussian, dimension: 10, condition: 4, temperature: 1}",
            "{potential: formula, formula: exp(x) - 3*x, temperature: 1}",
            "{potential: xy, side: 3, temperature: 2}");

    private static final String STUDY = """
            seed: 1
            replicas: 16
            start: 0
            dt: 0.1
            target: TARGET
            methods:
              euler: {dynamics: gradient, integrator: euler-maruyama, dt: 0.05}
              hybrid: {dynamics: hybrid, gamma: 1, dt: 0.02}
              baoab: {dynamics: underdamped, dt: 0.2}
              mala: {dynamics: mala}
              hmc: {dynamics: hmc, waiting-time: 0.8}
              nuts: {dynamics: nuts, dt: 0.8}
            equilibrium: {observables: [OBSERVABLE, energy], burn-in: 160, duration: 800, sample-every: 0.8}
            """;

    private int studies;
    private int runs;
    private int diverged;
    private int disagreeing;
    private int withheld;

    private SoundRunAlarms() {}

    public static void main(String[] arguments) {
        Catalog catalog = Catalog.builtIn();
        for (String target : TARGETS) {
            String observable = target.contains("xy") ? "magnetization" : "x";
            Study study = new StudyLoader(catalog, false)
                    .parse(STUDY.replace("TARGET", target).replace("OBSERVABLE", observable), Path.of("sound.yaml"));
            SoundRunAlarms counts = new SoundRunAlarms();
            for (int seed = 1; seed <= Integer.parseInt(arguments[0]); seed++) {
                counts.add(Assessment.of(StudyRun.inMemory(study.withSeed(seed), catalog)), observable);
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s%n  Methods disagree in %d of %d studies. Of %d runs, %d diverged and %d would support no claim.%n",
                    target,
                    counts.disagreeing,
                    counts.studies,
                    counts.runs,
                    counts.diverged,
                    counts.withheld);
        }
    }

    private void add(Assessment assessment, String observable) {
        studies++;
        disagreeing += assessment.disagreements().isEmpty() ? 0 : 1;
        Guard guard = new Guard(assessment.results());
        for (Rows.Run run : assessment.results().measurements().runs()) {
            Guard.Witness witness = new Guard.Witness(assessment.study().method(run.method()), run.phase(), observable);
            runs++;
            diverged += run.diverged() > 0 ? 1 : 0;
            withheld += guard.flaw(witness, 4).isPresent() ? 1 : 0;
        }
    }
}
