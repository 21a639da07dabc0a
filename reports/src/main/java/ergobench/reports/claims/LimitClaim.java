package ergobench.reports.claims;

import ergobench.experiments.claim.HamiltonianLimit;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference.Point;
import ergobench.experiments.text.Numbers;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** How near the hybrid dynamics comes to the Hamiltonian path as γ grows. The noise alone makes the distance fall as 1/√γ. */
record LimitClaim(Case at, HamiltonianLimit rule) {
    static final String FIGURE = "distance";

    Judgement judge() {
        List<Point> distances = distances();
        return new Judgement(
                Case.inOrder(
                        distances,
                        (before, after) -> at.below(Case.times(rule.fall(), after.estimate()), before.estimate())),
                distances.stream()
                        .map(point -> Case.show(point.estimate()) + " at γ = " + Numbers.exact(point.at()))
                        .collect(Collectors.joining(", ", "The distance is ", ".")));
    }

    Figure figure() {
        List<Point> distances = distances();
        Point last = CurveClaims.last(distances);
        List<Point> inTheory = distances.stream()
                .map(point -> new Point(point.at(), last.value() * Math.sqrt(last.at() / point.at()), 0))
                .toList();
        return new Figure(
                FIGURE,
                "The root-mean-square distance of x from the leapfrog path, over replicas and rescaled time γt.",
                List.of(new Figure.Panel(
                        Figure.Axis.log("γ"),
                        Figure.Axis.log("distance"),
                        List.of(
                                new Figure.Trace("hybrid", Style.RED_CIRCLE, Figure.Form.MEASURED, distances),
                                new Figure.Trace("∝ 1/√γ", Style.BLACK_CROSS, Figure.Form.REFERENCE, inTheory)))));
    }

    /** By rising γ. */
    private List<Point> distances() {
        return at.claim().methods().stream()
                .map(at::method)
                .map(this::distance)
                .sorted(Comparator.comparingDouble(Point::at))
                .toList();
    }

    /** Each window holds one sample, so the mean square distance is the variance plus the square of the mean's offset. */
    private Point distance(Method method) {
        List<Rows.Window> curve = at.measured().curve(method.name(), "x");
        List<Double> path = StoredAnswers.hamiltonianPath();
        double squares = 0;
        for (int i = 0; i < curve.size(); i++) {
            double offset = curve.get(i).mean().value() - path.get(i);
            squares += curve.get(i).variance() + offset * offset;
        }
        double distance = Math.sqrt(squares / curve.size());
        return new Point(method.sampler().number("gamma"), distance, distance / Math.sqrt(2.0 * method.replicas()));
    }
}
