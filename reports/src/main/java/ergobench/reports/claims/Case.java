package ergobench.reports.claims;

import ergobench.core.api.Estimate;
import ergobench.experiments.claim.ClaimRule;
import ergobench.experiments.claim.ClaimRules;
import ergobench.experiments.claim.Per;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.results.Notes;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.Guard;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A claim, with the results that it is judged on. An unknown number is sure of nothing.
 *
 * @param per what τ_int is counted in, in this reading of the claim
 */
record Case(Claim claim, Assessment assessment, Per per) {
    Case(Claim claim, Assessment assessment) {
        this(claim, assessment, Per.TIME);
    }

    Case counted(Per unit) {
        return new Case(claim, assessment, unit);
    }

    /** The runs that the rule reads. A rule that names no observable reads x. */
    List<Guard.Witness> witnesses() {
        List<String> own = claim.observables().isEmpty() ? List.of("x") : claim.observables();
        List<String> others = claim.againstObservables().isEmpty() ? own : claim.againstObservables();
        ClaimRule rule = ClaimRules.of(claim);
        return rule.needs().source().phase().stream()
                .flatMap(phase -> Stream.concat(
                        witnesses(claim.methods(), phase, own), witnesses(rule.rivals(claim), phase, others)))
                .toList();
    }

    private Stream<Guard.Witness> witnesses(List<String> methods, Phase phase, List<String> observables) {
        return methods.stream()
                .flatMap(name ->
                        observables.stream().map(observable -> new Guard.Witness(method(name), phase, observable)));
    }

    Guard guard() {
        return new Guard(assessment.results());
    }

    /** From which a difference is sure: the claim's own number, raised as a check's is for the run with the fewest replicas. */
    double standardErrors() {
        return witnesses().stream()
                .min(Comparator.comparingInt(witness -> witness.method().replicas()))
                .map(witness -> guard().standardErrors(witness, claim.sigmas()))
                .orElse(claim.sigmas());
    }

    Notes.OnSampler samplerOf(String method, Phase phase) {
        return assessment.results().manifest().samplerOf(method(method), phase);
    }

    /** A span on the clock of this method's equilibrium run, in the unit of this reading. */
    Estimate inTheUnit(String method, Estimate time) {
        Notes.OnSampler sampler = samplerOf(method, Phase.EQUILIBRIUM);
        Double calls = sampler.callsPerTransition();
        return switch (per) {
            case TIME -> time;
            case TRANSITION -> times(1 / sampler.timePerTransition(), time);
            case GRADIENT_CALL -> calls == null ? Estimate.UNKNOWN : times(calls / sampler.timePerTransition(), time);
        };
    }

    Measurements measured() {
        return assessment.results().measurements();
    }

    Method method(String name) {
        return assessment.study().method(name);
    }

    /** For the statement that a is below b. */
    Outcome below(Estimate a, Estimate b) {
        double margin = standardErrors() * StrictMath.hypot(a.standardError(), b.standardError());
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
        double needed = StrictMath.log(margin) + standardErrors() * gap.standardError();
        return Outcome.decide(gap.value() > needed, gap.value() < -needed);
    }

    /** Of independent estimates. */
    static Estimate ratio(Estimate a, Estimate b) {
        double ratio = a.value() / b.value();
        return new Estimate(
                ratio,
                Math.abs(ratio) * StrictMath.hypot(a.standardError() / a.value(), b.standardError() / b.value()));
    }

    static Estimate times(double factor, Estimate estimate) {
        return new Estimate(factor * estimate.value(), factor * estimate.standardError());
    }

    static Estimate log(Estimate of) {
        return new Estimate(StrictMath.log(of.value()), of.standardError() / of.value());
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
