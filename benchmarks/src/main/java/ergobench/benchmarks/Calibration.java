package ergobench.benchmarks;

import ergobench.core.statistics.Moments;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.quantity.Observation;
import ergobench.experiments.quantity.QuantityCatalog;
import ergobench.experiments.quantity.Subject;
import ergobench.experiments.results.Results;
import ergobench.experiments.service.StudyRun;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Study;
import ergobench.reports.check.CheckJudge;
import ergobench.reports.check.JudgedCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Runs a study's quick settings with seeds 1 to N, to see whether its error bars are as wide as the scatter and how
 * often a correct program fails it. The arguments are the study, N, and optionally the one phase to run.
 */
public final class Calibration {
    private Calibration() {}

    public static void main(String[] arguments) {
        Catalog catalog = Catalog.builtIn();
        Study whole = new StudyLoader(catalog, true).load(arguments[0]);
        Study study = arguments.length < 3
                ? whole
                : whole.withMethods(whole.methods().stream()
                        .map(method -> method.only(Phase.valueOf(arguments[2].toUpperCase(Locale.ROOT))))
                        .toList());
        int seeds = Integer.parseInt(arguments[1]);
        Map<String, List<Double>> scores = new TreeMap<>();
        int alarms = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            Results results = StudyRun.inMemory(study.withSeed(seed), catalog);
            List<JudgedCheck> checks =
                    study.checks().stream().map(new CheckJudge(results)::check).toList();
            alarms += checks.stream().allMatch(checked -> checked.verdict().holds()) ? 0 : 1;
            for (JudgedCheck checked : checks) {
                if (!checked.verdict().holds()) {
                    System.out.println("seed " + seed + ", " + checked.check().method() + ", " + checked.subject()
                            + ": " + checked.note());
                }
                scores(checked, results)
                        .forEach(score -> scores.computeIfAbsent(
                                        checked.check().method() + ", " + checked.subject(), any -> new ArrayList<>())
                                .add(score));
            }
        }
        scores.forEach((name, list) -> {
            Moments moments =
                    Moments.of(list.stream().mapToDouble(Double::doubleValue).toArray(), list.size());
            System.out.printf(
                    Locale.ROOT,
                    "%-48s offset %5.2f  scatter %4.2f  (in standard errors)%n",
                    name,
                    moments.mean(),
                    Math.sqrt(moments.variance()));
        });
        System.out.println(alarms + " of " + seeds + " seeds raised an alarm, with "
                + study.checks().size() + " checks each");
    }

    /** The gaps to an exact reference, in the measurement's standard errors. */
    private static DoubleStream scores(JudgedCheck checked, Results results) {
        Check check = checked.check();
        Observation measurement = QuantityCatalog.make(check.quantity()).measure(Subject.of(check, results));
        if (check.differs() || measurement instanceof Observation.Settling) {
            return DoubleStream.empty();
        }
        if (!(measurement instanceof Observation.Curve curve)) {
            return DoubleStream.of(
                            (checked.measured().value() - checked.reference().value())
                                    / checked.measured().standardError())
                    .filter(Double::isFinite);
        }
        Map<Double, Double> reference = checked.curve().stream()
                .collect(Collectors.toMap(point -> Reference.OnCurve.place(point.at()), Reference.OnCurve::value));
        return curve.points().stream()
                .mapToDouble(point ->
                        (point.value() - reference.getOrDefault(Reference.OnCurve.place(point.at()), Double.NaN))
                                / point.standardError())
                .filter(Double::isFinite);
    }
}
