package ergobench.reports.rule;

import ergobench.core.api.Estimate;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import java.util.Optional;
import java.util.function.Function;

/** The method's mean has come nearer to 0 than those of the others by the end of the run. */
record NearerZeroAtTheEnd() implements ClaimRule {
    @Override
    public Needs needs() {
        return Needs.of(Source.RELAXATION, Count.ONE, Count.SOME, Count.ONE);
    }

    @Override
    public String describe(Claim claim) {
        return "It holds if |⟨" + claim.observable()
                + "⟩| ends surely below that of each other method, and fails if it ends surely above one.";
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        long durations = ClaimRule.kinds(claim.everyMethod(), study, method -> method.duration(Phase.RELAXATION));
        return ClaimRule.unless(durations == 1, "the relaxations must have the same duration");
    }

    @Override
    public Judgement judge(Hearing at) {
        Function<String, Estimate> end = method -> at.end(method).mean();
        Function<String, Estimate> size =
                end.andThen(mean -> new Estimate(Math.abs(mean.value()), mean.standardError()));
        Estimate own = size.apply(at.claim().methods().get(0));
        return new Judgement(
                Decision.ofParts(at.claim().against().stream().map(other -> at.below(own, size.apply(other)))),
                "At the end: " + Hearing.list(at.claim().everyMethod(), method -> Hearing.show(end.apply(method))));
    }
}
