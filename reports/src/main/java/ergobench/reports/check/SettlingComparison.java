package ergobench.reports.check;

import ergobench.experiments.quantity.Measurement;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Reference;
import java.util.List;

/** Holds the time at which a curve settles to a given time, or to that of a reference curve. */
final class SettlingComparison {
    private SettlingComparison() {}

    static Checked judge(Check check, Measurement.Settling curve, Reference.Known known) {
        AllowedGap limit = AllowedGap.of(
                check.tolerance(), curve.independentValues(), curve.points().size());
        Convergence measured =
                Convergence.of(curve.points(), curve.towards(), curve.threshold(), limit.standardErrors());
        Convergence reference = known instanceof Reference.Value value
                ? given(value, check.tolerance().sigmas())
                : readOff((Reference.Curve) known, curve, limit);
        if (Double.isInfinite(reference.latest())) {
            return Checked.without(check, Verdict.INCONCLUSIVE, "the reference does not settle within the run");
        }
        double slack = limit.fixed(reference.time());
        boolean agrees =
                measured.earliest() <= reference.latest() + slack && reference.earliest() <= measured.latest() + slack;
        // A run that is surely still outside the threshold has failed, though it has no time to show.
        double error =
                Double.isInfinite(measured.earliest()) ? 0 : measured.estimate().standardError();
        return Checked.judge(
                check,
                measured.estimate(),
                reference.estimate(),
                error,
                agrees,
                "the error bars allow " + measured.range(),
                List.of());
    }

    private static Convergence given(Reference.Value time, double sigmas) {
        double spread = sigmas * time.standardError();
        return new Convergence(time.value() - spread, time.value(), time.value() + spread, sigmas);
    }

    private static Convergence readOff(Reference.Curve reference, Measurement.Settling curve, AllowedGap limit) {
        List<Reference.Point> common = PointPair.match(curve.points(), reference.points()).stream()
                .map(PointPair::reference)
                .toList();
        return Convergence.of(common, curve.towards(), curve.threshold(), limit.standardErrors());
    }
}
