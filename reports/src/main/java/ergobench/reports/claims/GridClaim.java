package ergobench.reports.claims;

import ergobench.core.api.Estimate;
import ergobench.core.simulation.Cost;
import ergobench.experiments.claim.CheaperOnGrids;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference.Point;
import ergobench.experiments.text.Numbers;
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

/** Two grids of settings in the double well, each at its best, under each way to count the cost and to limit the bias. */
record GridClaim(Case at, CheaperOnGrids rule) {
    static final String FIGURE = "efficiency";
    private static final String SQUARE = "x-squared";

    /** A bias can cross zero on its way down, so one may ask that all smaller steps be accurate too. */
    private record Reading(boolean smallerStepsToo, boolean energyCharged) {
        static final List<Reading> ALL = List.of(
                new Reading(true, false), new Reading(true, true), new Reading(false, false), new Reading(false, true));
    }

    /** {@code efficiency} is in effective samples per call. */
    private record Setting(Method method, double bias, Estimate efficiency) {}

    Judgement judge() {
        for (String method : at.claim().everyMethod()) {
            if (Stream.of("x", SQUARE).allMatch(name -> TauIntClaims.isHiddenByTheSpacing(at, method, name))) {
                return new Judgement(
                        Outcome.CANNOT_BE_TOLD, "The τ_int of " + method + " is hidden by its sample-every.");
            }
        }
        List<Outcome> outcomes = new ArrayList<>();
        List<Part.Row> rows = new ArrayList<>();
        List<String> figures = new ArrayList<>();
        for (Reading reading : Reading.ALL) {
            Optional<Setting> own = best(at.claim().methods(), reading);
            Optional<Setting> other = best(at.claim().against(), reading);
            Outcome outcome = at.below(efficiencyOf(other), efficiencyOf(own));
            outcomes.add(outcome);
            figures.add(Case.show(efficiencyOf(own)) + " against " + Case.show(efficiencyOf(other)));
            rows.add(Part.Row.of(
                    reading.smallerStepsToo ? "at smaller steps too" : "at its own step",
                    reading.energyCharged ? "charged" : "free",
                    describe(own, at.claim().methods()),
                    describe(other, at.claim().against()),
                    PairedClaims.word(outcome)));
        }
        return new Judgement(
                Outcome.ofReadings(outcomes.stream()),
                "Effective samples per call under the four readings: " + String.join("; ", figures) + ".",
                Optional.of(Part.Table.of("Accurate|Energy calls|Its best|The other's best|Result", rows)));
    }

    /** The runs on which the verdict rests. */
    List<Guard.Witness> winners() {
        return Reading.ALL.stream()
                .flatMap(reading -> Stream.of(
                        best(at.claim().methods(), reading), best(at.claim().against(), reading)))
                .flatMap(Optional::stream)
                .map(Setting::method)
                .distinct()
                .flatMap(method -> Stream.of("x", SQUARE)
                        .map(observable -> new Guard.Witness(method, Phase.EQUILIBRIUM, observable)))
                .toList();
    }

    Figure figure() {
        return new Figure(
                FIGURE,
                "Effective samples per call, for the slower of x and x². Each point is the best setting at that step whose ⟨x²⟩ is right to "
                        + Numbers.brief(100 * rule.bias(), 6) + "%.",
                Stream.of(new Reading(false, false), new Reading(false, true))
                        .map(reading -> new Figure.Panel(
                                reading.energyCharged ? "Energy calls charged" : "Energy calls free",
                                Figure.Axis.log("dt"),
                                Figure.Axis.log("effective samples per call"),
                                List.of(
                                        trace(at.claim().methods(), reading, Style.RED_CIRCLE),
                                        trace(at.claim().against(), reading, Style.BLUE_DOT))))
                        .toList());
    }

    private Figure.Trace trace(List<String> grid, Reading reading, Style style) {
        Map<Double, Point> byStep = new TreeMap<>();
        accurate(grid, reading)
                .forEach(setting -> byStep.merge(
                        setting.method.dt(Phase.EQUILIBRIUM),
                        Point.of(setting.method.dt(Phase.EQUILIBRIUM), setting.efficiency),
                        (a, b) -> a.value() > b.value() ? a : b));
        return new Figure.Trace(
                at.method(grid.get(0)).sampler().name(), style, Figure.Form.MEASURED, List.copyOf(byStep.values()));
    }

    private String describe(Optional<Setting> best, List<String> grid) {
        double largestStep = grid.stream()
                .mapToDouble(name -> at.method(name).dt(Phase.EQUILIBRIUM))
                .max()
                .orElseThrow();
        return best.map(setting -> Case.show(setting.efficiency) + " for " + setting.method.name()
                        + (setting.method.dt(Phase.EQUILIBRIUM) == largestStep ? ", at the grid's largest step" : ""))
                .orElse("no setting is accurate");
    }

    private static Estimate efficiencyOf(Optional<Setting> best) {
        return best.map(Setting::efficiency).orElse(Estimate.UNKNOWN);
    }

    /** By its lower bound, so that a noisy estimate cannot win by luck. */
    private Optional<Setting> best(List<String> grid, Reading reading) {
        return accurate(grid, reading)
                .max(Comparator.comparingDouble(
                        setting -> setting.efficiency.value() - 2 * setting.efficiency.standardError()));
    }

    private Stream<Setting> accurate(List<String> grid, Reading reading) {
        double exact = StoredAnswers.meanSquareInTheWell();
        List<Setting> all = grid.stream()
                .map(at::method)
                .map(method -> new Setting(
                        method,
                        at.measured().average(method.name(), SQUARE).value() / exact - 1,
                        efficiency(method, reading)))
                .toList();
        Predicate<Setting> isAccurate = setting -> Math.abs(setting.bias) <= rule.bias();
        return all.stream()
                .filter(isAccurate.and(setting -> setting.efficiency.value() > 0))
                .filter(setting -> !reading.smallerStepsToo
                        || withSmallerSteps(setting, all).allMatch(isAccurate));
    }

    private static Stream<Setting> withSmallerSteps(Setting setting, List<Setting> all) {
        return all.stream()
                .filter(other -> other.method.sampler().equals(setting.method.sampler())
                        && other.method.dt(Phase.EQUILIBRIUM) < setting.method.dt(Phase.EQUILIBRIUM));
    }

    /** For the slower of x and x², so that a chain cannot win by merely flipping the sign of x. An unknown τ_int sorts last. */
    private Estimate efficiency(Method method, Reading reading) {
        Cost cost = at.measured().run(method.name(), Phase.EQUILIBRIUM).cost();
        double calls = (double) cost.calls() * (reading.energyCharged ? cost.growthWithEnergies() : 1);
        Estimate slower = Stream.of("x", SQUARE)
                .map(observable -> at.measured().tau(method.name(), observable))
                .max(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
        return Case.ratio(
                new Estimate(method.replicas() * method.duration(Phase.EQUILIBRIUM) / (2 * calls), 0), slower);
    }
}
