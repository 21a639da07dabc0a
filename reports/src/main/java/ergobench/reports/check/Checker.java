package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.statistics.Autocorrelation;
import ergobench.core.statistics.Correlations;
import ergobench.exact.NoExactAnswer;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Check.Quantity;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Reference.Point;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.reports.exact.Exact;
import ergobench.reports.exact.SlowRotation;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs the checks of one study on its results. */
public final class Checker {
    private record CurveKey(String method, Quantity quantity, String observable) {}

    private static final String TOO_FEW =
            "the error bars rest on too few replicas. Use " + Autocorrelation.CHAINS_FOR_SCATTER + " or more";

    private final Results results;
    private final Catalog catalog;
    private final Map<CurveKey, List<Point>> solved = new HashMap<>();

    public Checker(Results results, Catalog catalog) {
        this.results = results;
        this.catalog = catalog;
    }

    public Checked check(Check check) {
        Method method = results.study().method(check.method());
        if (results.measurements()
                        .run(method.name(), check.quantity().phase())
                        .orElseThrow()
                        .diverged()
                > 0) {
            return Checked.without(check, Verdict.FAIL, "the run diverged");
        }
        boolean overTime = check.quantity().isCurve() || check.quantity() == Quantity.CONVERGENCE_TIME;
        if (overTime
                && (AllowedGap.isTooWide(check.tolerance(), method.replicas(), 1)
                        || (check.quantity() == Quantity.AUTOCORRELATION
                                && method.replicas() < Autocorrelation.CHAINS_FOR_SCATTER))) {
            return Checked.without(check, Verdict.INCONCLUSIVE, TOO_FEW);
        }
        try {
            return switch (check.quantity()) {
                case TAU_INT -> tauInt(check, method);
                case AVERAGE ->
                    value(
                            check,
                            results.measurements().average(method.name(), check.observable()),
                            replicasBehindAverage(check, method),
                            () -> new Exact(method, catalog).average(check.observable()));
                case CONVERGENCE_TIME -> convergence(check, method);
                default -> curve(check, method);
            };
        } catch (NoExactAnswer e) {
            return Checked.without(check, Verdict.INCONCLUSIVE, "no exact answer: " + e.getMessage());
        }
    }

    /** Why a τ_int has no number. */
    public static String explain(TauInt tau) {
        return Names.of(tau.status())
                + (tau.status() == TauInt.Status.TOO_SHORT
                        ? ": needs a duration of " + Numbers.brief(tau.durationNeeded(), 2) + " or more"
                        : "");
    }

    private Checked tauInt(Check check, Method method) {
        TauInt tau =
                results.measurements().tauInt(method.name(), check.observable()).orElseThrow();
        if (tau.status() != TauInt.Status.OK) {
            return Checked.without(check, Verdict.INCONCLUSIVE, explain(tau));
        }
        return value(
                check, tau.estimate(), groups(method), () -> new Exact(method, catalog).tauInt(check.observable()));
    }

    /** With few replicas the errors come from theory, and count as if from the fewest replicas that give a scatter. */
    private static int groups(Method method) {
        return Math.max(Autocorrelation.CHAINS_FOR_SCATTER, Math.min(Correlations.GROUPS, method.replicas()));
    }

    private int replicasBehindAverage(Check check, Method method) {
        boolean fromTau = !Double.isNaN(
                results.measurements().tau(method.name(), check.observable()).value());
        return Math.max(method.replicas(), fromTau ? groups(method) : 0);
    }

    private static Checked value(Check check, Estimate measured, int independent, Supplier<Estimate> exact) {
        if (AllowedGap.isTooWide(check.tolerance(), independent, 1)) {
            return Checked.without(check, Verdict.INCONCLUSIVE, TOO_FEW);
        }
        Estimate reference = check.reference() instanceof Reference.Value value
                ? new Estimate(value.value(), value.standardError())
                : exact.get();
        double allowed = AllowedGap.of(check.tolerance(), independent, 1).between(measured, reference);
        double gap = Math.abs(measured.value() - reference.value());
        return Checked.judge(
                check,
                measured,
                reference,
                measured.standardError(),
                gap <= allowed,
                describe(gap, allowed),
                List.of());
    }

    private record Pair(Point measured, Point reference) {
        double gap() {
            return Math.abs(measured.value() - reference.value());
        }

        double allowed(AllowedGap allowedGap) {
            return allowedGap.between(Curves.estimate(measured), Curves.estimate(reference));
        }
    }

    private Checked curve(Check check, Method method) {
        List<Point> reference = referenceCurve(check, method, check.quantity());
        List<Pair> pairs = check.quantity() == Quantity.HISTOGRAM
                ? withCountingErrors(pairs(check, reference))
                : pairs(check, reference);
        if (pairs.isEmpty()) {
            return Checked.without(
                    check, Verdict.INCONCLUSIVE, "the measurement and the reference have no point in common");
        }
        AllowedGap allowedGap = AllowedGap.of(
                check.tolerance(),
                check.quantity() == Quantity.AUTOCORRELATION ? groups(method) : method.replicas(),
                pairs.size());
        Pair worst = Collections.max(
                pairs, Comparator.comparingDouble(pair -> pair.gap() == 0 ? 0 : pair.gap() / pair.allowed(allowedGap)));
        double error = pairs.stream()
                .mapToDouble(pair -> pair.measured.standardError())
                .max()
                .orElseThrow();
        String note = describe(worst.gap(), worst.allowed(allowedGap)) + " at " + Numbers.brief(worst.measured.at(), 6)
                + ", the worst of " + pairs.size() + " points";
        return Checked.judge(
                check,
                Curves.estimate(worst.measured),
                Curves.estimate(worst.reference),
                error,
                worst.gap() <= worst.allowed(allowedGap),
                note,
                pairs.stream().map(Pair::reference).toList());
    }

    /** A bin that was seldom or never visited has too small a scatter. Its variance is at least a typical bin's, for its density. */
    private static List<Pair> withCountingErrors(List<Pair> bins) {
        double[] ratios = bins.stream()
                .map(Pair::measured)
                .filter(bin -> bin.value() > 0)
                .mapToDouble(bin -> bin.standardError() * bin.standardError() / bin.value())
                .sorted()
                .toArray();
        double typical = ratios.length == 0 ? 0 : ratios[ratios.length / 2];
        return bins.stream()
                .map(bin -> new Pair(
                        new Point(
                                bin.measured.at(),
                                bin.measured.value(),
                                Math.max(
                                        bin.measured.standardError(),
                                        Math.sqrt(typical * Math.abs(bin.reference.value())))),
                        bin.reference))
                .toList();
    }

    private Checked convergence(Check check, Method method) {
        List<Point> curve = Curves.relaxation(results, method.name(), check.observable());
        AllowedGap allowedGap = AllowedGap.of(check.tolerance(), method.replicas(), curve.size());
        Convergence measured = Convergence.of(curve, check.towards(), check.threshold(), allowedGap.standardErrors());
        Convergence reference;
        if (check.reference() instanceof Reference.Value value) {
            double spread = check.tolerance().sigmas() * value.standardError();
            reference = new Convergence(
                    value.value() - spread,
                    value.value(),
                    value.value() + spread,
                    check.tolerance().sigmas());
        } else {
            List<Point> common = pairs(check, referenceCurve(check, method, Quantity.RELAXATION)).stream()
                    .map(Pair::reference)
                    .toList();
            reference = Convergence.of(common, check.towards(), check.threshold(), allowedGap.standardErrors());
        }
        if (Double.isInfinite(reference.latest())) {
            return Checked.without(check, Verdict.INCONCLUSIVE, "the reference does not settle within the run");
        }
        double slack = allowedGap.fixed(reference.time());
        boolean agrees =
                measured.earliest() <= reference.latest() + slack && reference.earliest() <= measured.latest() + slack;
        // A run that is surely still outside the threshold has failed, though it has no time to show.
        double error = Double.isInfinite(measured.earliest()) && method.replicas() > 1
                ? 0
                : measured.estimate().standardError();
        return Checked.judge(
                check,
                measured.estimate(),
                reference.estimate(),
                error,
                agrees,
                "the error bars allow " + measured.range(),
                List.of());
    }

    private List<Pair> pairs(Check check, List<Point> reference) {
        Map<Double, Point> byPlace = new HashMap<>();
        reference.forEach(point -> byPlace.put(Numbers.round(point.at(), 9), point));
        return Curves.of(results, check.quantity(), check.method(), check.observable()).stream()
                .filter(point -> check.quantity() == Quantity.HISTOGRAM || point.at() >= check.from())
                .flatMap(point -> Stream.ofNullable(byPlace.get(Numbers.round(point.at(), 9)))
                        .map(match -> new Pair(point, match)))
                .toList();
    }

    private List<Point> referenceCurve(Check check, Method method, Quantity quantity) {
        if (check.reference() instanceof Reference.Curve curve) {
            return curve.points();
        }
        if (check.reference() instanceof Reference.SlowMode slow) {
            return new SlowRotation(method).curve(slow.amplitude());
        }
        Exact exact = new Exact(method, catalog);
        return solved.computeIfAbsent(
                new CurveKey(method.name(), quantity, check.observable()), key -> switch (quantity) {
                    case AUTOCORRELATION ->
                        exact.autocorrelation(
                                check.observable(),
                                results.measurements().autocorrelation(method.name(), check.observable()));
                    case HISTOGRAM -> exact.histogram(results.measurements().histogram(method.name()));
                    default -> exact.relaxation(check.observable());
                });
    }

    private static String describe(double gap, double allowed) {
        return "off by " + Numbers.brief(gap, 2) + " where " + Numbers.brief(allowed, 2) + " is allowed";
    }
}
