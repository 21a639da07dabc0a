package ergobench.reports.rule;

import ergobench.core.api.Estimate;
import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Each method's τ_int has the value that stands at its place in the claim's values. */
record TauIntValues(
        @Parameter(value = "How far a value may be off, as through rounding.", required = true, positive = true)
        double slack,

        @Parameter(value = "The factor by which our τ_int is multiplied first.", positive = true)
        double times,

        @Parameter(Per.MEANING) Optional<Per> per)
        implements RuleOnTauInt {
    public TauIntValues() {
        this(1, 1, Optional.empty());
    }

    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SOME, Count.NONE, Count.ONE).withValues();
    }

    @Override
    public String condition(Claim claim) {
        return "It fails if " + (times == 1 ? "a" : Numbers.exact(times) + " times a") + " τ_int of "
                + claim.observable()
                + " is surely more than " + Numbers.exact(slack)
                + " from its value. It holds if each is measured within that, with a standard error below "
                + Numbers.exact(largestError()) + ".";
    }

    /** With a larger error than this, a value that is far off would agree too. */
    private double largestError() {
        return slack / 2;
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        boolean oneEach = claim.values().size() == claim.methods().size();
        return ClaimRule.unless(oneEach, "\"values\" must have one number for each method");
    }

    @Override
    public Judgement judgeInOneUnit(Hearing at) {
        List<String> methods = at.claim().methods();
        Function<String, Estimate> measured = method -> Hearing.times(times, tau(at, method));
        ToDoubleFunction<String> stated = method -> at.claim().values().get(methods.indexOf(method));
        Decision outcome = Decision.ofParts(methods.stream().map(method -> {
            Estimate ours = measured.apply(method);
            Estimate gap = new Estimate(Math.abs(ours.value() - stated.applyAsDouble(method)), ours.standardError());
            return Decision.ofAgreement(
                    at.above(gap, slack), gap.value() <= slack && ours.standardError() < largestError());
        }));
        return judgement(
                at,
                outcome,
                Hearing.list(
                        methods,
                        method -> show(at, method, times) + " against " + Numbers.exact(stated.applyAsDouble(method))));
    }
}
