package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.standings.Flow;
import ergobench.experiments.standings.Paths;
import ergobench.experiments.study.Reference.OnCurve;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Slope;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One declared order against the measured one.
 *
 * @param measured empty where the errors are lost in the noise
 * @param obstacle why it is untested, if it is
 */
record OrderCheck(Kind kind, double declared, Optional<Estimate> measured, Grade verdict, Optional<String> obstacle) {
    /** Higher terms bend the line by about this much at steps that can be afforded. */
    private static final double BEND = 0.25;

    /** No fit over four steps is better than this, whatever its scatter. */
    private static final double LEAST_ERROR = 0.01;

    /** Four times the weak error of the ShARK reference. Errors below this would show its order and not the scheme's. */
    private static final double NEAR_THE_REFERENCE = 1e-4;

    enum Kind {
        STRONG,
        WEAK,
        ENERGY
    }

    static List<OrderCheck> of(Entry entry) {
        List<OrderCheck> checks = new ArrayList<>();
        Paths paths = entry.paths();
        if (paths != null) {
            checks.add(strong(paths));
            checks.add(weak(paths));
        }
        Flow flow = entry.flow();
        if (flow != null) {
            checks.add(judge(Kind.ENERGY, flow.declared(), flow.declared(), Errors.energy(flow.errors())));
        }
        return checks;
    }

    /** Errors near that of the ShARK reference are left out. A splitting is compared with itself at a finer step, whose error shrinks with its own, so all of its errors are kept. */
    private static OrderCheck weak(Paths paths) {
        double smallest = paths.highestVisibleOrder() > 1 ? NEAR_THE_REFERENCE : 0;
        List<OnCurve> errors = Errors.weak(paths.manyReplicas()).stream()
                .filter(point -> point.value() > smallest)
                .toList();
        return judge(Kind.WEAK, paths.declared().weak(), paths.declared().weak(), errors);
    }

    private static OrderCheck strong(Paths paths) {
        double declared = paths.declared().strong();
        double visible = paths.highestVisibleOrder();
        OrderCheck check = judge(Kind.STRONG, declared, Math.min(declared, visible), Errors.strong(paths.smallSteps()));
        if (check.verdict == Grade.CORRECT && declared <= visible) {
            return check;
        }
        if (paths.drawsItsOwnNoise()) {
            boolean areasAreShared = visible > 1;
            return check.untested(
                    "it draws random numbers of its own, which the step sizes cannot share, so its order cannot be shown"
                            + (areasAreShared
                                    ? " (if they stand for the space-time Lévy area, take that from Dynamics.area instead)"
                                    : ""));
        }
        return check.verdict == Grade.CORRECT
                ? check.untested("the test can show no order above " + Numbers.exact(visible) + ", which it reaches")
                : check;
    }

    /** {@code required} is as much of the declared order as these errors can show. An order of 0 claims nothing. */
    private static OrderCheck judge(Kind kind, double declared, double required, List<OnCurve> errors) {
        Optional<Estimate> measured = Slope.of(errors)
                .map(slope -> new Estimate(slope.value(), Math.max(LEAST_ERROR, slope.standardError())));
        OrderCheck met = new OrderCheck(kind, declared, measured, Grade.CORRECT, Optional.empty());
        if (required == 0) {
            return met;
        }
        if (measured.isEmpty()) {
            return met.untested("fewer than three of its errors stand clear of the noise");
        }
        double missing = required - BEND - measured.get().value();
        if (missing > 3 * measured.get().standardError()) {
            return new OrderCheck(kind, declared, measured, Grade.FALLS_SHORT, Optional.empty());
        }
        return missing > measured.get().standardError()
                ? met.untested("the measured order, " + met.measuredText() + ", is too unsure to tell")
                : met;
    }

    private OrderCheck untested(String why) {
        return new OrderCheck(kind, declared, measured, Grade.UNTESTED, Optional.of(why));
    }

    String measuredText() {
        return measured.map(OrderCheck::inWords).orElse("lost in noise");
    }

    static String inWords(Estimate order) {
        return String.format(Locale.ROOT, "%.2f ± %.2f", order.value(), order.standardError());
    }

    /** What follows "it", if it falls short. */
    Optional<String> shortfall() {
        if (verdict != Grade.FALLS_SHORT) {
            return Optional.empty();
        }
        return Optional.of("has a lower " + (kind == Kind.ENERGY ? "" : Words.of(kind) + " ")
                + "order than it declares (" + measuredText() + ", not " + Numbers.exact(declared) + ")");
    }

    /** A clause, if it is untested. */
    Optional<String> doubt() {
        return obstacle.map(why ->
                "its declared " + Words.of(kind) + " order of " + Numbers.exact(declared) + " is untested: " + why);
    }
}
