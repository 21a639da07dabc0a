package ergobench.reports.compare;

import ergobench.core.api.Estimate;
import ergobench.experiments.compare.Comparison;
import ergobench.experiments.study.Reference.Point;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Whether one entry of a comparison is correct, and what orders it has. */
record SchemeAssessment(Comparison.Entry entry, double biasLimit) {
    private static final double ROUNDING = 1e-7;

    /** An error whose slope is below this does not vanish with the step. */
    private static final double CONVERGING = 0.3;

    List<Point> strong() {
        return paths().map(error -> new Point(
                        error.dt(), error.strong().value(), error.strong().standardError()))
                .toList();
    }

    List<Point> weak() {
        return weak(Stream.ofNullable(entry.paths()).flatMap(paths -> paths.manyReplicas().stream()));
    }

    private static List<Point> weak(Stream<Comparison.PathError> errors) {
        return errors.map(error ->
                        new Point(error.dt(), error.weak().value(), error.weak().standardError()))
                .toList();
    }

    List<Point> energy() {
        return flow().map(error -> new Point(error.dt(), error.energy(), 0)).toList();
    }

    Stream<Comparison.PathError> paths() {
        return Stream.ofNullable(entry.paths()).flatMap(paths -> paths.smallSteps().stream());
    }

    private Stream<Comparison.FlowError> flow() {
        return Stream.ofNullable(entry.flow()).flatMap(flow -> flow.errors().stream());
    }

    /** What makes the scheme sample the wrong thing. Empty if nothing was found. */
    List<String> errors() {
        List<String> errors = new ArrayList<>(Stream.ofNullable(entry.fault()).toList());
        List<Point> finest = weak(paths().skip(Math.max(0, paths().count() - 3)));
        if (!finest.isEmpty()
                && (Slope.of(finest).value() < CONVERGING
                        || Slope.of(weak()).value() < CONVERGING
                        || !Double.isFinite(finest.get(2).value()))) {
            errors.add("does not solve the " + entry.dynamics() + " dynamics: its averages at t = 0.5 are off by "
                    + Numbers.brief(finest.get(2).value(), 2) + " however small the step");
        }
        Comparison.Flow flow = entry.flow();
        if (flow != null) {
            addIf(errors, !(flow.roundTrip() < ROUNDING), "is not reversible, so HMC with it is biased");
            addIf(
                    errors,
                    !(flow.area() < 10 * ROUNDING),
                    "does not preserve phase-space volume, so HMC with it is biased");
            addIf(
                    errors,
                    Slope.of(flow().map(error -> new Point(error.dt(), error.path(), 0))
                                            .toList())
                                    .value()
                            < CONVERGING,
                    "does not follow Hamilton's equations");
        }
        entry.searches().stream()
                .filter(this::staysBiased)
                .forEach(search ->
                        errors.add("has a wrong average on " + search.target() + " even at the smallest steps"));
        return errors;
    }

    /** Where a scheme that was not shown to be wrong does less than it should. */
    List<String> shortfalls() {
        List<String> shortfalls = new ArrayList<>();
        Comparison.Paths paths = entry.paths();
        if (paths != null) {
            addIf(
                    shortfalls,
                    // The steps share ΔW and none of its integrals, so no order above 1 can show.
                    Slope.isBelow(
                            Slope.of(strong()), Math.min(1, paths.declared().strong())),
                    "has a lower strong order than it declares");
            addIf(
                    shortfalls,
                    Slope.isBelow(Slope.of(weak()), paths.declared().weak()),
                    "has a lower weak order than it declares");
        }
        Comparison.Flow flow = entry.flow();
        addIf(
                shortfalls,
                flow != null && Slope.isBelow(Slope.of(energy()), flow.declared()),
                "has a lower order than it declares");
        addIf(
                shortfalls,
                entry.searches().stream().limit(1).anyMatch(search -> search.best() == null),
                "is not accurate in the double well at any step that was tried");
        addIf(
                shortfalls,
                entry.searches().stream().limit(1).anyMatch(SchemeAssessment::hasAFloor),
                "has a bias in the double well that does not fall with the step");
        return shortfalls;
    }

    boolean holds() {
        return errors().isEmpty() && shortfalls().isEmpty();
    }

    String verdict() {
        if (!errors().isEmpty()) {
            return "is wrong: it " + String.join("; it ", errors().subList(0, Math.min(3, errors().size())));
        }
        return shortfalls().isEmpty()
                ? "is correct in every test"
                : "falls short: it " + String.join(", and ", shortfalls());
    }

    /** The bias is plain at the three smallest steps, and has not even fallen by a quarter over them. */
    private boolean staysBiased(Comparison.Search search) {
        List<Estimate> smallest = search.trials().stream()
                .filter(trial -> trial.efficiency().value() > 0)
                .sorted(Comparator.comparingDouble(Comparison.Trial::dt))
                .limit(3)
                .map(Comparison.Trial::bias)
                .toList();
        return search.best() == null
                && smallest.size() == 3
                && smallest.stream().allMatch(bias -> Math.abs(bias.value()) > biasLimit + 6 * bias.standardError())
                && Math.abs(smallest.get(0).value())
                        > 0.75 * Math.abs(smallest.get(2).value());
    }

    /** Over the last factor of 2.5 in the step, the bias is plain and stays the same within its noise. */
    private static boolean hasAFloor(Comparison.Search search) {
        List<Comparison.Trial> trials = search.trials().stream()
                .filter(trial -> trial.efficiency().value() > 0)
                .sorted(Comparator.comparingDouble(Comparison.Trial::dt))
                .toList();
        int near = (int) trials.stream()
                .takeWhile(trial -> trial.dt() < 2.5 * trials.get(0).dt())
                .count();
        if (near == trials.size()) {
            return false;
        }
        List<Estimate> biases =
                trials.stream().limit(near + 1L).map(Comparison.Trial::bias).toList();
        double mean = biases.stream().mapToDouble(Estimate::value).average().orElseThrow();
        return biases.stream()
                        .allMatch(bias -> Math.abs(mean) > 5 * bias.standardError()
                                && Math.abs(bias.value() - mean) < 3 * bias.standardError())
                && Math.abs(biases.get(0).value())
                        > 0.7 * Math.abs(biases.get(near).value());
    }

    private static void addIf(List<String> list, boolean condition, String text) {
        if (condition) {
            list.add(text);
        }
    }
}
