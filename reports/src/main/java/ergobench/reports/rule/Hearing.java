package ergobench.reports.rule;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.results.Notes;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.Contest;
import ergobench.reports.check.Disagreement;
import ergobench.reports.check.Guard;
import ergobench.reports.check.JudgedCheck;
import ergobench.reports.check.Verdict;
import ergobench.reports.figure.Figure;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A claim, with the results that it is judged on. An unknown number is sure of nothing.
 *
 * @param per what τ_int is counted in, in this reading of the claim
 */
record Hearing(Claim claim, ClaimRule rule, Assessment assessment, Per per) {
    Hearing(Claim claim, Assessment assessment) {
        this(claim, RuleBook.of(claim), assessment, Per.TIME);
    }

    Hearing counted(Per unit) {
        return new Hearing(claim, rule, assessment, unit);
    }

    Judgement judgement() {
        return rule.obstacle(this).map(Judgement::withheld).orElseGet(() -> rule.judge(this));
    }

    Optional<Figure> figure() {
        return rule.obstacle(this).isPresent() ? Optional.empty() : rule.figure(this);
    }

    /** A rule that names none reads x. */
    private List<String> observables() {
        return claim.observables().isEmpty() ? List.of("x") : claim.observables();
    }

    /** The runs that the rule reads. */
    List<Guard.Witness> witnesses() {
        List<String> own = observables();
        List<String> others = claim.againstObservables().isEmpty() ? own : claim.againstObservables();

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

    /** Among the claim's methods that must not fail. */
    Optional<String> failedRun(Predicate<Method> counts) {
        List<Rows.Run> runs = measured().runs().stream()
                .filter(run -> claim.everyMethod().contains(run.method()) && counts.test(method(run.method())))
                .toList();
        return firstOf(
                runs,
                run -> guard().failure(method(run.method()), run.phase())
                        .map(reason -> noEvidence(run.method(), run.phase(), reason)));
    }

    /** A run that disagrees with its own references is no witness against anyone. */
    Optional<String> failedCheck() {
        return checks().filter(each -> each.verdict() == Verdict.FAIL)
                .findFirst()
                .map(each -> each.check().method() + " fails its check on the " + each.subject()
                        + ", so its runs are no evidence.");
    }

    /** Those that expect agreement. */
    Stream<JudgedCheck> checks() {
        return assessment.checks().stream()
                .filter(each -> claim.everyMethod().contains(each.check().method())
                        && !each.check().differs());
    }

    Optional<String> flawAmong(List<Guard.Witness> witnesses) {
        return firstOf(witnesses, this::flaw);
    }

    private Optional<String> flaw(Guard.Witness witness) {
        String method = witness.method().name();
        return guard().flaw(witness, claim.sigmas())
                .map(reason -> noEvidence(method, witness.phase(), reason))
                .or(() -> assessment.disagreements().stream()
                        .filter(found -> witness.phase() == Phase.EQUILIBRIUM && found.involves(method))
                        .map(Disagreement::describe)
                        .findFirst());
    }

    private static String noEvidence(String method, Phase phase, String reason) {
        return "The " + Names.of(phase) + " run of " + method + " is no evidence: " + reason + ".";
    }

    /** Why the curves cannot be compared. With transitions of one length they can, since those are then counted. */
    Optional<String> mismatchOfClocks() {
        long lengths = witnesses().stream()
                .map(witness ->
                        samplerOf(witness.method().name(), Phase.RELAXATION).timePerTransition())
                .distinct()
                .count();
        return lengths == 1
                ? Optional.empty()
                : keepingNoTime(Phase.RELAXATION)
                        .map(method -> "The dt of " + method
                                + " is not a time, so its curve compares only with those whose"
                                + " transitions advance the clock by as much.");
    }

    /** A method whose dt is a width or a first guess, so that only its transitions can be counted. */
    Optional<String> keepingNoTime(Phase phase) {
        return witnesses().stream()
                .map(witness -> witness.method().name())
                .filter(method -> !samplerOf(method, phase).keepsTime())
                .findFirst();
    }

    boolean isTauIntHidden(String method, String observable) {
        return guard().hiddenTauInt(new Guard.Witness(method(method), Phase.EQUILIBRIUM, observable))
                .isPresent();
    }

    List<Rows.Window> curve(String method) {
        return measured().curve(method, observables().get(0));
    }

    Rows.Window firstFrom(String method, double time) {
        return curve(method).stream()
                .filter(window -> window.time() >= time)
                .findFirst()
                .orElseThrow();
    }

    Rows.Window end(String method) {
        List<Rows.Window> curve = curve(method);
        return curve.get(curve.size() - 1);
    }

    Study study() {
        return assessment.study();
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
    Decision below(Estimate a, Estimate b) {
        double margin = standardErrors() * StrictMath.hypot(a.standardError(), b.standardError());
        return Decision.decide(a.value() < b.value() - margin, a.value() > b.value() + margin);
    }

    Decision above(Estimate a, double threshold) {
        return below(new Estimate(threshold, 0), a);
    }

    /**
     * For the statement that a is less than b: it holds if b is surely more than {@code margin} times a, and fails if a is
     * surely more than {@code margin} times b.
     */
    Decision lessByAMargin(Estimate a, Estimate b, double margin) {
        Contest contest = new Contest(margin, standardErrors());
        return Decision.decide(contest.isSurelyLess(a, b), contest.isSurelyLess(b, a));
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
    static <T> Decision inOrder(List<T> items, BiFunction<T, T, Decision> before) {
        return Decision.ofParts(
                IntStream.range(1, items.size()).mapToObj(i -> before.apply(items.get(i - 1), items.get(i))));
    }

    static <T> Optional<String> firstOf(List<T> items, Function<T, Optional<String>> reason) {
        return items.stream().flatMap(item -> reason.apply(item).stream()).findFirst();
    }
}
