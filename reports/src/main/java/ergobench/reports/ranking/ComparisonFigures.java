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
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The figures of a comparison. Schemes for different equations share a panel only where its title says so. */
final class ComparisonFigures {
    private static final String WELL = "double-well";
    private static final Axis STEP = Axis.log("dt");
    private static final Axis BIAS = Axis.log("|bias|");
    private static final Axis CALLS = Axis.log("gradient calls");
    private static final Axis TIME = Axis.log("wall time (ns)");

    /** An efficiency with a larger relative error says little, and its bar would cross the other curves. */
    private static final double LARGEST_DRAWN_ERROR = 1 / 3.0;

    private final Comparison comparison;
    private final Traces traces;

    ComparisonFigures(Findings findings) {
        comparison = findings.comparison();
        traces = new Traces(findings.all());
    }

    Figure orders() {
        List<Panel> panels = new ArrayList<>();
        for (Traces.Group group : traces.groups()) {
            panels.add(new Panel(
                    "Strong error, " + group.title(),
                    STEP,
                    Axis.log("root-mean-square distance"),
                    traces.of(group, entry -> Errors.strong(smallSteps(entry)))));
            panels.add(new Panel(
                    "Weak error, " + group.title(),
                    STEP,
                    Axis.log("error in the first two moments"),
                    traces.of(
                            group,
                            entry -> Optional.ofNullable(entry.paths())
                                    .map(paths -> Errors.weak(paths.manyReplicas()))
                                    .orElse(List.of()))));
        }
        panels.add(new Panel(
                "Hamiltonian schemes",
                STEP,
                Axis.log("root-mean-square energy error"),
                traces.of(each -> Optional.ofNullable(each.entry().flow())
                        .map(flow -> Errors.energy(flow.errors()))
                        .orElse(List.of()))));
        return figure("orders", Prose.of("ranking.orders-figure"), panels);
    }

    Figure bias() {
        List<Panel> panels = new ArrayList<>();
        for (Traces.Group group : traces.groups()) {
            for (String target : ladderTargets()) {
                List<Trace> measured = traces.of(
                        group,
                        entry -> ladder(entry, target)
                                .map(trial -> biasAt(trial.dt(), trial))
                                .toList());
                panels.add(new Panel(target + ", " + group.title(), STEP, BIAS, withLevels(measured)));
            }
        }
        return figure("bias", Prose.of("ranking.bias-figure"), panels);
    }

    Figure workPrecision() {
        List<Panel> panels = new ArrayList<>();
        for (Traces.Group group : traces.groups()) {
            panels.addAll(againstCost(
                    "One path, " + group.title(),
                    Axis.log("strong error"),
                    group,
                    entry -> smallSteps(entry).stream()
                            .map(error -> OnCurve.of(error.gradientCalls(), error.strong()))
                            .toList()));
        }
        for (Traces.Group group : traces.groups()) {
            panels.addAll(againstCost(
                    "One effective sample, " + group.title(),
                    BIAS,
                    group,
                    entry -> ladder(entry, WELL)
                            .map(trial -> biasAt(1 / trial.efficiency().value(), trial))
                            .toList()));
        }
        return figure("work-precision", Prose.of("ranking.work-figure"), panels);
    }

    Figure efficiency() {
        return figure(
                "efficiency",
                Prose.of("ranking.efficiency-figure"),
                comparison.targets().stream()
                        .map(target -> new Panel(
                                target.name() + ", all dynamics",
                                STEP,
                                Axis.log("effective samples per call"),
                                traces.of(each ->
                                        each.isRanked() ? efficiencies(each.entry(), target.name()) : List.of())))
                        .toList());
    }

    private List<OnCurve> efficiencies(Entry entry, String target) {
        return standing(entry, target).stream()
                .flatMap(standing -> standing.trials().stream()
                        .filter(trial ->
                                Math.abs(trial.bias().value()) <= comparison.bias() || isTheBest(trial, standing)))
                .map(trial -> OnCurve.of(trial.dt(), trial.efficiency()))
                .filter(point -> point.standardError() < LARGEST_DRAWN_ERROR * point.value())
                .toList();
    }

    private static boolean isTheBest(Trial trial, Standing standing) {
        return Measure.SAMPLES
                .setting(standing)
                .filter(setting -> setting.dt() == trial.dt())
                .isPresent();
    }

    /** {@code byCalls} gives errors against gradient calls in the double well. */
    private List<Panel> againstCost(
            String title, Axis error, Traces.Group group, Function<Entry, List<OnCurve>> byCalls) {
        Function<Entry, List<OnCurve>> byTime = entry -> standing(entry, WELL)
                .map(Standing::secondsPerCall)
                .map(seconds -> byCalls.apply(entry).stream()
                        .map(point -> new OnCurve(1e9 * seconds * point.at(), point.value(), point.standardError()))
                        .toList())
                .orElse(List.of());
        return List.of(
                new Panel(title, CALLS, error, traces.of(group, byCalls)),
                new Panel(title, TIME, error, traces.of(group, byTime)));
    }

    /** Without its empty panels, unless that leaves none. */
    private static Figure figure(String name, String caption, List<Panel> panels) {
        List<Panel> filled =
                panels.stream().filter(panel -> !panel.traces().isEmpty()).toList();
        return new Figure(
                name,
                caption,
                filled.isEmpty()
                        ? List.of(new Panel("Nothing was measured", STEP, Axis.log(name), List.of()))
                        : filled);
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
