package ergobench.reports.claims;

import ergobench.core.api.Estimate;
import ergobench.experiments.claim.SizeExponent;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference.Point;
import ergobench.experiments.text.Numbers;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How the lattice's relaxation time grows with its side. */
record SizeClaim(Case at, SizeExponent rule) {
    static final String FIGURE = "size";

    Judgement judge() {
        List<Point> times = times(at.claim().methods());
        Point small = times.get(0);
        Point large = CurveClaims.last(times);
        Estimate exponent = Case.times(
                1 / StrictMath.log(large.at() / small.at()), Case.log(Case.ratio(large.estimate(), small.estimate())));
        List<String> onTheLargest = at.claim().everyMethod().stream()
                .filter(name -> side(at.method(name)) == large.at())
                .toList();
        return new Judgement(
                at.below(exponent, new Estimate(rule.below(), 0)),
                "From side " + Numbers.exact(small.at()) + " to " + Numbers.exact(large.at()) + " the power is "
                        + Case.show(exponent) + ". The times on the largest lattice: "
                        + Case.list(
                                onTheLargest,
                                name -> Case.show(time(at.method(name)).estimate())));
    }

    Figure figure() {
        Map<String, List<String>> families = at.claim().everyMethod().stream()
                .collect(Collectors.groupingBy(
                        name -> at.method(name).family(), LinkedHashMap::new, Collectors.toList()));
        List<Figure.Trace> traces = new ArrayList<>();
        families.forEach((family, names) -> {
            PartSpec sampler = at.method(names.get(0)).sampler();
            Style style = Style.ofThePaper(sampler.name()).orElse(Style.ORANGE_SQUARE);
            traces.add(new Figure.Trace(family, style, Figure.Form.MEASURED, times(names)));
            if (List.of("gradient", "ohzeki-ichiki", "hybrid").contains(sampler.name())) {
                traces.add(new Figure.Trace(
                        "closed form",
                        style,
                        Figure.Form.REFERENCE,
                        names.stream()
                                .map(at::method)
                                .map(SizeClaim::timeInTheory)
                                .toList()));
            }
        });
        return new Figure(
                FIGURE,
                "The relaxation time of the magnetization, from the growth of the variance of the mean angle.",
                List.of(new Figure.Panel(Figure.Axis.log("side"), Figure.Axis.log("relaxation time"), traces)));
    }

    /** By rising side. */
    private List<Point> times(List<String> methods) {
        return methods.stream()
                .map(at::method)
                .map(this::time)
                .sorted(Comparator.comparingDouble(Point::at))
                .toList();
    }

    /** ⟨m⟩ ∝ exp(−Var Θ / 2) for the mean angle Θ, which is the observable x. Spin waves do not enter it. */
    private Point time(Method method) {
        List<Rows.Window> curve = at.measured().curve(method.name(), "x");
        Rows.Window from = CurveClaims.firstFrom(curve, rule.from());
        Rows.Window to = CurveClaims.last(curve);
        double growth = to.variance() - from.variance();
        double error =
                Math.sqrt(2 * (to.variance() * to.variance() - from.variance() * from.variance()) / method.replicas());
        double time = 2 * (to.time() - from.time()) / growth;
        return new Point(side(method), time, time * error / growth);
    }

    /** N/T, which the hybrid method shortens by 1 + γ². */
    private static Point timeInTheory(Method method) {
        double gamma = method.sampler().is("hybrid") ? method.sampler().number("gamma") : 0;
        double side = side(method);
        return new Point(side, side * side / method.target().temperature() / (1 + gamma * gamma), 0);
    }

    private static double side(Method method) {
        return method.target().potential().number("side");
    }
}
