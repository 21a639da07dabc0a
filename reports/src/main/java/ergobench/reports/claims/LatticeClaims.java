package ergobench.reports.claims;

import static ergobench.experiments.text.Numbers.withError;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference.Point;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Assessment;
import ergobench.reports.claims.Judgement.Outcome;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Section V: the XY model. */
final class LatticeClaims {
    /** By this time the hybrid's y has settled. */
    private static final double SETTLED = 5;

    /** A relaxation counts as no faster if it is surely less than this many times as fast. */
    private static final double WORTHWHILE = 1.5;

    private LatticeClaims() {}

    static Judgement hybridIsFastest(Assessment study, String hybrid) {
        List<String> others = study.study().methods().stream()
                .filter(method -> !method.sampler().is("hybrid"))
                .map(Method::name)
                .toList();
        Function<String, Estimate> end =
                method -> last(curve(study, method, "magnetization")).mean();
        Estimate size = new Estimate(
                Math.abs(end.apply(hybrid).value()), end.apply(hybrid).standardError());
        return new Judgement(
                others.stream()
                        .map(other -> Judgement.below(size, end.apply(other)))
                        .reduce(Outcome.REPRODUCED, Outcome::and),
                "⟨m⟩ at the end: "
                        + WellClaims.list(
                                Stream.concat(Stream.of(hybrid), others.stream())
                                        .toList(),
                                method -> withError(end.apply(method))));
    }

    /** By the time {@code from}, the spin waves must have settled. */
    static Judgement beatsGradient(Assessment study, String method, double from) {
        Estimate ratio = Judgement.ratio(decayRate(study, method, from), decayRate(study, "gradient", from));
        Function<String, String> early =
                name -> withError(at(curve(study, name, "magnetization"), 2).mean());
        return new Judgement(
                Judgement.gain(ratio, WORTHWHILE),
                "After t = " + Numbers.exact(from) + ", ⟨m⟩ decays " + withError(ratio)
                        + " times as fast as under gradient; theory says 1. At t = 2 it is " + early.apply(method)
                        + " against " + early.apply("gradient") + ".");
    }

    /** With the time ∝ side^z, slowing down is removed if z is surely below 1. Diffusion has z = 2. */
    static Judgement slowingDown(Assessment study) {
        List<Point> hybrid = times(study, "hybrid");
        Point small = hybrid.get(0);
        Point large = last(hybrid);
        Estimate growth = Judgement.ratio(large.estimate(), small.estimate());
        double range = Math.log(large.at() / small.at());
        Estimate exponent =
                new Estimate(Math.log(growth.value()) / range, growth.standardError() / growth.value() / range);
        Point gradient = last(times(study, "gradient"));
        Estimate gain = Judgement.ratio(gradient.estimate(), large.estimate());
        return new Judgement(
                Judgement.below(exponent, new Estimate(1, 0)),
                "From side " + Numbers.exact(small.at()) + " to " + Numbers.exact(large.at())
                        + " the hybrid's relaxation time grows as the side to the power " + withError(exponent)
                        + ". On the largest lattice it is " + withError(gain)
                        + " times shorter than the gradient method's; theory says 1 + γ² at every size.");
    }

    static Figure figure(Assessment study) {
        List<Figure.Trace> traces = new ArrayList<>();
        Map<String, Style> styles = Map.of(
                "gradient", Style.BLACK_CROSS, "ohzeki-ichiki", Style.GREEN_TRIANGLE, "hybrid", Style.RED_CIRCLE);
        new TreeMap<>(styles).forEach((family, style) -> {
            traces.add(new Figure.Trace(family, style, Figure.Form.MEASURED, times(study, family)));
            traces.add(new Figure.Trace(
                    "closed form",
                    style,
                    Figure.Form.REFERENCE,
                    family(study, family)
                            .map(method -> new Point(side(method), timeInTheory(method), 0))
                            .toList()));
        });
        return new Figure(
                "size",
                "The relaxation time of the magnetization, from the growth of the variance of the mean angle.",
                List.of(new Figure.Panel("", Figure.Axis.log("side"), Figure.Axis.log("relaxation time"), traces)));
    }

    /** ⟨m⟩ ∝ exp(−Var Θ / 2) for the mean angle Θ, which is the observable x. Spin waves do not enter it. */
    private static List<Point> times(Assessment study, String family) {
        return family(study, family)
                .map(method -> {
                    List<Rows.Window> curve = curve(study, method.name(), "x");
                    Rows.Window from = at(curve, SETTLED);
                    Rows.Window to = last(curve);
                    double growth = to.variance() - from.variance();
                    double error = Math.sqrt(2
                            * (to.variance() * to.variance() - from.variance() * from.variance())
                            / method.replicas());
                    double time = 2 * (to.time() - from.time()) / growth;
                    return new Point(side(method), time, time * error / growth);
                })
                .toList();
    }

    /** The two ends are taken as independent, which overstates the error a little. */
    private static Estimate decayRate(Assessment study, String method, double from) {
        List<Rows.Window> curve = curve(study, method, "magnetization");
        Estimate fall = Judgement.ratio(at(curve, from).mean(), last(curve).mean());
        return Judgement.times(
                1 / (last(curve).time() - from),
                new Estimate(Math.log(fall.value()), fall.standardError() / fall.value()));
    }

    /** N/T, which the hybrid method shortens by 1 + γ². */
    private static double timeInTheory(Method method) {
        double gamma = method.sampler().is("hybrid") ? method.sampler().number("gamma") : 0;
        return side(method) * side(method) / method.target().temperature() / (1 + gamma * gamma);
    }

    private static double side(Method method) {
        return method.target().potential().number("side");
    }

    private static Stream<Method> family(Assessment study, String family) {
        return study.study().family(family).stream();
    }

    private static List<Rows.Window> curve(Assessment study, String method, String observable) {
        return study.results().measurements().curve(method, observable);
    }

    private static Rows.Window at(List<Rows.Window> curve, double time) {
        return curve.stream()
                .filter(window -> window.time() >= time)
                .findFirst()
                .orElseThrow();
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
