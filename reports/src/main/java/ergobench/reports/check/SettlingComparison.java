package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.experiments.quantity.Observation;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Numbers;
import java.util.List;

/** Holds the time at which a curve settles to a given time, or to that of a reference curve. */
final class SettlingComparison {
    private SettlingComparison() {}

    static JudgedCheck judge(Check check, Observation.Settling curve, Reference.Known known) {
        AllowedGap limit = AllowedGap.of(
                check.tolerance(), curve.independentValues(), curve.points().size());
        return known instanceof Reference.Value time
                ? againstATime(check, curve, time, limit)
                : againstACurve(check, curve, (Reference.Curve) known, limit);
    }

    private static JudgedCheck againstATime(
            Check check, Observation.Settling curve, Reference.Value time, AllowedGap limit) {
        double sigmas = check.tolerance().sigmas();
        double spread = sigmas * time.standardError();
        Convergence reference = new Convergence(time.value() - spread, time.value(), time.value() + spread, sigmas);
        Convergence measured = settling(curve.points(), curve, limit);
        double end = curve.points().get(curve.points().size() - 1).at();
        boolean mayStillAgree =
                Double.isInfinite(measured.earliest()) && reference.latest() + limit.fixed(time.value()) > end;
        if (reference.earliest() > end || mayStillAgree) {
            return tooEarly(check, end);
        }
        double slack = limit.fixed(time.value());
        boolean asDefined = measured.earliest() <= reference.latest() + slack;
        // The window before is outside the threshold on average, so the curve itself may have settled just after its
        // first sample.
        double blur = 2 * curve.run().window() - curve.run().sampleEvery();
        boolean withinTheBlur = measured.earliest() - blur < reference.latest() + slack;
        if (withinTheBlur && !asDefined && blur > time.value() / 2) {
            return JudgedCheck.without(
                    check, Verdict.INCONCLUSIVE, "the windows are too wide to tell. Use a shorter window");
        }
        return judge(
                check, measured, reference, withinTheBlur && reference.earliest() <= measured.latest() + slack, end);
    }

    /** Both times are read off the windows that the two curves have in common. */
    private static JudgedCheck againstACurve(
            Check check, Observation.Settling curve, Reference.Curve known, AllowedGap limit) {
        List<PointPair> common = PointPair.match(curve.points(), known);
        Convergence measured = settling(common.stream().map(PointPair::measured).toList(), curve, limit);
        Convergence reference =
                settling(common.stream().map(PointPair::reference).toList(), curve, limit);
        if (Double.isInfinite(reference.latest())) {
            return JudgedCheck.without(check, Verdict.INCONCLUSIVE, "the reference does not settle within the run");
        }
        double before = common.stream()
                .mapToDouble(pair -> pair.measured().at())
                .filter(at -> at < reference.time())
                .max()
                .orElse(0);
        if (reference.time() - before > Math.max(1.5 * curve.run().window(), reference.time() / 4)) {
            return JudgedCheck.without(
                    check,
                    Verdict.INCONCLUSIVE,
                    "the reference has too few points before " + Numbers.brief(reference.time(), 6)
                            + " to tell when it settles");
        }
        double slack = limit.fixed(reference.time());
        double end = common.get(common.size() - 1).measured().at();
        if (Double.isInfinite(measured.earliest()) && reference.latest() + slack > end) {
            return tooEarly(check, end);
        }
        boolean agrees =
                measured.earliest() <= reference.latest() + slack && reference.earliest() <= measured.latest() + slack;
        return judge(check, measured, reference, agrees, end);
    }

    private static JudgedCheck tooEarly(Check check, double end) {
        return JudgedCheck.without(
                check,
                Verdict.INCONCLUSIVE,
                "the curve ends at " + Numbers.brief(end, 6) + ", too early to tell. Use a longer duration");
    }

    private static Convergence settling(List<Reference.Point> points, Observation.Settling curve, AllowedGap limit) {
        return Convergence.of(points, curve.towards(), curve.threshold(), limit.standardErrors());
    }

    private static JudgedCheck judge(
            Check check, Convergence measured, Convergence reference, boolean agrees, double end) {
        if (agrees && Double.isInfinite(measured.latest())) {
            return JudgedCheck.without(
                    check,
                    Verdict.INCONCLUSIVE,
                    "the error bars allow " + measured.range()
                            + ". Use more replicas, a longer run or a wider threshold");
        }
        if (agrees && !measured.isConfirmedBy(end)) {
            return tooEarly(check, end);
        }
        // A run that is surely outside the threshold after the reference's time has failed, though it may have no time
        // to show.
        boolean surelyLate = Double.isInfinite(measured.latest()) && !agrees;
        Estimate time = measured.estimate();
        String note = "the error bars allow " + measured.range();
        return surelyLate
                ? JudgedCheck.byExpectation(check, time, reference.estimate(), false, note, List.of())
                : JudgedCheck.judge(check, time, reference.estimate(), time.standardError(), agrees, note, List.of());
    }
}
