package ergobench.reports.ranking;

import ergobench.experiments.standings.Comparison;
import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.standings.Ladder;
import ergobench.experiments.standings.Paths;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.standings.Trial;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Figure.Axis;
import ergobench.reports.figure.Figure.Form;
import ergobench.reports.figure.Figure.Panel;
import ergobench.reports.figure.Figure.Trace;
import ergobench.reports.figure.Style;
import ergobench.reports.page.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The figures of a comparison, which show the candidates beside their nearest rivals. A figure may have no panel. */
final class ComparisonFigures {
    private static final String WELL = "double-well";
    private static final Axis STEP = Axis.log("dt");
    private static final Axis BIAS = Axis.log("|bias|");
    private static final Axis CALLS = Axis.log("calls");
    private static final Axis TIME = Axis.log("wall time (ns)");

    /** An efficiency with a larger relative error says little, and its bar would cross the other curves. */
    private static final double LARGEST_DRAWN_ERROR = 1 / 3.0;

    /** The dynamics whose schemes integrate an equation. Their steps and errors mean the same only within one of them. */
    private static final List<String> EQUATIONS = List.of("gradient", "hybrid", "underdamped", "hmc");

    private final Findings findings;
    private final Comparison comparison;
    private final Traces traces;

    ComparisonFigures(Findings findings) {
        this.findings = findings;
        comparison = findings.comparison();
        traces = new Traces(findings);
    }

    Figure orders() {
        List<Panel> panels = new ArrayList<>();
        for (String group : groups()) {
            panels.add(new Panel(
                    "Strong error, " + group,
                    STEP,
                    Axis.log("root-mean-square distance"),
                    nearest(within(group, entry -> Errors.strong(smallSteps(entry))))));
            panels.add(new Panel(
                    "Weak error, " + group,
                    STEP,
                    Axis.log("error in the first two moments"),
                    nearest(within(
                            group,
                            entry -> Optional.ofNullable(entry.paths())
                                    .map(paths -> Errors.weak(paths.manyReplicas()))
                                    .orElse(List.of())))));
        }
        panels.add(new Panel(
                "Hamiltonian schemes",
                STEP,
                Axis.log("root-mean-square energy error"),
                nearest(entry -> Optional.ofNullable(entry.flow())
                        .map(flow -> Errors.energy(flow.errors()))
                        .orElse(List.of()))));
        return figure("orders", Prose.of("ranking.orders-figure"), panels);
    }

    Figure bias() {
        List<Panel> panels = new ArrayList<>();
        for (String group : groups()) {
            for (String target : ladderTargets()) {
                List<Trace> measured = nearest(within(
                        group,
                        entry -> ifTheStepWasSet(ladder(entry, target).toList())
                                .map(trial -> biasAt(trial.dt(), trial))
                                .toList()));
                panels.add(new Panel(target + ", " + group, STEP, BIAS, withLevels(measured)));
            }
        }
        return figure("bias", Prose.of("ranking.bias-figure"), panels);
    }

    Figure workPrecision() {
        List<Panel> panels = new ArrayList<>();
        for (String group : groups()) {
            panels.addAll(againstCost(
                    "One path, " + group,
                    Axis.log("strong error"),
                    within(
                            group,
                            entry -> smallSteps(entry).stream()
                                    .map(error -> OnCurve.of(error.gradientCalls(), error.strong()))
                                    .toList())));
        }
        panels.addAll(againstCost(
                "One effective sample",
                BIAS,
                entry -> ladder(entry, WELL)
                        .map(trial -> biasAt(1 / trial.efficiency().value(), trial))
                        .toList()));
        return figure("work-precision", Prose.of("ranking.work-figure"), panels);
    }

    Figure efficiency() {
        List<Panel> panels = new ArrayList<>();
        for (Ranking ranking : findings.rankings(Measure.SAMPLES)) {
            List<Trace> nearest = traces.nearestOn(
                    List.of(ranking.target()),
                    entry -> ranking.find(entry.name())
                            .map(place -> efficiencies(place.standing()))
                            .orElse(List.of()));
            panels.add(new Panel(ranking.target().name(), STEP, Axis.log(Measure.SAMPLES.title()), nearest));
        }
        return figure("efficiency", Prose.of("ranking.efficiency-figure"), panels);
    }

    /** At the best step stands the figure of the tables, and at the others that of a short trial. */
    private List<OnCurve> efficiencies(Standing standing) {
        Optional<OnCurve> best = Optional.ofNullable(standing.best())
                .map(found -> OnCurve.of(found.setting().dt(), found.efficiency()));
        Stream<OnCurve> others = ifTheStepWasSet(standing.trials())
                .filter(trial -> Math.abs(trial.bias().value()) <= comparison.bias())
                .map(trial -> OnCurve.of(trial.dt(), trial.efficiency()))
                .filter(point -> point.standardError() < LARGEST_DRAWN_ERROR * point.value())
                .filter(point -> best.stream().noneMatch(found -> found.at() == point.at()));
        return Stream.concat(best.stream(), others)
                .sorted(Comparator.comparingDouble(OnCurve::at))
                .toList();
    }

    /** A method that adapts its step has a single trial, whose dt is only a first guess. */
    private static Stream<Trial> ifTheStepWasSet(List<Trial> trials) {
        return trials.size() > 1 ? trials.stream() : Stream.empty();
    }

    /** The methods that may share an axis of steps: one group for each equation, and one for the samplers that are whole in themselves. */
    private List<String> groups() {
        return comparison.entries().stream()
                .map(ComparisonFigures::groupOf)
                .distinct()
                .toList();
    }

    private static String groupOf(Entry entry) {
        return EQUATIONS.contains(entry.dynamics()) ? entry.dynamics() + " dynamics" : "samplers";
    }

    private static Function<Entry, List<OnCurve>> within(String group, Function<Entry, List<OnCurve>> points) {
        return entry -> groupOf(entry).equals(group) ? points.apply(entry) : List.of();
    }

    private List<Trace> nearest(Function<Entry, List<OnCurve>> points) {
        return traces.nearestOn(comparison.targets(), points);
    }

    /** {@code byCalls} gives errors against calls in the double well. */
    private List<Panel> againstCost(String title, Axis error, Function<Entry, List<OnCurve>> byCalls) {
        Function<Entry, List<OnCurve>> byTime = entry -> standing(entry, WELL)
                .map(Standing::secondsPerCall)
                .map(seconds -> byCalls.apply(entry).stream()
                        .map(point -> new OnCurve(1e9 * seconds * point.at(), point.value(), point.standardError()))
                        .toList())
                .orElse(List.of());
        return List.of(
                new Panel(title, CALLS, error, nearest(byCalls)), new Panel(title, TIME, error, nearest(byTime)));
    }

    /** Without its empty panels. */
    private static Figure figure(String name, String caption, List<Panel> panels) {
        return new Figure(
                name,
                caption,
                panels.stream().filter(panel -> !panel.traces().isEmpty()).toList());
    }

    private List<Trace> withLevels(List<Trace> measured) {
        List<OnCurve> points =
                measured.stream().flatMap(trace -> trace.points().stream()).toList();
        if (points.isEmpty()) {
            return measured;
        }
        double typicalError =
                points.stream().mapToDouble(OnCurve::standardError).sorted().toArray()[points.size() / 2];
        return Stream.concat(
                        measured.stream(),
                        Stream.of(
                                level("noise floor", Form.REFERENCE, 2 * typicalError, points),
                                level("allowed bias", Form.DASHED, comparison.bias(), points)))
                .toList();
    }

    private static Trace level(String label, Form form, double value, List<OnCurve> across) {
        return new Trace(
                label,
                Style.BLACK_CROSS,
                form,
                across.stream()
                        .map(OnCurve::at)
                        .sorted()
                        .map(dt -> new OnCurve(dt, value, 0))
                        .toList());
    }

    /** Far below the noise, the size of a bias means nothing, and would only stretch the axis. */
    private static OnCurve biasAt(double at, Trial trial) {
        return new OnCurve(
                at,
                Math.max(Math.abs(trial.bias().value()), trial.bias().standardError()),
                trial.bias().standardError());
    }

    private List<String> ladderTargets() {
        return comparison.entries().stream()
                .flatMap(entry -> entry.ladders().stream())
                .map(Ladder::target)
                .distinct()
                .toList();
    }

    private static Stream<Trial> ladder(Entry entry, String target) {
        return entry.ladders().stream()
                .filter(ladder -> ladder.target().equals(target) && ladder.withValues() == null)
                .flatMap(ladder -> ladder.trials().stream());
    }

    private static Optional<Standing> standing(Entry entry, String target) {
        return entry.standings().stream()
                .filter(standing -> standing.target().equals(target))
                .findFirst();
    }

    private static List<Paths.PathError> smallSteps(Entry entry) {
        return Optional.ofNullable(entry.paths()).map(Paths::smallSteps).orElse(List.of());
    }
}
