package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.experiments.quantity.Subject;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Numbers;
import java.util.List;

/**
 * When a curve has converged: the end of the first window from which it stays within a threshold of its limit. Noise
 * blurs that moment, so it comes with the earliest and the latest that the error bars allow. Infinity means not within
 * the run.
 */
public record Convergence(double earliest, double time, double latest, double standardErrors) {
    /** A curve that rings passes through the threshold, so it has settled only if the run goes on this many times as long. */
    private static final double MARGIN = 1.5;

    static Convergence of(List<Reference.OnCurve> curve, double towards, double threshold, double standardErrors) {
        return new Convergence(
                settles(curve, towards, threshold, -standardErrors),
                settles(curve, towards, threshold, 0),
                settles(curve, towards, threshold, standardErrors),
                standardErrors);
    }

    /** Of a measured curve that tends to 0. */
    public static Convergence of(Results results, String method, String observable, double threshold, double sigmas) {
        List<Reference.OnCurve> curve = new Subject(results.study().method(method), observable, results).relaxation();
        Check.Tolerance tolerance = Check.Tolerance.of(sigmas);
        return of(
                curve,
                0,
                threshold,
                AllowedGap.of(tolerance, results.study().method(method).replicas(), Math.max(1, curve.size()))
                        .standardErrors());
    }

    /** Whether a run that ends at this time shows that the curve stays settled. */
    public boolean isConfirmedBy(double end) {
        return MARGIN * time <= end;
    }

    public Estimate estimate() {
        return new Estimate(
                Double.isFinite(time) ? time : Double.NaN,
                !Double.isFinite(latest)
                        ? Double.NaN
                        : latest == earliest ? 0 : Numbers.round((latest - earliest) / (2 * standardErrors), 12));
    }

    /** Such as "0.8 to 1.1". */
    public String range() {
        if (Double.isInfinite(latest)) {
            return Double.isInfinite(earliest) ? "after the run" : Numbers.brief(earliest, 6) + " or later";
        }
        return Numbers.brief(earliest, 6) + (latest > earliest ? " to " + Numbers.brief(latest, 6) : "");
    }

    private static double settles(
            List<Reference.OnCurve> curve, double towards, double threshold, double standardErrors) {
        double time = Double.POSITIVE_INFINITY;
        for (int i = curve.size() - 1; i >= 0; i--) {
            Reference.OnCurve point = curve.get(i);
            if (!(Math.abs(point.value() - towards) + (standardErrors == 0 ? 0 : standardErrors * point.standardError())
                    < threshold)) {
                break;
            }
            time = point.at();
        }
        return time;
    }
}
