package ergobench.reports.summary;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.text.Numbers;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Figure.Axis;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Panel;
import ergobench.reports.figure.Figure.Trace;
import ergobench.reports.figure.Style;
import ergobench.reports.page.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** τ_int against the last swept key of each method. Methods that differ in that key alone make one line. */
final class SweepFigure {
    private final Measurements measurements;
    private final List<Method> swept;
    private final SharedClock clock;
    private final Map<String, Style> styles = new HashMap<>();

    SweepFigure(Results results) {
        measurements = results.measurements();
        swept = results.study().methods().stream()
                .filter(method -> !method.sweep().isEmpty()
                        && Numbers.isDecimal(last(method).value()))
                .toList();
        clock = SharedClock.of(results.manifest(), swept, Phase.EQUILIBRIUM);
    }

    Figure draw() {
        List<Panel> panels = new ArrayList<>();
        for (String key :
                swept.stream().map(method -> last(method).key()).distinct().toList()) {
            for (String observable : CurveFigure.AUTOCORRELATION.observables(swept)) {
                List<Trace> traces = traces(lines(key, observable));
                if (!traces.isEmpty() && panels.size() < StudyFigures.MOST_PANELS) {
                    panels.add(
                            new Panel(sweptAxis(key, traces), Axis.log(clock.label("τ_int of " + observable)), traces));
                }
            }
        }
        String leftOut = styles.size() == StudyFigures.MOST_TRACES
                ? " " + Prose.of("study.lines-left-out", StudyFigures.MOST_TRACES)
                : "";
        boolean longBars = panels.stream()
                .flatMap(panel -> points(panel.traces()))
                .anyMatch(point -> point.value() - point.standardError() < Axis.LOWEST_SHARE * point.value());
        return new Figure(
                "sweep",
                Prose.of("study.sweep-figure", clock.unit().inWords())
                        + (longBars ? " " + Prose.of("study.long-bars") : "")
                        + leftOut,
                panels);
    }

    private static Axis sweptAxis(String key, List<Trace> traces) {
        boolean positive = points(traces).allMatch(point -> point.at() > 0);
        boolean whole = points(traces).allMatch(point -> point.at() == Math.rint(point.at()));
        return new Axis(key, positive, whole);
    }

    private static Stream<OnCurve> points(List<Trace> traces) {
        return traces.stream().flatMap(trace -> trace.points().stream());
    }

    private Map<String, List<OnCurve>> lines(String key, String observable) {
        Map<String, List<OnCurve>> lines = new LinkedHashMap<>();
        for (Method method : swept) {
            boolean observed = method.observables(Phase.EQUILIBRIUM).stream()
                    .anyMatch(each -> each.name().equals(observable));
            Estimate tau = observed ? measurements.tau(method.name(), observable) : Estimate.UNKNOWN;
            if (last(method).key().equals(key) && tau.value() > 0) {
                lines.computeIfAbsent(nameOfLine(method), name -> new ArrayList<>())
                        .add(new OnCurve(
                                Double.parseDouble(last(method).value()),
                                clock.read(method, tau.value()),
                                clock.read(method, tau.standardError())));
            }
        }
        return lines;
    }

    /** A line keeps its style from panel to panel. Those that come after the styles have run out are left out. */
    private List<Trace> traces(Map<String, List<OnCurve>> lines) {
        List<Trace> traces = new ArrayList<>();
        lines.forEach((name, points) -> {
            if (styles.size() < StudyFigures.MOST_TRACES) {
                styles.putIfAbsent(name, Style.number(styles.size()));
            }
            Style style = styles.get(name);
            if (style != null) {
                traces.add(new Trace(
                        name,
                        style,
                        Form.MEASURED,
                        points.stream()
                                .sorted(Comparator.comparingDouble(OnCurve::at))
                                .toList()));
            }
        });
        return traces;
    }

    private static String nameOfLine(Method method) {
        return Method.Swept.name(
                method.family(), method.sweep().subList(0, method.sweep().size() - 1));
    }

    private static Method.Swept last(Method method) {
        return method.sweep().get(method.sweep().size() - 1);
    }
}
