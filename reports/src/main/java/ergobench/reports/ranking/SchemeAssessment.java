package ergobench.reports.ranking;

import ergobench.core.api.Estimate;
import ergobench.experiments.standings.Comparison;
import ergobench.experiments.standings.Comparison.Entry;
import ergobench.experiments.standings.Flow;
import ergobench.experiments.truth.SkewedTarget;
import ergobench.reports.check.Slope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whether one entry of a comparison is correct, and what orders it has.
 *
 * @param errors what makes it sample the wrong thing. Each follows "it"
 * @param shortfalls where it does less than it should. Each follows "it"
 * @param doubts what could not be tested. Each is a clause
 */
record SchemeAssessment(
        Entry entry, List<OrderCheck> orders, List<String> errors, List<String> shortfalls, List<String> doubts) {
    private static final int MOST_ERRORS_TOLD = 3;

    /** With a larger one, an order cannot be told from the next whole number. */
    private static final double LARGEST_ERROR_OF_AN_ORDER = 0.5;

    private static final int FIRST_FORMAT_WITH_A_SKEWED_TARGET = 3;
    private static final String SKEWED = SkewedTarget.TARGET.name();

    static SchemeAssessment of(Entry entry, Comparison comparison) {
        List<OrderCheck> orders = OrderCheck.of(entry);
        List<String> shortfalls = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        for (OrderCheck order : orders) {
            order.shortfall().ifPresent(shortfalls::add);
            order.doubt().ifPresent(doubts::add);
        }
        entry.ladders().stream()
                .limit(1)
                .filter(ladder -> !ladder.becomesAccurate())
                .forEach(ladder ->
                        shortfalls.add("is not accurate on " + ladder.target() + " at any step that was tried"));
        boolean isAWholeSampler = entry.paths() == null && entry.flow() == null;
        boolean hasASkewedTarget = comparison.format() >= FIRST_FORMAT_WITH_A_SKEWED_TARGET;
        // In format 1 the further ladders were searches, and no tests. In format 2 they were tests of whole samplers.
        if (hasASkewedTarget || (isAWholeSampler && comparison.budget() != null)) {
            if (isAWholeSampler && entry.ladders().isEmpty()) {
                doubts.add("its averages are untested: it suits none of the targets that they are tested on");
            } else if (isAWholeSampler
                    && hasASkewedTarget
                    && entry.ladders().stream()
                            .noneMatch(ladder -> ladder.target().equals(SKEWED))) {
                doubts.add("its averages are untested on a target with no symmetry: it does not suit " + SKEWED);
            }
            // A value at the end of a range can prove it wrong, but may well be too slow to show it right.
            entry.ladders().stream()
                    .skip(1)
                    .filter(ladder -> ladder.withValues() == null && !ladder.becomesAccurate())
                    .forEach(ladder -> doubts.add("its averages on " + ladder.target()
                            + " are untested: no step that was tried showed them to be right, or proved them wrong"));
        }
        return new SchemeAssessment(entry, orders, errors(entry, comparison.bias()), shortfalls, doubts);
    }

    private static List<String> errors(Entry entry, double biasLimit) {
        List<String> errors = new ArrayList<>();
        // Any further lines are a traceback.
        Optional.ofNullable(entry.fault())
                .flatMap(fault -> fault.lines().findFirst())
                .ifPresent(errors::add);
        Optional.ofNullable(entry.paths())
                .flatMap(paths -> DynamicsFaults.of(paths, entry.dynamics()))
                .ifPresent(errors::add);
        Optional.ofNullable(entry.flow()).map(DynamicsFaults::of).ifPresent(errors::addAll);
        entry.ladders().forEach(ladder -> ProvenBias.fault(ladder, biasLimit).ifPresent(errors::add));
        return errors;
    }

    String name() {
        return entry.name();
    }

    Grade verdict() {
        if (!errors.isEmpty()) {
            return Grade.WRONG;
        }
        if (!shortfalls.isEmpty()) {
            return Grade.FALLS_SHORT;
        }
        return doubts.isEmpty() ? Grade.CORRECT : Grade.UNTESTED;
    }

    boolean isRanked() {
        return verdict() != Grade.WRONG;
    }

    /** What follows the scheme's name. */
    String finding() {
        return switch (verdict()) {
            case WRONG ->
                "is wrong: it " + String.join("; it ", errors.subList(0, Math.min(MOST_ERRORS_TOLD, errors.size())));
            case FALLS_SHORT ->
                "falls short: it " + String.join(", and ", shortfalls)
                        + doubts.stream().map(doubt -> "; " + doubt).collect(Collectors.joining());
            case UNTESTED -> "fails no test, but " + String.join("; ", doubts);
            case CORRECT -> "is correct in every test";
        };
    }

    String sentence() {
        return name() + " " + finding() + ".";
    }

    /** The power of the step by which its stationary bias falls, in the average that shows it most surely. Empty if none stands clear of the noise, or its error is too large. */
    Optional<Estimate> orderOfTheBias() {
        if (!isRanked()) {
            return Optional.empty();
        }
        return entry.ladders().stream()
                .filter(ladder -> ladder.withValues() == null)
                .flatMap(ladder -> Stream.ofNullable(ladder.ofEachQuantity()).flatMap(List::stream))
                .flatMap(quantity -> Slope.towardsZero(Errors.bias(quantity.trials())).stream())
                .min(Comparator.comparingDouble(Estimate::standardError))
                .map(Slope::allowingForFurtherTerms)
                .filter(order -> order.standardError() <= LARGEST_ERROR_OF_AN_ORDER);
    }

    /** The hω from which a Hamiltonian scheme is unstable. */
    Optional<Double> stabilityLimit() {
        return Optional.ofNullable(entry.flow()).map(Flow::stabilityLimit);
    }
}
