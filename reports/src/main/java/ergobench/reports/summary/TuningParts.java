package ergobench.reports.summary;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.results.Optimum;
import ergobench.experiments.results.Results;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Numbers;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import ergobench.reports.page.Part;
import ergobench.reports.page.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The table and the figure of a study's tuned methods. */
record TuningParts(Results results) {
    static final String FIGURE = "tuning";

    /** The markers of one target are spread over this share of the distance between two targets. */
    private static final double SPREAD = 0.6;

    Part.Table table() {
        List<Part.Row> rows = new ArrayList<>();
        for (Tuning tuning : results.study().tunings()) {
            Rows.Tuned samples = row(tuning, Optimum.Goal.EFFECTIVE_SAMPLE);
            Rows.Tuned lowError = row(tuning, Optimum.Goal.LOW_ERROR);
            rows.add(Part.Row.of(
                    tuning.target(),
                    label(tuning),
                    calls(samples),
                    setting(samples),
                    calls(lowError),
                    setting(lowError)));
        }
        String at = results.study().tunings().stream().anyMatch(Tuning::inStandardUnits)
                ? "Setting, in scaled units"
                : "At";
        return Part.Table.of(
                "Target|Method|Gradient calls for an effective sample|" + at + "|Gradient calls to low error|" + at,
                rows);
    }

    Figure figure() {
        List<Figure.Panel> panels = Stream.of(
                        panel("For an effective sample", Optimum.Goal.EFFECTIVE_SAMPLE),
                        panel("To low error", Optimum.Goal.LOW_ERROR))
                .filter(panel -> panel.traces().stream()
                        .anyMatch(trace -> !trace.points().isEmpty()))
                .toList();
        return new Figure(FIGURE, Prose.of("study.tuning-figure"), panels);
    }

    private Figure.Panel panel(String title, Optimum.Goal goal) {
        List<Tuning> tunings = results.study().tunings();
        List<String> targets = tunings.stream().map(Tuning::target).distinct().toList();
        List<String> labels =
                tunings.stream().map(TuningParts::label).distinct().toList();
        Map<String, Double> fewest = new HashMap<>();
        tunings.forEach(tuning -> row(tuning, goal)
                .best()
                .ifPresent(best -> fewest.merge(tuning.target(), best.calls().value(), Math::min)));
        List<Figure.Trace> traces = new ArrayList<>();
        for (String label : labels) {
            double offset = SPREAD * ((labels.indexOf(label) + 0.5) / labels.size() - 0.5);
            List<OnCurve> points = new ArrayList<>();
            for (Tuning tuning :
                    tunings.stream().filter(each -> label(each).equals(label)).toList()) {
                row(tuning, goal).best().ifPresent(best -> {
                    double unit = requireNonNull(fewest.get(tuning.target()));
                    points.add(new OnCurve(
                            targets.indexOf(tuning.target()) + offset,
                            best.calls().value() / unit,
                            best.calls().standardError() / unit));
                });
            }
            traces.add(new Figure.Trace(label, Style.number(labels.indexOf(label)), Figure.Form.MARKERS, points));
        }
        return new Figure.Panel(title, Figure.Axis.ofNames(targets), Figure.Axis.log("calls, over the fewest"), traces);
    }

    private Rows.Tuned row(Tuning tuning, Optimum.Goal goal) {
        return results.measurements().tuned(tuning.first().name(), goal);
    }

    /** The method's name without its target, which is its first swept value. */
    private static String label(Tuning tuning) {
        List<Method.Swept> sweep = tuning.first().sweep();
        return Method.Swept.name(tuning.first().family(), sweep.subList(1, sweep.size()));
    }

    private static String calls(Rows.Tuned row) {
        return row.best()
                .map(best -> Numbers.withError(best.calls()))
                .or(() -> row.atLeast().map(calls -> "at least " + Numbers.brief(calls, 2) + "; try more effort"))
                .orElse(row.targetIsKnown() ? "none found; try more effort" : "the target's true values are unknown");
    }

    private static String setting(Rows.Tuned row) {
        return row.best()
                .map(best -> best.setting().withoutItsUnits())
                .map(best -> ("dt=" + Numbers.exact(best.dt()) + " " + best.parametersInWords()).strip()
                        + (best.atTheEdge().isEmpty() ? "" : " (edge: " + String.join(", ", best.atTheEdge()) + ")"))
                .orElse("–");
    }
}
