package ergobench.reports.check;

import ergobench.experiments.quantity.Measurement;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Numbers;
import java.util.List;

/** Holds the time at which a curve settles to a given time, or to that of a reference curve. */
final class SettlingComparison {
    private SettlingComparison() {}

    static Checked judge(Check check, Measurement.Settling curve, Reference.Known known) {
        AllowedGap limit = AllowedGap.of(
                check.tolerance(), curve.independentValues(), curve.points().size());
        return known instanceof Reference.Value time
                ? againstATime(check, curve, time, limit)
                : againstACurve(check, curve, (Reference.Curve) known, limit);
    }

    private static Checked againstATime(
            Check check, Measurement.Settling curve, Reference.Value time, AllowedGap limit) {
        double sigmas = check.tolerance().sigmas();
        double spread = sigmas * time.standardError();
        Convergence reference = new Convergence(time.value() - spread, time.value(), time.value() + spread, sigmas);
        Convergence measured = settling(curve.points(), curve, limit);
        double end = curve.points().get(curve.points().size() - 1).at();
        boolean mayStillAgree =
                Double.isInfinite(measured.earliest()) && reference.latest() + limit.fixed(time.value()) > end;
        if (reference.earliest() > end || mayStillAgree) {
            return Checked.without(
                    check,
                    Verdict.INCONCLUSIVE,
                    "the run ends at " + Numbers.brief(end, 6) + ", too early to tell. Use a longer duration");
        }
        // The curve may have settled at any moment after the end of the window before.
        double lastOutside = curve.points().stream()
                .mapToDouble(Reference.Point::at)
                .filter(at -> at < measured.earliest())
                .max()
                .orElse(0);
        double slack = limit.fixed(time.value());
        boolean agrees = lastOutside < reference.latest() + slack && reference.earliest() <= measured.latest() + slack;
        return judge(check, measured, reference, agrees);
    }

    /** Both times are read off the windows that the two curves have in common. */
    private static Checked againstACurve(
            Check check, Measurement.Settling curve, Reference.Curve known, AllowedGap limit) {
        List<PointPair> common = PointPair.match(curve.points(), known);
        Convergence measured = settling(common.stream().map(PointPair::measured).toList(), curve, limit);
        Convergence reference =
                settling(common.stream().map(PointPair::reference).toList(), curve, limit);
        if (Double.isInfinite(reference.latest())) {
            return Checked.without(check, Verdict.INCONCLUSIVE, "the reference does not settle within the run");
        }
        double firstCommon = common.get(0).measured().at();
        if (reference.latest() == firstCommon
                && firstCommon > curve.points().get(0).at()) {
            return Checked.without(check, Verdict.INCONCLUSIVE, "the reference has settled before its first point");
        }
        double slack = limit.fixed(reference.time());
        boolean agrees =
                measured.earliest() <= reference.latest() + slack && reference.earliest() <= measured.latest() + slack;
        double lastCommon = common.get(common.size() - 1).measured().at();
        if (Double.isInfinite(measured.earliest()) && reference.latest() + slack > lastCommon) {
            return Checked.without(
                    check,
                    Verdict.INCONCLUSIVE,
                    "the curves end at " + Numbers.brief(lastCommon, 6) + ", too early to tell");
        }
        return judge(check, measured, reference, agrees);
    }

    private static Convergence settling(List<Reference.Point> points, Measurement.Settling curve, AllowedGap limit) {
        return Convergence.of(points, curve.towards(), curve.threshold(), limit.standardErrors());
    }

    private static Checked judge(Check check, Convergence measured, Convergence reference, boolean agrees) {
        // A run that is surely outside the threshold after the reference's time has failed, though it may have no time
        // to show.
        boolean surelyLate = Double.isInfinite(measured.latest()) && !agrees;
        double error = surelyLate ? 0 : measured.estimate().standardError();
        return Checked.judge(
                check,
                measured.estimate(),
                reference.estimate(),
                error,
                agrees,
                "the error bars allow " + measured.range(),
                List.of());
    }
}
