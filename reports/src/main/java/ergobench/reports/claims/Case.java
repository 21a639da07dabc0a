package ergobench.reports.claims;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Assessment;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A claim, with the results that it is judged on. An unknown number is sure of nothing. */
record Case(Claim claim, Assessment assessment) {
    Measurements measured() {
        return assessment.results().measurements();
    }

    Method method(String name) {
        return assessment.study().method(name);
    }

    /** For the statement that a is below b. */
    Outcome below(Estimate a, Estimate b) {
        double margin = claim.sigmas() * Math.hypot(a.standardError(), b.standardError());
        return Outcome.decide(a.value() < b.value() - margin, a.value() > b.value() + margin);
    }

    Outcome above(Estimate a, double threshold) {
        return below(new Estimate(threshold, 0), a);
    }

    /**
     * For the statement that a is less than b: it holds if b is surely more than {@code margin} times a, and fails if a is
     * surely more than {@code margin} times b. The logarithm of the ratio is judged, so that both ways are treated alike.
     */
    Outcome lessByAMargin(Estimate a, Estimate b, double margin) {
        Estimate gap = log(ratio(b, a));
        double needed = Math.log(margin) + claim.sigmas() * gap.standardError();
        return Outcome.decide(gap.value() > needed, gap.value() < -needed);
    }

    /** Of independent estimates. */
    static Estimate ratio(Estimate a, Estimate b) {
        double ratio = a.value() / b.value();
        return new Estimate(
                ratio, Math.abs(ratio) * Math.hypot(a.standardError() / a.value(), b.standardError() / b.value()));
    }

    static Estimate times(double factor, Estimate estimate) {
        return new Estimate(factor * estimate.value(), factor * estimate.standardError());
    }

    static Estimate log(Estimate of) {
        return new Estimate(Math.log(of.value()), of.standardError() / of.value());
    }

    static String show(Estimate estimate) {
        return Double.isFinite(estimate.value()) ? Numbers.withError(estimate) : "unknown";
    }

    /** Such as "a 1.0; b 2.0." */
    static String list(List<String> methods, UnaryOperator<String> value) {
        return methods.stream()
                .map(method -> method + " " + value.apply(method))
                .collect(Collectors.joining("; ", "", "."));
    }

    /** The outcomes for each item and the next, all of which must hold. */
    static <T> Outcome inOrder(List<T> items, BiFunction<T, T, Outcome> before) {
        return Outcome.ofParts(
                IntStream.range(1, items.size()).mapToObj(i -> before.apply(items.get(i - 1), items.get(i))));
    }
}
