package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.experiments.quantity.Measurement;
import ergobench.experiments.quantity.Quantities;
import ergobench.experiments.quantity.Subject;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Reference;
import java.util.List;

/** Judges the checks of one study by its stored results. */
public record Checker(Results results) {
    public Checked check(Check check) {
        if (results.measurements().run(check.method(), check.phase()).diverged() > 0) {
            return Checked.without(check, Verdict.FAIL, "the run diverged");
        }
        Measurement measurement = Quantities.make(check.quantity()).measure(Subject.of(check, results));
        if (measurement instanceof Measurement.Unusable unusable) {
            return Checked.without(check, Verdict.INCONCLUSIVE, unusable.reason());
        }
        if (AllowedGap.isTooWide(check.tolerance(), ((Measurement.Usable) measurement).independentValues(), 1)) {
            return Checked.without(check, Verdict.INCONCLUSIVE, Measurement.Unusable.TOO_FEW_REPLICAS.reason());
        }
        Reference.Known reference = results.manifest()
                .referenceOf(check)
                .orElseThrow(() -> new IllegalStateException(
                        "the references of " + results.study().name() + " were never solved"));
        if (reference instanceof Reference.Unsolved unsolved) {
            return Checked.without(check, Verdict.INCONCLUSIVE, "no exact answer: " + unsolved.reason());
        }
        if (measurement instanceof Measurement.Single single) {
            return judge(check, single, ((Reference.Value) reference).estimate());
        }
        return measurement instanceof Measurement.Curve curve
                ? CurveComparison.judge(check, curve, (Reference.Curve) reference)
                : SettlingComparison.judge(check, (Measurement.Settling) measurement, reference);
    }

    private static Checked judge(Check check, Measurement.Single single, Estimate reference) {
        Estimate measured = single.estimate();
        double allowed =
                AllowedGap.of(check.tolerance(), single.independentValues(), 1).between(measured, reference);
        double gap = Math.abs(measured.value() - reference.value());
        return Checked.judge(
                check,
                measured,
                reference,
                measured.standardError(),
                gap <= allowed,
                AllowedGap.describe(gap, allowed),
                List.of());
    }
}
