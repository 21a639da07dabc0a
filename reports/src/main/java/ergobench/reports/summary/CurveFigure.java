package ergobench.reports.summary;

import ergobench.experiments.quantity.Subject;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference.Point;
import ergobench.reports.figure.Figure.Axis;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Panel;
import ergobench.reports.figure.Figure.Trace;
import ergobench.reports.page.Prose;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** A figure with one curve for each method, and one panel for each observable. */
enum CurveFigure {
    RELAXATION("relaxation", Phase.RELAXATION, "Ensemble means over time, averaged in windows.") {
        @Override
        List<Point> points(Subject subject) {
            return subject.relaxation();
        }

        @Override
        Panel panel(String observable, List<Trace> traces, int methods, SharedClock clock) {
            String label = LABELS.getOrDefault(observable, "⟨" + observable + "⟩");
            return new Panel(new Axis(clock.label("time"), endFarApart(traces)), Axis.linear(label), traces);
        }
    },
    AUTOCORRELATION("autocorrelation", Phase.EQUILIBRIUM, Prose.of("study.autocorrelation-figure")) {
        @Override
        List<Point> points(Subject subject) {
            return subject.autocorrelation();
        }

        @Override
        Panel panel(String observable, List<Trace> traces, int methods, SharedClock clock) {
            Panel linear = new Panel(Axis.linear(clock.label("lag")), Axis.linear("ρ of " + observable), traces);
            boolean decaysEarly = EarlyView.of(List.of(linear)).isPresent();
            return endFarApart(traces) || methods > 2 || decaysEarly
                    ? new Panel(Axis.log(clock.label("lag")), linear.y(), traces)
                    : linear;
        }
    },
    HISTOGRAM("histogram", Phase.EQUILIBRIUM, "The density of x in equilibrium.") {
        @Override
        List<String> observables(List<Method> methods) {
            return List.of("x");
        }

        @Override
        List<Point> points(Subject subject) {
            return subject.histogram();
        }

        @Override
        Panel panel(String observable, List<Trace> traces, int methods, SharedClock clock) {
            return new Panel(Axis.linear("x"), Axis.linear("density"), traces);
        }
    };

    private static final Map<String, String> LABELS =
            Map.of("x", "⟨x⟩", "x-squared", "⟨x²⟩", "energy", "energy ⟨U⟩/N", "magnetization", "magnetization ⟨m⟩");

    /** The quantity whose references it draws. It names the files too. */
    final String quantity;

    final Phase phase;
    final String caption;

    CurveFigure(String quantity, Phase phase, String caption) {
        this.quantity = quantity;
        this.phase = phase;
        this.caption = caption;
    }

    abstract List<Point> points(Subject subject);

    abstract Panel panel(String observable, List<Trace> traces, int methods, SharedClock clock);

    List<String> observables(List<Method> methods) {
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
