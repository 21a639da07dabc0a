package ergobench.reports.summary;

import ergobench.experiments.quantity.Subject;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.text.Names;
import ergobench.reports.figure.Figure.Axis;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Panel;
import ergobench.reports.figure.Figure.Trace;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** A figure with one curve for each method, and one panel for each observable. */
enum CurveFigure {
    RELAXATION(Phase.RELAXATION),
    AUTOCORRELATION(Phase.EQUILIBRIUM),
    HISTOGRAM(Phase.EQUILIBRIUM);

    private static final Map<String, String> LABELS =
            Map.of("x", "⟨x⟩", "x-squared", "⟨x²⟩", "energy", "energy ⟨U⟩/N", "magnetization", "magnetization ⟨m⟩");

    final Phase phase;

    CurveFigure(Phase phase) {
        this.phase = phase;
    }

    /** The quantity whose references it draws. It names the files and the caption too. */
    String quantity() {
        return Names.of(this);
    }

    List<OnCurve> points(Subject subject) {
        return switch (this) {
            case RELAXATION -> subject.relaxation();
            case AUTOCORRELATION -> subject.autocorrelation();
            case HISTOGRAM -> subject.histogram();
        };
    }

    Panel panel(String observable, List<Trace> traces, int methods, SharedClock clock) {
        return switch (this) {
            case RELAXATION -> {
                String label = LABELS.getOrDefault(observable, "⟨" + observable + "⟩");
                yield new Panel(new Axis(clock.label("time"), endFarApart(traces)), Axis.linear(label), traces);
            }
            case AUTOCORRELATION -> {
                Panel linear = new Panel(Axis.linear(clock.label("lag")), Axis.linear("ρ of " + observable), traces);
                boolean decaysEarly = EarlyView.of(List.of(linear)).isPresent();
                yield endFarApart(traces) || methods > 2 || decaysEarly
                        ? new Panel(Axis.log(clock.label("lag")), linear.y(), traces)
                        : linear;
            }
            case HISTOGRAM -> new Panel(Axis.linear("x"), Axis.linear("density"), traces);
        };
    }

    List<String> observables(List<Method> methods) {
        if (this == HISTOGRAM) {
            return List.of("x");
        }
        return methods.stream()
                .flatMap(method -> method.observables(phase).stream())
                .map(ObservableSpec::name)
                .distinct()
                .toList();
    }

    /** Curves of very different lengths need a logarithmic axis. */
    private static boolean endFarApart(List<Trace> traces) {
        DoubleSummaryStatistics ends = traces.stream()
                .filter(trace -> trace.form() == Form.MEASURED)
                .mapToDouble(
                        trace -> trace.points().get(trace.points().size() - 1).at())
                .summaryStatistics();
        return ends.getMax() > 15 * ends.getMin();
    }
}
