package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.experiments.quantity.Observation;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Prose;
import java.util.List;

/** Holds the time at which a curve settles to a given time, or to that of a reference curve. */
record SettlingComparison(Check check, Observation.Settling curve, AllowedGap limit) {

    static JudgedCheck judge(Check check, Observation.Settling curve, Reference.Known known) {
        AllowedGap limit = AllowedGap.of(
                check.tolerance(), curve.independentValues(), curve.points().size());
        SettlingComparison comparison = new SettlingComparison(check, curve, limit);
        return known instanceof Reference.Value time
                ? comparison.againstATime(time)
                : comparison.againstACurve((Reference.Curve) known);
    }

    private JudgedCheck againstATime(Reference.Value time) {
        double sigmas = check.tolerance().sigmas();
        double spread = sigmas * time.standardError();
        Convergence reference = new Convergence(time.value() - spread, time.value(), time.value() + spread, sigmas);
        Convergence measured = settling(curve.points());
        double end = curve.points().get(curve.points().size() - 1).at();
        boolean mayStillAgree =
                Double.isInfinite(measured.earliest()) && reference.latest() + limit.fixed(time.value()) > end;
        if (reference.earliest() > end || mayStillAgree) {
            return tooEarly(end);
        }
        double slack = limit.fixed(time.value());
        boolean asDefined = measured.earliest() <= reference.latest() + slack;
        // The window before is outside the threshold on average, so the curve itself may have settled just after its
        // first sample.
        double blur = 2 * curve.run().window() - curve.run().sampleEvery();
        boolean withinTheBlur = measured.earliest() - blur < reference.latest() + slack;
        if (withinTheBlur && !asDefined && blur > time.value() / 2) {
            return JudgedCheck.unjudged(check, Prose.of("check.wide-windows"));
        }
        return verdict(measured, reference, withinTheBlur && reference.earliest() <= measured.latest() + slack, end);
    }

    /** Both times are read off the windows that the two curves have in common. */
    private JudgedCheck againstACurve(Reference.Curve known) {
        List<PointPair> common = PointPair.match(curve.points(), known);
        Convergence measured = settling(common.stream().map(PointPair::measured).toList());
        Convergence reference =
                settling(common.stream().map(PointPair::reference).toList());
        if (Double.isInfinite(reference.latest())) {
            return JudgedCheck.unjudged(check, "the reference does not settle within the run");
        }
        double before = common.stream()
                .mapToDouble(pair -> pair.measured().at())
                .filter(at -> at < reference.time())
                .max()
                .orElse(0);
        if (reference.time() - before > Math.max(1.5 * curve.run().window(), reference.time() / 4)) {
            return JudgedCheck.unjudged(check, Prose.of("check.coarse-reference", Numbers.brief(reference.time(), 6)));
        }
        double slack = limit.fixed(reference.time());
        double end = common.get(common.size() - 1).measured().at();
        if (Double.isInfinite(measured.earliest()) && reference.latest() + slack > end) {
            return tooEarly(end);
        }
        boolean agrees =
                measured.earliest() <= reference.latest() + slack && reference.earliest() <= measured.latest() + slack;
        return verdict(measured, reference, agrees, end);
    }

    private JudgedCheck tooEarly(double end) {
        return JudgedCheck.unjudged(check, Prose.of("check.too-early", Numbers.brief(end, 6)));
    }

    private Convergence settling(List<Reference.OnCurve> points) {
        return Convergence.of(points, curve.towards(), curve.threshold(), limit.standardErrors());
    }

    private JudgedCheck verdict(Convergence measured, Convergence reference, boolean agrees, double end) {
        if (agrees && Double.isInfinite(measured.latest())) {
            return JudgedCheck.unjudged(check, Prose.of("check.never-surely-settles", measured.range()));
        }
        if (agrees && !measured.isConfirmedBy(end)) {
            return tooEarly(end);
        }
        // A run that is surely outside the threshold after the reference's time has failed, though it may have no time
        // to show.
        boolean surelyLate = Double.isInfinite(measured.latest()) && !agrees;
        Estimate time = measured.estimate();
        JudgedCheck judged = JudgedCheck.byExpectation(
                check, time, reference.estimate(), agrees, "the error bars allow " + measured.range());
        return surelyLate ? judged : judged.unlessTooNoisy(time.standardError());
    }
}
