package ergobench.reports.study;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.experiments.study.Check.Quantity;
import ergobench.experiments.study.Kind;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference.Point;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.Curves;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Figure.Axis;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Panel;
import ergobench.reports.figure.Figure.Trace;
import ergobench.reports.figure.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures that a study's results allow. */
final class StudyFigures {
    static final List<String> NAMES = List.of("relaxation", "autocorrelation", "histogram", "sweep");

    private static final int MOST_TRACES = Style.values().length;
    private static final int MOST_PANELS = 8;
    private static final List<Kind> PAPER_ORDER = List.of(Kind.GRADIENT, Kind.HMC, Kind.OHZEKI_ICHIKI, Kind.HYBRID);
    private static final Map<String, String> LABELS =
            Map.of("x", "⟨x⟩", "x-squared", "⟨x²⟩", "energy", "energy ⟨U⟩/N", "magnetization", "magnetization ⟨m⟩");

    private final Assessment assessment;
    private final List<Method> methods;

    StudyFigures(Assessment assessment) {
        this.assessment = assessment;
        methods = assessment.study().methods();
    }

    List<Figure> all() {
        return Stream.of(
                        curves(Quantity.RELAXATION, "Ensemble means over time, averaged in windows."),
                        curves(
                                Quantity.AUTOCORRELATION,
                                "Autocorrelation in equilibrium. Lags past the first 32 samples are between ever longer block means."),
                        curves(Quantity.HISTOGRAM, "The density of x in equilibrium."),
                        sweeps())
                .filter(figure -> !figure.panels().isEmpty())
                .toList();
    }

    private Figure curves(Quantity quantity, String caption) {
        List<Method> measured = methods.stream()
                .filter(method -> assessment
                        .results()
                        .measurements()
                        .run(method.name(), quantity.phase())
                        .filter(run -> run.diverged() == 0)
                        .isPresent())
                .toList();
        List<Method> drawn = IntStream.range(0, Math.min(MOST_TRACES, measured.size()))
                .mapToObj(i -> measured.get(measured.size() <= MOST_TRACES ? i : i * measured.size() / MOST_TRACES))
                .toList();
        List<Panel> panels = (quantity == Quantity.HISTOGRAM ? Stream.of("x") : observables(quantity.phase()))
                .map(observable -> panel(quantity, observable, drawn))
                .filter(panel -> !panel.traces().isEmpty())
                .limit(MOST_PANELS)
                .toList();
        boolean referenced = panels.stream()
                .flatMap(panel -> panel.traces().stream())
                .anyMatch(trace -> trace.form() == Form.REFERENCE);
        return new Figure(
                Names.of(quantity),
                caption + " Error bars are one standard error." + (referenced ? " Grey lines are the references." : "")
                        + (drawn.size() < measured.size()
                                ? " " + drawn.size() + " of " + measured.size()
                                        + " methods are drawn; the CSV files have all."
                                : ""),
                panels);
    }

    private Panel panel(Quantity quantity, String observable, List<Method> drawn) {
        List<Trace> traces = new ArrayList<>();
        for (Method method : drawn) {
            List<Point> points = Curves.of(assessment.results(), quantity, method.name(), observable);
            if (!points.isEmpty()) {
                traces.add(new Trace(method.name(), style(method, drawn), Form.MEASURED, points));
                assessment.checks().stream()
                        .filter(each -> each.check().method().equals(method.name())
                                && each.check().quantity() == quantity
                                && each.check().observable().equals(observable)
                                && !each.check().differs()
                                && !each.curve().isEmpty())
                        .findFirst()
                        .ifPresent(each ->
                                traces.add(new Trace("reference", Style.BLACK_CROSS, Form.REFERENCE, each.curve())));
            }
        }
        java.util.DoubleSummaryStatistics ends = traces.stream()
                .mapToDouble(
                        trace -> trace.points().get(trace.points().size() - 1).at())
                .summaryStatistics();
        boolean wide = ends.getMax() > 15 * ends.getMin();
        return switch (quantity) {
            case AUTOCORRELATION ->
                new Panel("", new Axis("lag", wide || drawn.size() > 2), Axis.linear("ρ of " + observable), traces);
            case HISTOGRAM -> new Panel("", Axis.linear("x"), Axis.linear("density"), traces);
            default ->
                new Panel(
                        "",
                        new Axis("time", wide),
                        Axis.linear(LABELS.getOrDefault(observable, "⟨" + observable + "⟩")),
                        traces);
        };
    }

    /** The paper's markers where each method is a different one of its four. */
    private Style style(Method method, List<Method> drawn) {
        List<Kind> kinds =
                methods.stream().map(each -> each.scheme().dynamics()).toList();
        boolean paper = PAPER_ORDER.containsAll(kinds) && Set.copyOf(kinds).size() == kinds.size();
        return Style.number(paper ? PAPER_ORDER.indexOf(method.scheme().dynamics()) : drawn.indexOf(method));
    }

    /** τ_int against the last swept key of each method. */
    private Figure sweeps() {
        List<Panel> panels = new ArrayList<>();
        Map<String, Style> styles = new HashMap<>();
        List<Method> swept = methods.stream()
                .filter(method -> !method.sweep().isEmpty()
                        && Numbers.isDecimal(last(method).value()))
                .toList();
        for (String key :
                swept.stream().map(method -> last(method).key()).distinct().toList()) {
            observables(Phase.EQUILIBRIUM).forEach(observable -> {
                Map<String, List<Point>> lines = new LinkedHashMap<>();
                for (Method method : swept) {
                    Estimate tau = assessment.results().measurements().tau(method.name(), observable);
                    if (last(method).key().equals(key) && tau.value() > 0) {
                        lines.computeIfAbsent(
                                        method.name()
                                                .replaceFirst(",[^,=]+=[^,=]+]$", "]")
                                                .replaceFirst("\\[" + key + "=[^,=]+]$", ""),
                                        name -> new ArrayList<>())
                                .add(new Point(
                                        Double.parseDouble(last(method).value()), tau.value(), tau.standardError()));
                    }
                }
                lines.keySet().stream()
                        .filter(name -> styles.size() < MOST_TRACES)
                        .forEach(name -> styles.putIfAbsent(name, Style.number(styles.size())));
                List<Trace> traces = lines.entrySet().stream()
                        .filter(line -> styles.containsKey(line.getKey()))
                        .map(line -> new Trace(
                                line.getKey(),
                                requireNonNull(styles.get(line.getKey())),
                                Form.MEASURED,
                                line.getValue().stream()
                                        .sorted(Comparator.comparingDouble(Point::at))
                                        .toList()))
                        .toList();
                if (!traces.isEmpty() && panels.size() < MOST_PANELS) {
                    panels.add(new Panel(
                            "",
                            new Axis(
                                    key,
                                    lines.values().stream()
                                            .flatMap(List::stream)
                                            .allMatch(point -> point.at() > 0)),
                            Axis.log("τ_int of " + observable),
                            traces));
                }
            });
        }
        return new Figure(
                "sweep",
                "τ_int across the sweeps, in simulated time."
                        + (styles.size() == MOST_TRACES
                                ? " At most " + MOST_TRACES + " lines are drawn; the CSV files have all."
                                : ""),
                panels);
    }

    private static Method.Swept last(Method method) {
        return method.sweep().get(method.sweep().size() - 1);
    }

    private Stream<String> observables(Phase phase) {
        return methods.stream()
                .flatMap(method -> method.observables(phase).stream())
                .map(ObservableSpec::name)
                .distinct();
    }
}
