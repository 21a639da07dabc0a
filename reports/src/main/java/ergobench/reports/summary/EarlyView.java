package ergobench.reports.summary;

import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.text.Numbers;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Panel;
import ergobench.reports.figure.Figure.Trace;
import ergobench.reports.rule.Per;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * An enlargement of the start of a run, up to the time {@code end}. A curve that does its moving in the first tenth of
 * the run is squeezed against the axis in a panel of the whole run, and cannot be told from another such curve.
 */
record EarlyView(double end) {
    /** A curve has settled once it stays this near its final level, as a share of its greatest distance from it. */
    private static final double SETTLED_SHARE = 0.1;

    /** A distance of up to this many standard errors may be noise. */
    private static final double NOISE = 4;

    private static final double EARLY_SHARE_OF_RUN = 0.1;
    private static final double LEAST_ENLARGEMENT = 3;
    private static final int FEWEST_POINTS = 10;

    /** Empty unless some curve of these panels settles early. A logarithmic axis spreads the start by itself. */
    static Optional<EarlyView> of(List<Panel> panels) {
        List<List<OnCurve>> curves = panels.stream()
                .filter(panel -> !panel.x().logarithmic())
                .flatMap(panel -> panel.traces().stream())
                .filter(trace -> trace.form() == Form.MEASURED && trace.points().size() > FEWEST_POINTS)
                .map(Trace::points)
                .toList();
        double duration = curves.stream()
                .mapToDouble(curve -> curve.get(curve.size() - 1).at())
                .max()
                .orElse(0);
        return curves.stream()
                .flatMap(curve -> endFor(curve, duration).stream().boxed())
                .filter(end -> end * LEAST_ENLARGEMENT <= duration)
                .max(Double::compare)
                .map(EarlyView::new);
    }

    /** Each panel followed by its enlargement, which makes one row of the figure. */
    List<Panel> beside(List<Panel> panels, Per unit) {
        return panels.stream()
                .flatMap(panel -> Stream.of(
                        new Panel("the whole run", panel.x(), panel.y(), panel.traces()), enlarge(panel, unit)))
                .toList();
    }

    String caption(Per unit) {
        return "The panels on the right enlarge the start, " + reach(unit) + ".";
    }

    private String reach(Per unit) {
        return unit == Per.TIME
                ? "up to t = " + Numbers.brief(end, 6)
                : "up to " + Numbers.brief(end, 6) + " " + unit.inWords();
    }

    private Panel enlarge(Panel panel, Per unit) {
        List<Trace> traces = panel.traces().stream()
                .map(trace -> new Trace(
                        trace.label(),
                        trace.style(),
                        trace.form(),
                        trace.points().stream()
                                .filter(point -> isAtMost(point.at(), end))
                                .toList()))
                .filter(trace -> !trace.points().isEmpty())
                .toList();
        return new Panel(reach(unit), panel.x(), panel.y(), traces);
    }

    /** Twice the time of the move, so that the level which follows it is seen too. Empty unless the move is early. */
    private static OptionalDouble endFor(List<OnCurve> curve, double duration) {
        return endOfMove(curve).stream()
                .filter(time -> isAtMost(time, EARLY_SHARE_OF_RUN * duration))
                .map(time ->
                        roundUp(Math.max(2 * time, curve.get(FEWEST_POINTS - 1).at())))
                .findFirst();
    }

    /** The last time at which the curve is plainly off its final level. Empty for one that shows only noise. */
    private static OptionalDouble endOfMove(List<OnCurve> curve) {
        List<OnCurve> end = curve.subList(3 * curve.size() / 4, curve.size());
        double level = end.stream().mapToDouble(OnCurve::value).reduce(0, Double::sum) / end.size();
        double move = curve.stream()
                .mapToDouble(point -> Math.abs(point.value() - level))
                .max()
                .orElseThrow();
        return curve.stream()
                .filter(point -> Math.abs(point.value() - level) > SETTLED_SHARE * move + noise(point))
                .mapToDouble(OnCurve::at)
                .max();
    }

    /** A single replica has no standard error. */
    private static double noise(OnCurve point) {
        return Double.isFinite(point.standardError()) ? NOISE * point.standardError() : 0;
    }

    /** To 1, 2, 3 or 5 times a power of ten. */
    private static double roundUp(double time) {
        double unit = StrictMath.pow(10, Math.floor(StrictMath.log10(time)));
        return DoubleStream.of(1, 2, 3, 5)
                .map(multiple -> multiple * unit)
                .filter(round -> isAtMost(time, round))
                .findFirst()
                .orElse(10 * unit);
    }

    /** Times are multiples of a window, and may be off in their last bits. */
    private static boolean isAtMost(double time, double limit) {
        return time <= limit * (1 + 1e-9);
    }
}
