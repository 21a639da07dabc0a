package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.experiments.quantity.Observation;
import ergobench.experiments.quantity.Quantity;
import ergobench.experiments.quantity.QuantityCatalog;
import ergobench.experiments.quantity.Subject;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Numbers;
import java.util.Optional;

/** Judges the checks of one study by its stored results. */
public record CheckJudge(Results results) {
    public JudgedCheck check(Check check) {
        Guard guard = new Guard(results);
        Guard.Witness witness =
                new Guard.Witness(results.study().method(check.method()), check.phase(), check.observable());
        Optional<String> obstacle = guard.obstacle(witness, check.tolerance());
        if (obstacle.isPresent()) {
            return JudgedCheck.unjudged(check, obstacle.get());
        }
        JudgedCheck checked = compare(check);
        if (!checked.foundAGap()) {
            return checked;
        }
        boolean longerTauInt = check.quantity().is("tau-int")
                && checked.measured().value() > checked.reference().value();
        return guard.doubtAboutAGap(witness)
                .or(() -> longerTauInt ? guard.hiddenTauInt(witness) : Optional.empty())
                .map(checked::inconclusive)
                .orElse(checked);
    }

    private JudgedCheck compare(Check check) {
        Quantity quantity = QuantityCatalog.make(check.quantity());
        Subject subject = Subject.of(check, results);
        Observation measurement = quantity.measure(subject);
        if (measurement instanceof Observation.Unusable unusable) {
            return JudgedCheck.unjudged(check, unusable.reason());
        }
        if (AllowedGap.isTooWide(check.tolerance(), ((Observation.Usable) measurement).independentValues(), 1)) {
            return JudgedCheck.unjudged(check, Observation.Unusable.TOO_FEW_REPLICAS.reason());
        }
        Reference.Known reference = results.manifest()
                .referenceOf(check)
                .orElseThrow(() -> new IllegalStateException(
                        "the references of " + results.study().name() + " were never solved"));
        if (reference instanceof Reference.Unsolved unsolved) {
            return JudgedCheck.unjudged(check, "no exact answer: " + unsolved.reason());
        }
        if (check.reference() instanceof Reference.Curve table) {
            reference = quantity.asMeasured(subject, table);
        }
        if (measurement instanceof Observation.Single single) {
            return judge(check, single, ((Reference.Value) reference).estimate());
        }
        if (measurement instanceof Observation.AtLeast atLeast) {
            return judge(check, atLeast, ((Reference.Value) reference).estimate());
        }
        return measurement instanceof Observation.Curve curve
                ? CurveComparison.judge(check, curve, (Reference.Curve) reference)
                : SettlingComparison.judge(check, (Observation.Settling) measurement, reference);
    }

    /** A bound can show a gap, but never agreement. It has noise of its own, so it must pass the reference by half. */
    private static JudgedCheck judge(Check check, Observation.AtLeast atLeast, Estimate reference) {
        double allowed = AllowedGap.of(check.tolerance(), atLeast.independentValues(), 1)
                .between(new Estimate(atLeast.bound(), 0), reference);
        String note = "not reached within the run, and at least " + Numbers.brief(atLeast.bound(), 6);
        return atLeast.bound() > 1.5 * reference.value() + allowed
                ? JudgedCheck.byExpectation(check, Estimate.UNKNOWN, reference, false, note)
                : JudgedCheck.unjudged(check, note + ". Use a longer duration");
    }

    private static JudgedCheck judge(Check check, Observation.Single single, Estimate reference) {
        Estimate measured = single.estimate();
        double allowed =
                AllowedGap.of(check.tolerance(), single.independentValues(), 1).between(measured, reference);
        double gap = Math.abs(measured.value() - reference.value());
        return JudgedCheck.byExpectation(check, measured, reference, gap <= allowed, AllowedGap.describe(gap, allowed))
                .unlessTooNoisy(measured.standardError());
    }
}
