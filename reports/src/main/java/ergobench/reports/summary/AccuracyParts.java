package ergobench.reports.summary;

import ergobench.core.statistics.MedianError;
import ergobench.experiments.results.Results;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Accuracy;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import ergobench.reports.page.Part;
import ergobench.reports.page.Prose;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What a report shows of accuracy runs. */
record AccuracyParts(Results results) {
    static final String FIGURE = "accuracy";

    Part.Table table() {
        List<Part.Row> rows = new ArrayList<>();
        for (Method method : methods()) {
            Rows.LowError largest = results.measurements().lowError(method.name(), Accuracy.LARGEST);
            Rows.LowError mean = results.measurements().lowError(method.name(), Accuracy.MEAN);
            rows.add(Part.Row.of(
                    method.name(),
                    describe(largest.score()),
                    describe(mean.score()),
                    Numbers.count(Math.round(largest.burnInCalls()))));
        }
        return Part.Table.of(
                "Method|Calls to low error: worst coordinate|Mean over coordinates|Calls in the burn-in", rows);
    }

    Figure figure() {
        List<Method> all = methods();
        List<Method> drawn = StudyFigures.evenlyChosen(all);
        List<Figure.Panel> panels = Stream.of(
                        panel("largest b²", drawn, Rows.Errors::largest), panel("mean b²", drawn, Rows.Errors::mean))
                .flatMap(Optional::stream)
                .toList();
        return new Figure(FIGURE, Prose.of("study.accuracy-figure") + StudyFigures.leftOut(drawn, all), panels);
    }

    private Optional<Figure.Panel> panel(String label, List<Method> drawn, ToDoubleFunction<Rows.Errors> error) {
        List<Figure.Trace> traces = new ArrayList<>();
        for (Method method : drawn) {
            List<Reference.OnCurve> points = results.measurements().errors().stream()
                    .filter(row -> row.method().equals(method.name()) && Double.isFinite(error.applyAsDouble(row)))
                    .map(row -> new Reference.OnCurve((double) row.gradientCalls(), error.applyAsDouble(row), 0))
                    .toList();
            if (!points.isEmpty()) {
                traces.add(new Figure.Trace(
                        method.name(), Style.number(drawn.indexOf(method)), Figure.Form.MEASURED, points));
            }
        }
        if (traces.isEmpty()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics calls = traces.stream()
                .flatMap(trace -> trace.points().stream())
                .mapToDouble(Reference.OnCurve::at)
                .summaryStatistics();
        List<Reference.OnCurve> level = Stream.of(calls.getMin(), calls.getMax())
                .map(at -> new Reference.OnCurve(at, MedianError.LOW, 0))
                .toList();
        traces.add(new Figure.Trace("low error", Style.BLACK_CROSS, Figure.Form.DASHED, level));
        return Optional.of(new Figure.Panel(Figure.Axis.log("calls per chain"), Figure.Axis.log(label), traces));
    }

    private List<Method> methods() {
        return results.study().methods().stream()
                .filter(method -> method.accuracy() != null)
                .toList();
    }

    private static String describe(MedianError.Score score) {
        return score.calls()
                .map(Numbers::withError)
                .orElseGet(() -> score.status() == MedianError.Status.NOT_REACHED
                        ? "not reached; at least " + Numbers.count(Math.round(score.atLeast()))
                        : Names.of(score.status()).replace('-', ' '));
    }
}
