package ergobench.reports.compare;

import ergobench.experiments.compare.Comparison.Search;
import ergobench.experiments.compare.Comparison.Trial;
import ergobench.experiments.compare.SuiteTarget;
import ergobench.experiments.study.Reference.Point;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Figure.Axis;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Panel;
import ergobench.reports.figure.Figure.Trace;
import ergobench.reports.figure.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of a comparison. An entry has the same marker in all, and the first candidate has the red circle. */
record ComparisonFigures(List<SchemeAssessment> all, double biasLimit) {
    Figure orders() {
        return new Figure(
                "orders",
                "Errors at t = 0.5 in the double well (t = 1 for Hamiltonian schemes). Every step size follows the same Brownian path. Steps that diverged have no point.",
                Stream.of(
                                new Panel(
                                        "Strong error",
                                        Axis.log("dt"),
                                        Axis.log("root-mean-square distance"),
                                        traces(SchemeAssessment::strong)),
                                new Panel(
                                        "Weak error",
                                        Axis.log("dt"),
                                        Axis.log("error in the first two moments"),
                                        traces(SchemeAssessment::weak)),
                                new Panel(
                                        "Hamiltonian schemes",
                                        Axis.log("dt"),
                                        Axis.log("root-mean-square energy error"),
                                        traces(SchemeAssessment::energy)))
                        .toList());
    }

    Figure bias() {
        return new Figure(
                "bias",
                "Stationary bias: the error in ⟨U⟩, in standard deviations of U, or that in ⟨x⟩ where it is plainly larger. The grey line is two standard errors of a typical run. A bias below its own standard error is drawn at that error. Each curve ends on the right where its method diverges or sticks.",
                targets()
                        .map(target -> {
                            List<Trace> traces = new ArrayList<>(traces(each -> trials(each, target)
                                    .map(trial -> biasAt(trial.dt(), trial))
                                    .toList()));
                            List<Trial> trials = all.stream()
                                    .flatMap(each -> trials(each, target))
                                    .toList();
                            double[] errors = trials.stream()
                                    .mapToDouble(trial -> trial.bias().standardError())
                                    .sorted()
                                    .toArray();
                            traces.add(level(
                                    "noise floor",
                                    Form.REFERENCE,
                                    errors.length == 0 ? Double.NaN : 2 * errors[errors.length / 2],
                                    trials));
                            traces.add(level("allowed bias", Form.DASHED, biasLimit, trials));
                            return new Panel(target, Axis.log("dt"), Axis.log("|bias|"), traces);
                        })
                        .toList());
    }

    Figure workPrecision() {
        String well = SuiteTarget.SUITE.get(0).name();
        Function<SchemeAssessment, Double> seconds = each -> searches(each, well)
                .mapToDouble(Search::secondsPerCall)
                .findFirst()
                .orElse(Double.NaN);
        BiFunction<SchemeAssessment, Double, List<Point>> path = (each, unit) -> each.paths()
                .map(error -> new Point(
                        unit * error.gradientCalls(),
                        error.strong().value(),
                        error.strong().standardError()))
                .toList();
        BiFunction<SchemeAssessment, Double, List<Point>> sample = (each, unit) -> trials(each, well)
                .map(trial -> biasAt(unit / trial.efficiency().value(), trial))
                .toList();
        return new Figure(
                "work-precision",
                "Error against cost in the double well; lower and further left is better. Gradient calls are counted by the harness. Wall time is for one replica in a full block, on this machine.",
                List.of(
                        new Panel(
                                "One path to t = 0.5",
                                Axis.log("gradient calls"),
                                Axis.log("strong error"),
                                traces(each -> path.apply(each, 1.0))),
                        new Panel(
                                "One path to t = 0.5",
                                Axis.log("wall time (ns)"),
                                Axis.log("strong error"),
                                traces(each -> path.apply(each, 1e9 * seconds.apply(each)))),
                        new Panel(
                                "One effective sample",
                                Axis.log("gradient calls"),
                                Axis.log("|bias|"),
                                traces(each -> sample.apply(each, 1.0))),
                        new Panel(
                                "One effective sample",
                                Axis.log("wall time (ns)"),
                                Axis.log("|bias|"),
                                traces(each -> sample.apply(each, 1e9 * seconds.apply(each))))));
    }

    Figure efficiency() {
        return new Figure(
                "efficiency",
                "Effective samples per gradient call at each step whose bias is allowed.",
                targets()
                        .map(target -> new Panel(
                                target,
                                Axis.log("dt"),
                                Axis.log("effective samples per call"),
                                traces(each -> trials(each, target)
                                        .filter(trial -> each.errors().isEmpty()
                                                && Math.abs(trial.bias().value()) <= biasLimit)
                                        .map(trial -> new Point(
                                                trial.dt(),
                                                trial.efficiency().value(),
                                                trial.efficiency().standardError()))
                                        .toList())))
                        .toList());
    }

    /** Far below the noise, the size of a bias means nothing, and would only stretch the axis. */
    private static Point biasAt(double at, Trial trial) {
        return new Point(
                at,
                Math.max(Math.abs(trial.bias().value()), trial.bias().standardError()),
                trial.bias().standardError());
    }

    private static Trace level(String label, Form form, double value, List<Trial> trials) {
        return new Trace(
                label,
                Style.BLACK_CROSS,
                form,
                trials.stream()
                        .map(Trial::dt)
                        .sorted()
                        .map(dt -> new Point(dt, value, 0))
                        .toList());
    }

    private Stream<String> targets() {
        return all.stream()
                .flatMap(each -> each.entry().searches().stream())
                .map(Search::target)
                .distinct();
    }

    private static Stream<Search> searches(SchemeAssessment each, String target) {
        return each.entry().searches().stream().filter(search -> search.target().equals(target));
    }

    private static Stream<Trial> trials(SchemeAssessment each, String target) {
        return searches(each, target)
                .flatMap(search -> search.trials().stream())
                .filter(trial -> Double.isFinite(trial.bias().value()));
    }

    private List<Trace> traces(Function<SchemeAssessment, List<Point>> points) {
        return IntStream.range(0, all.size())
                .mapToObj(i -> new Trace(
                        all.get(i).entry().name(),
                        i == 0 ? Style.RED_CIRCLE : Style.number(i <= 3 ? i - 1 : i),
                        Form.MEASURED,
                        points.apply(all.get(i))))
                .filter(trace -> !trace.points().isEmpty())
                .toList();
    }
}
