package ergobench.reports.claims;

import static ergobench.experiments.text.Numbers.withError;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference.Point;
import ergobench.reports.check.Assessment;
import ergobench.reports.figure.Figure;
import ergobench.reports.figure.Style;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Section VI: the hybrid method against HMC, each at its best settings, by effective samples per gradient call. */
final class CostClaim {
    /** Settings count only if ⟨x²⟩ is right to this share. */
    private static final double BIAS = 0.01;

    private static final String SQUARE = "x-squared";
    private static final String HYBRID = "hybrid";
    private static final String HMC = "hmc";

    private record Trial(Method method, double bias, Estimate ofX, Estimate ofSquare) {
        /** The worse of the two, so that a chain cannot win by merely flipping the sign of x. */
        Estimate efficiency() {
            return ofX.value() < ofSquare.value() ? ofX : ofSquare;
        }
    }

    private CostClaim() {}

    static Judgement judge(Assessment study) {
        Optional<Trial> hybrid = best(study, HYBRID, Trial::efficiency);
        Optional<Trial> hmc = best(study, HMC, Trial::efficiency);
        if (hybrid.isEmpty() || hmc.isEmpty()) {
            return new Judgement(Judgement.Outcome.CANNOT_BE_TOLD, "No setting is accurate enough.");
        }
        UnaryOperator<String> ofX = dynamics ->
                withError(best(study, dynamics, Trial::ofX).orElseThrow().ofX());
        return new Judgement(
                Judgement.below(hmc.get().efficiency(), hybrid.get().efficiency()),
                "Effective samples per gradient call, for the slower of x and x², with ⟨x²⟩ right to 1%: "
                        + withError(hybrid.get().efficiency()) + " for "
                        + hybrid.get().method.name() + ", and "
                        + withError(hmc.get().efficiency()) + " for "
                        + hmc.get().method.name() + ". Tuned for x alone: " + ofX.apply(HYBRID) + " and "
                        + ofX.apply(HMC) + ". HMC also evaluates the energy once a transition.");
    }

    static Figure figure(Assessment study) {
        return new Figure(
                "efficiency",
                "Effective samples per gradient call, for the slower of x and x². Each point is the best setting at that step whose ⟨x²⟩ is right to 1%.",
                List.of(new Figure.Panel(
                        "",
                        Figure.Axis.log("dt"),
                        Figure.Axis.log("effective samples per gradient call"),
                        List.of(trace(study, HYBRID, Style.RED_CIRCLE), trace(study, HMC, Style.BLUE_DOT)))));
    }

    private static Figure.Trace trace(Assessment study, String dynamics, Style style) {
        Map<Double, Point> byStep = new TreeMap<>();
        accurate(study, dynamics)
                .forEach(trial -> byStep.merge(
                        trial.method.dt(),
                        new Point(
                                trial.method.dt(),
                                trial.efficiency().value(),
                                trial.efficiency().standardError()),
                        (a, b) -> a.value() > b.value() ? a : b));
        return new Figure.Trace(dynamics, style, Figure.Form.MEASURED, List.copyOf(byStep.values()));
    }

    private static Optional<Trial> best(Assessment study, String dynamics, Function<Trial, Estimate> score) {
        // By its lower bound, so that a noisy estimate cannot win by luck.
        return accurate(study, dynamics)
                .max(Comparator.comparingDouble(trial ->
                        score.apply(trial).value() - 2 * score.apply(trial).standardError()));
    }

    private static Stream<Trial> accurate(Assessment study, String dynamics) {
        Measurements measured = study.results().measurements();
        List<Method> methods = study.study().methods();
        double exact = StoredAnswers.meanSquareInTheWell();
        List<Trial> trials = methods.stream()
                .filter(method -> method.sampler().is(dynamics))
                .map(method -> new Trial(
                        method,
                        measured.average(method.name(), SQUARE).value() / exact - 1,
                        efficiency(measured, method, "x"),
                        efficiency(measured, method, SQUARE)))
                .toList();
        return trials.stream()
                .filter(trial -> trial.ofX.value() > 0 && trial.ofSquare.value() > 0)
                .filter(trial -> isAccurateFromHereDown(trial, trials));
    }

    /** A bias can cross zero on its way down, so all smaller steps with the same parameters must be accurate too. */
    private static boolean isAccurateFromHereDown(Trial trial, List<Trial> all) {
        return all.stream()
                .filter(other ->
                        other.method.sampler().equals(trial.method.sampler()) && other.method.dt() <= trial.method.dt())
                .allMatch(other -> Math.abs(other.bias) <= BIAS);
    }

    private static Estimate efficiency(Measurements measured, Method method, String observable) {
        double callsPerTime =
                (double) measured.run(method.name(), Phase.EQUILIBRIUM).cost().gradientCalls()
                        / (method.replicas() * method.duration(Phase.EQUILIBRIUM));
        return Judgement.ratio(new Estimate(0.5 / callsPerTime, 0), measured.tau(method.name(), observable));
    }
}
