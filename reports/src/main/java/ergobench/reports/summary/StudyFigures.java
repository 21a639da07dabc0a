package ergobench.reports.summary;

import ergobench.experiments.quantity.Subject;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.JudgedCheck;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Panel;
import ergobench.reports.figure.Figure.Trace;
import ergobench.reports.figure.Style;
import ergobench.reports.page.Prose;
import ergobench.reports.rule.RuleBook;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures that a study's results allow. */
record StudyFigures(Assessment assessment) {
    static final List<String> NAMES = Stream.of(
                    Stream.of(CurveFigure.values()).map(CurveFigure::quantity),
                    Stream.of("sweep", AccuracyParts.FIGURE, TuningParts.FIGURE),
                    RuleBook.figures())
            .flatMap(names -> names)
            .toList();

    static final int MOST_TRACES = Style.values().length;
    static final int MOST_PANELS = 8;

    List<Figure> all() {
        return Stream.concat(
                        Stream.of(CurveFigure.values()).map(this::curves),
                        Stream.of(
                                new SweepFigure(assessment.results()).draw(),
                                new AccuracyParts(assessment.results()).figure()))
                .filter(figure -> !figure.panels().isEmpty())
                .toList();
    }

    private Figure curves(CurveFigure kind) {
        List<Method> methods = assessment.study().methods();
        List<Method> measured = methods.stream()
                .filter(method -> hasFinished(method, kind.phase))
                .toList();
        List<Method> drawn = evenlyChosen(measured);
        SharedClock clock = SharedClock.of(assessment.results().manifest(), drawn, kind.phase);
        List<Panel> panels = kind.observables(methods).stream()
                .map(observable -> kind.panel(observable, traces(kind, observable, drawn, clock), drawn.size(), clock))
                .filter(panel -> !panel.traces().isEmpty())
                .limit(MOST_PANELS)
                .toList();
        Optional<EarlyView> early = kind == CurveFigure.RELAXATION ? EarlyView.of(panels) : Optional.empty();
        List<String> caption = new ArrayList<>(List.of(Prose.of("study." + kind.quantity() + "-figure")));
        early.ifPresent(view -> caption.add(view.caption(clock.unit())));
        caption.add("Error bars are one standard error.");
        if (has(panels, Form.REFERENCE)) {
            caption.add(Prose.of("study.grey-lines"));
        }
        if (has(panels, Form.BAND)) {
            caption.add(Prose.of("study.grey-bands"));
        }

        return new Figure(
                kind.quantity(),
                String.join(" ", caption) + leftOut(drawn, measured),
                early.map(view -> view.beside(panels, clock.unit())).orElse(panels));
    }

    private static boolean has(List<Panel> panels, Form form) {
        return panels.stream().flatMap(panel -> panel.traces().stream()).anyMatch(trace -> trace.form() == form);
    }

    private boolean hasFinished(Method method, Phase phase) {
        return method.phases().contains(phase)
                && assessment.results().measurements().run(method.name(), phase).diverged() == 0;
    }

    /** The end of a caption. */
    static String leftOut(List<Method> drawn, List<Method> all) {
        return drawn.size() < all.size() ? " " + Prose.of("study.methods-left-out", drawn.size(), all.size()) : "";
    }

    /** As many as there are styles. */
    static List<Method> evenlyChosen(List<Method> all) {
        int count = Math.min(MOST_TRACES, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
    }

    private List<Trace> traces(CurveFigure kind, String observable, List<Method> drawn, SharedClock clock) {
        List<Trace> traces = new ArrayList<>();
        for (Method method : drawn) {
            UnaryOperator<List<OnCurve>> placed =
                    curve -> kind == CurveFigure.HISTOGRAM ? curve : clock.read(method, curve);
            List<OnCurve> points = placed.apply(kind.points(new Subject(method, observable, assessment.results())));
            if (!points.isEmpty()) {
                traces.add(new Trace(method.name(), style(method, drawn), Form.MEASURED, points));
                traces.addAll(ReferenceTraces.beneath(
                        points,
                        references(kind, method, observable).stream()
                                .map(placed)
                                .toList()));
            }
        }
        return traces;
    }

    /** Those of the checks on this curve that expect agreement. */
    private List<List<OnCurve>> references(CurveFigure kind, Method method, String observable) {
        Predicate<Check> onThisCurve = check -> check.method().equals(method.name())
                && check.quantity().is(kind.quantity())
                && check.observable().equals(observable);
        return assessment.checks().stream()
                .filter(each -> onThisCurve.test(each.check()) && !each.check().differs())
                .map(JudgedCheck::curve)
                .toList();
    }

    /** The paper's markers where each method is a different one of its four. */
    private Style style(Method method, List<Method> drawn) {
        List<String> dynamics = assessment.study().methods().stream()
                .map(each -> each.sampler().name())
                .toList();
        boolean paper =
                dynamics.stream().allMatch(name -> Style.ofThePaper(name).isPresent())
                        && Set.copyOf(dynamics).size() == dynamics.size();
        return paper ? Style.ofThePaper(method.sampler().name()).orElseThrow() : Style.number(drawn.indexOf(method));
    }
}
