package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Reference;
import java.util.List;

/** The measured curves, in the form that references have. */
public final class Curves {
    private Curves() {}

    public static List<Reference.Point> relaxation(Results results, String method, String observable) {
        return results.measurements().curve(method, observable).stream()
                .map(row -> point(row.time(), row.mean()))
                .toList();
    }

    public static List<Reference.Point> of(Results results, Check.Quantity quantity, String method, String observable) {
        return switch (quantity) {
            case AUTOCORRELATION ->
                results.measurements().autocorrelation(method, observable).stream()
                        .map(row -> point(row.lag(), row.rho()))
                        .toList();
            case HISTOGRAM ->
                results.measurements().histogram(method).stream()
                        .map(row -> point((row.from() + row.to()) / 2, row.density()))
                        .toList();
            default -> relaxation(results, method, observable);
        };
    }

    public static Estimate estimate(Reference.Point point) {
        return new Estimate(point.value(), point.standardError());
    }

    private static Reference.Point point(double at, Estimate estimate) {
        return new Reference.Point(at, estimate.value(), estimate.standardError());
    }
}
