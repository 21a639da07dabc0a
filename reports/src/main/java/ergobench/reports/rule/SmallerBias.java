package ergobench.reports.rule;

import ergobench.core.api.Estimate;
import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** In every {@link Matchup}, the claim's own method has the smaller error in an average. */
record SmallerBias(
        @Parameter(value = "The ratio of the biases that counts.", least = 1)
        double factor) implements RuleOnBias {
    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SOME, Count.SOME, Count.ONE);
    }

    @Override
    public String describe(Claim claim) {
        return "Methods on the same target are paired. It holds if in every pair the other's error in the average of "
                + claim.observable() + " is surely more than " + Numbers.exact(factor)
                + " times as large, and fails if in one pair it is surely less than that.";
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        return Matchup.objectionIfUnpaired(claim, study);
    }

    @Override
    public Judgement judge(Hearing at) {
        List<Decision> outcomes = new ArrayList<>();
        List<Part.Row> rows = new ArrayList<>();
        for (Matchup pair : Matchup.of(at.claim(), at.study())) {
            Deviation own = RuleOnBias.biasOf(at, pair.method().name());
            Deviation other = RuleOnBias.biasOf(at, pair.rival().name());
            Decision outcome = at.above(excess(own, other), 0);
            outcomes.add(outcome);
            rows.add(Part.Row.of(
                    pair.method().name(),
                    Hearing.show(own.withBothErrors()),
                    pair.rival().name(),
                    Hearing.show(other.withBothErrors()),
                    outcome.onANewClaim));
        }
        return new Judgement(
                Decision.ofParts(outcomes.stream()),
                "It holds in " + Collections.frequency(outcomes, Decision.HOLDS) + " and fails in "
                        + Collections.frequency(outcomes, Decision.FAILS) + " of " + outcomes.size()
                        + (outcomes.size() == 1 ? " pair." : " pairs."),
                Optional.of(Part.Table.of("Method|Its bias|Against|Its bias|Result", rows)));
    }

    /** |other| − factor × |own|. Unlike their ratio, it has a usable error where a bias is lost in noise. */
    private Estimate excess(Deviation own, Deviation other) {
        double ofTheRuns = StrictMath.hypot(
                other.measured().standardError(), factor * own.measured().standardError());
        return new Estimate(
                Math.abs(other.measured().value())
                        - factor * Math.abs(own.measured().value()),
                StrictMath.hypot(ofTheRuns, other.errorOfTheReference() + factor * own.errorOfTheReference()));
    }
}
