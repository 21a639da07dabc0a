package ergobench.reports.rule;

import ergobench.core.api.Estimate;
import ergobench.core.api.Parameter;
import ergobench.core.simulation.Cost;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.study.Study;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.text.TextFiles;
import ergobench.reports.check.Contest;
import ergobench.reports.check.Guard;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import ergobench.reports.page.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** In the paper's well, the best of the methods needs fewer calls for an effective sample than the best of the others. */
@ClaimRule.FigureName(CheaperOnGrids.FIGURE)
record CheaperOnGrids(
        @Parameter(value = "The share by which ⟨x²⟩ may be off.", positive = true)
        double bias) implements ClaimRule {
    static final String FIGURE = "efficiency";
    private static final String SQUARE = "x-squared";
    private static final List<String> OBSERVABLES = List.of("x", SQUARE);

    /** A bias can cross zero on its way down, so one may ask that all smaller steps be accurate too. */
    private record GridReading(boolean smallerStepsToo, boolean energyCharged) {
        static final List<GridReading> ALL = List.of(
                new GridReading(true, false),
                new GridReading(true, true),
                new GridReading(false, false),
                new GridReading(false, true));
    }

    /** {@code efficiency} is in effective samples per call. */
    private record GridPoint(Method method, double bias, Estimate efficiency) {}

    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SOME, Count.SOME, Count.NONE);
    }

    @Override
    public String describe(Claim claim) {
        return "Each side has its best setting, by effective samples per call for the slower of x and x²."
                + " A setting counts if ⟨x²⟩ is right to "
                + Numbers.brief(100 * bias, 6)
                + "%, at its own step or at all smaller steps too. Energy calls are free or charged. The claim "
                + "holds if it surely wins under all four readings, and fails if it surely loses under all four.";
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        List<ObservableSpec> needed = List.of(new ObservableSpec.BuiltIn("x"), new ObservableSpec.BuiltIn("x-squared"));
        boolean fits = claim.everyMethod().stream()
                .map(study::method)
                .allMatch(method -> method.target().equals(new Target(PartSpec.of("double-well"), 1))
                        && method.observables(Phase.EQUILIBRIUM).containsAll(needed));
        return ClaimRule.unless(
                fits,
                "this rule needs x and x-squared in double-well at T = 1."
                        + " For other targets, use \"tuning\" and cheaper-when-tuned");
    }

    @Override
    public Judgement judge(Hearing at) {
        for (String method : at.claim().everyMethod()) {
            if (OBSERVABLES.stream().allMatch(name -> at.isTauIntHidden(method, name))) {
                return new Judgement(
                        Decision.CANNOT_BE_TOLD, "The τ_int of " + method + " is hidden by its sample-every.");
            }
        }
        List<Decision> outcomes = new ArrayList<>();
        List<Part.Row> rows = new ArrayList<>();
        List<String> figures = new ArrayList<>();
        for (GridReading reading : GridReading.ALL) {
            Optional<GridPoint> own = best(at, at.claim().methods(), reading);
            Optional<GridPoint> other = best(at, at.claim().against(), reading);
            Decision outcome = at.below(efficiencyOf(other), efficiencyOf(own));
            outcomes.add(outcome);
            figures.add(Hearing.show(efficiencyOf(own)) + " against " + Hearing.show(efficiencyOf(other)));
            rows.add(Part.Row.of(
                    reading.smallerStepsToo ? "at smaller steps too" : "at its own step",
                    reading.energyCharged ? "charged" : "free",
                    inWords(at, own, at.claim().methods()),
                    inWords(at, other, at.claim().against()),
                    outcome.inADuel));
        }
        return new Judgement(
                Decision.ofReadings(outcomes.stream()),
                "Effective samples per call under the four readings: " + String.join("; ", figures) + ".",
                Optional.of(Part.Table.of("Accurate|Energy calls|Its best|The other's best|Result", rows)));
    }

    /** A search on a grid expects some runs to be of no use, and vouches for its winners alone. */
    @Override
    public Optional<String> obstacle(Hearing at) {
        return at.failedRun(method -> !method.mayDiverge()).or(at::failedCheck).or(() -> at.flawAmong(winners(at)));
    }

    private List<Guard.Witness> winners(Hearing at) {
        return GridReading.ALL.stream()
                .flatMap(reading -> Stream.of(
                        best(at, at.claim().methods(), reading),
                        best(at, at.claim().against(), reading)))
                .flatMap(Optional::stream)
                .map(GridPoint::method)
                .distinct()
                .flatMap(method -> OBSERVABLES.stream()
                        .map(observable -> new Guard.Witness(method, Phase.EQUILIBRIUM, observable)))
                .toList();
    }

    @Override
    public Optional<Figure> figure(Hearing at) {
        return Optional.of(new Figure(
                FIGURE,
                "Effective samples per call, for the slower of x and x². Each point is the best setting at that "
                        + "step whose ⟨x²⟩ is right to "
                        + Numbers.brief(100 * bias, 6) + "%.",
                Stream.of(new GridReading(false, false), new GridReading(false, true))
                        .map(reading -> new Figure.Panel(
                                reading.energyCharged ? "Energy calls charged" : "Energy calls free",
                                Figure.Axis.log("dt"),
                                Figure.Axis.log("effective samples per call"),
                                List.of(
                                        trace(at, at.claim().methods(), reading, Style.RED_CIRCLE),
                                        trace(at, at.claim().against(), reading, Style.BLUE_DOT))))
                        .toList()));
    }

    private Figure.Trace trace(Hearing at, List<String> grid, GridReading reading, Style style) {
        Map<Double, OnCurve> byStep = new TreeMap<>();
        accurate(at, grid, reading)
                .forEach(setting -> byStep.merge(
                        setting.method.dt(Phase.EQUILIBRIUM),
                        OnCurve.of(setting.method.dt(Phase.EQUILIBRIUM), setting.efficiency),
                        (a, b) -> a.value() > b.value() ? a : b));
        return new Figure.Trace(
                at.method(grid.get(0)).sampler().name(), style, Figure.Form.MEASURED, List.copyOf(byStep.values()));
    }

    private static String inWords(Hearing at, Optional<GridPoint> best, List<String> grid) {
        double largestStep = grid.stream()
                .mapToDouble(name -> at.method(name).dt(Phase.EQUILIBRIUM))
                .max()
                .orElseThrow();
        return best.map(setting -> Hearing.show(setting.efficiency) + " for " + setting.method.name()
                        + (setting.method.dt(Phase.EQUILIBRIUM) == largestStep ? ", at the grid's largest step" : ""))
                .orElse("no setting is accurate");
    }

    private static Estimate efficiencyOf(Optional<GridPoint> best) {
        return best.map(GridPoint::efficiency).orElse(Estimate.UNKNOWN);
    }

    /** By its lower bound, so that a noisy estimate cannot win by luck. */
    private Optional<GridPoint> best(Hearing at, List<String> grid, GridReading reading) {
        return accurate(at, grid, reading)
                .max(Comparator.comparingDouble(
                        setting -> setting.efficiency.value() - 2 * setting.efficiency.standardError()));
    }

    private Stream<GridPoint> accurate(Hearing at, List<String> grid, GridReading reading) {
        double exact = meanSquareInTheWell();
        List<GridPoint> all = grid.stream()
                .map(at::method)
                .map(method -> new GridPoint(
                        method,
                        at.measured().average(method.name(), SQUARE).value() / exact - 1,
                        efficiency(at, method, reading)))
                .toList();
        Predicate<GridPoint> isAccurate = setting -> Math.abs(setting.bias) <= bias;
        return all.stream()
                .filter(isAccurate.and(setting -> setting.efficiency.value() > 0))
                .filter(setting -> !reading.smallerStepsToo
                        || withSmallerSteps(setting, all).allMatch(isAccurate));
    }

    private static Stream<GridPoint> withSmallerSteps(GridPoint setting, List<GridPoint> all) {
        return all.stream()
                .filter(other -> other.method.sampler().equals(setting.method.sampler())
                        && other.method.dt(Phase.EQUILIBRIUM) < setting.method.dt(Phase.EQUILIBRIUM));
    }

    /** For the slower of x and x², so that a chain cannot win by merely flipping the sign of x. An unknown τ_int sorts last. */
    private static Estimate efficiency(Hearing at, Method method, GridReading reading) {
        Cost cost = at.measured().run(method.name(), Phase.EQUILIBRIUM).cost();
        double calls = (double) cost.calls() * (reading.energyCharged ? cost.growthWithEnergies() : 1);
        Estimate slower = OBSERVABLES.stream()
                .map(observable -> at.measured().tau(method.name(), observable))
                .max(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
        return Contest.ratio(
                new Estimate(method.replicas() * method.duration(Phase.EQUILIBRIUM) / (2 * calls), 0), slower);
    }

    /** The exact ⟨x²⟩ at T = 1. {@code scripts/record.sh exact} records it. */
    static double meanSquareInTheWell() {
        return Csv.rows(TextFiles.resource("references/double-well.csv").orElseThrow())
                .filter(row -> row.size() > 4 && row.subList(1, 3).equals(List.of("average", SQUARE)))
                .map(row -> Double.valueOf(row.get(4)))
                .findFirst()
                .orElseThrow();
    }
}
