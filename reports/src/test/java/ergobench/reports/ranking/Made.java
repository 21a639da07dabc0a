package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.core.api.Order;
import ergobench.experiments.results.Environment;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.standings.Comparison;
import ergobench.experiments.standings.Comparison.Budget;
import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.standings.Comparison.OnTarget;
import ergobench.experiments.standings.Flow;
import ergobench.experiments.standings.Ladder;
import ergobench.experiments.standings.Paths;
import ergobench.experiments.standings.Standing;
import ergobench.experiments.standings.Trial;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Comparisons made by hand, whose errors follow known laws. */
final class Made {
    static final double LIMIT = 0.01;
    static final OnTarget WELL = new OnTarget("double-well", "Its true values are exact.", true, 1000L);

    private Made() {}

    static Comparison comparison(List<OnTarget> targets, List<Entry> entries) {
        return new Comparison(
                Comparison.FORMAT,
                1,
                2,
                LIMIT,
                "ergobench compare",
                Environment.current(Optional.empty()),
                new Budget(40, 5, false, "each"),
                targets,
                entries,
                1.0);
    }

    static SchemeAssessment assess(@Nullable Paths paths, @Nullable Flow flow, Ladder... ladders) {
        Entry entry =
                new Entry("x", flow == null ? "hybrid" : "hmc", true, null, paths, flow, List.of(ladders), List.of());
        return SchemeAssessment.of(entry, comparison(List.of(), List.of(entry)));
    }

    /** At steps from 2^−coarsest to 2^−finest. The weak error's noise is that of so many paths. */
    static List<Paths.PathError> errors(
            int coarsest, int finest, int replicas, DoubleUnaryOperator strong, DoubleUnaryOperator weak) {
        return IntStream.rangeClosed(coarsest, finest)
                .mapToObj(level -> {
                    double h = Math.scalb(1.0, -level);
                    double distance = strong.applyAsDouble(h);
                    double floor = distance / Math.sqrt(replicas);
                    return new Paths.PathError(
                            h,
                            1 / h,
                            new Estimate(distance, floor),
                            new Estimate(Math.hypot(weak.applyAsDouble(h), floor), floor));
                })
                .toList();
    }

    /** The same laws on both targets. */
    static Paths paths(Order declared, DoubleUnaryOperator strong, DoubleUnaryOperator weak, boolean ownNoise) {
        return new Paths(
                declared,
                errors(5, 11, 2048, strong, weak),
                errors(3, 7, 200_000, strong, weak),
                errors(8, 10, 1024, strong, weak),
                1.5,
                ownNoise);
    }

    /** At steps a factor √2 apart, from 1 down. */
    static Ladder ladder(String target, int steps, double noise, DoubleUnaryOperator bias) {
        List<Trial> trials = IntStream.range(0, steps)
                .mapToDouble(i -> Math.pow(2, -i / 2.0))
                .mapToObj(h -> measured(h, new Estimate(bias.applyAsDouble(h), noise)))
                .toList();
        return new Ladder(
                target,
                trials,
                trials.stream().anyMatch(trial -> Math.abs(trial.bias().value()) <= LIMIT),
                List.of(new Ladder.OfAQuantity("x", trials)),
                false,
                false,
                null);
    }

    static Trial measured(double dt, Estimate bias) {
        return new Trial(dt, Trial.Outcome.MEASURED, bias, new Estimate(0.1, 0.01));
    }

    /** At this efficiency alone, the best γ is at the edge of its range. */
    static final double AT_AN_EDGE = 0.1;

    /** With errors of 3%, and 100 effective samples to low error. */
    static Standing standing(String target, double efficiency, double costWithEnergies) {
        Optimum.Setting setting = new Optimum.Setting(
                0.1,
                List.of(new Optimum.Chosen("gamma", "64")),
                efficiency == AT_AN_EDGE ? List.of("gamma") : List.of());
        Estimate none = new Estimate(0, 0.001);
        return new Standing(
                target,
                false,
                1e-8,
                1e-9,
                List.of(measured(0.1, none)),
                1,
                new Standing.Best(setting, none, new Estimate(efficiency, 0.03 * efficiency), costWithEnergies, null),
                null,
                new Standing.LowError(
                        setting,
                        new Estimate(100 / efficiency, 3 / efficiency),
                        90 / efficiency,
                        50,
                        costWithEnergies,
                        1,
                        null));
    }

    static Entry entry(String name, boolean candidate, Standing... standings) {
        return new Entry(
                name,
                candidate ? "plug-in" : "mala",
                candidate,
                null,
                null,
                null,
                List.of(ladder("well", 8, 0.001, h -> 0)),
                List.of(standings));
    }
}
