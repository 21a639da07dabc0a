package ergobench.reports.check;

import ergobench.experiments.quantity.Observation;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Prose;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Holds every point of a curve to its reference. */
final class CurveComparison {
    private static final int FEWEST_POINTS = 3;

    private CurveComparison() {}

    /** The end of the note, where a table has more points than were compared. */
    private static String passedOver(Check check, Observation.Curve curve, List<PointPair> matched) {
        if (!(check.reference() instanceof Reference.Curve table)) {
            return "";
        }
        double first = Reference.OnCurve.place(curve.points().get(0).at());
        double last = Reference.OnCurve.place(
                curve.points().get(curve.points().size() - 1).at());
        long inRange = table.byPlace().keySet().stream()
                .filter(at -> at >= first && at <= last)
                .count();
        return inRange > matched.size() ? ", for which the table has " + inRange + " in the same range" : "";
    }

    static JudgedCheck judge(Check check, Observation.Curve curve, Reference.Curve reference) {
        List<PointPair> matched = PointPair.match(curve.points(), reference);
        // Points that have no error, such as ρ at lag 0, agree or differ by construction.
        Predicate<Reference.OnCurve> tells = point -> point.standardError() > 0;
        long telling = matched.stream().map(PointPair::measured).filter(tells).count();
        long needed = Math.max(
                1, Math.min(FEWEST_POINTS, curve.points().stream().filter(tells).count() / 2));
        if (telling < needed) {
            return JudgedCheck.unjudged(check, Prose.of("check.few-points", telling));
        }
        List<PointPair> pairs = curve.counted() ? withCountingErrors(matched) : matched;
        AllowedGap limit = AllowedGap.of(check.tolerance(), curve.independentValues(), pairs.size());
        PointPair worst = Collections.max(pairs, Comparator.comparingDouble(pair -> pair.shareOfAllowed(limit)));
        double largestError = pairs.stream()
                .mapToDouble(pair -> pair.measured().standardError())
                .max()
                .orElseThrow();
        String note = AllowedGap.describe(worst.gap(), worst.allowed(limit)) + " at "
                + Numbers.brief(worst.measured().at(), 6) + ", the worst of " + pairs.size() + " points"
                + passedOver(check, curve, matched);
        boolean agrees = worst.gap() <= worst.allowed(limit);
        return JudgedCheck.byExpectation(
                        check, worst.measured().estimate(), worst.reference().estimate(), agrees, note)
                .unlessTooNoisy(largestError)
                .withCurve(pairs.stream().map(PointPair::reference).toList());
    }

    /** A bin that was seldom or never visited has too small a scatter. Its variance is at least a typical bin's, for its density. */
    private static List<PointPair> withCountingErrors(List<PointPair> bins) {
        double[] variancesPerDensity = bins.stream()
                .map(PointPair::measured)
                .filter(bin -> bin.value() > 0)
                .mapToDouble(bin -> bin.standardError() * bin.standardError() / bin.value())
                .sorted()
                .toArray();
        double typical = variancesPerDensity.length == 0 ? 0 : variancesPerDensity[variancesPerDensity.length / 2];
        return bins.stream()
                .map(bin -> withErrorOfAtLeast(
                        Math.sqrt(typical * Math.abs(bin.reference().value())), bin))
                .toList();
    }

    private static PointPair withErrorOfAtLeast(double error, PointPair bin) {
        Reference.OnCurve measured = bin.measured();
        return new PointPair(
                new Reference.OnCurve(measured.at(), measured.value(), Math.max(measured.standardError(), error)),
                bin.reference());
    }
}
