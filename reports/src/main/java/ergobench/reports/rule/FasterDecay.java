package ergobench.reports.rule;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.core.api.Parameter;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Contest;
import java.util.Optional;

/** The method's mean decays towards 0 at a higher rate than the other's. */
record FasterDecay(
        @Parameter(value = "The time from which the rates are measured.", least = 0)
        double from,

        @Parameter(value = "The ratio of the rates below which there is no gain worth the name.", least = 1)
        double worthwhile)
        implements ClaimRule {
    @Override
    public Needs needs() {
        return Needs.of(Source.RELAXATION, Count.ONE, Count.ONE, Count.ONE);
    }

    @Override
    public String describe(Claim claim) {
        return "The rate of decay of ⟨" + claim.observable() + "⟩ is measured from t = " + Numbers.exact(from)
                + " to the end. The claim holds if the ratio of the rates is surely above 1. Otherwise it fails if "
                + "the ratio is surely below "
                + Numbers.exact(worthwhile) + ".";
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        return objectionToALateStart(from, claim, study);
    }

    static Optional<String> objectionToALateStart(double from, Claim claim, Study study) {
        boolean twoWindowsLeft = claim.everyMethod().stream()
                .map(name -> requireNonNull(study.method(name).relaxation()))
                .allMatch(run -> run.ends().stream().filter(end -> end >= from).count() >= 2);
        return ClaimRule.unless(twoWindowsLeft, "\"from\" must leave at least two windows of each run");
    }

    @Override
    public Judgement judge(Hearing at) {
        Estimate own = decayRate(at, at.claim().methods().get(0));
        Estimate other = decayRate(at, at.claim().against().get(0));
        // The ratio of two rates says nothing unless the one that it is divided by is surely a decay.
        Estimate ratio = at.above(other, 0) == Decision.HOLDS ? Contest.ratio(own, other) : Estimate.UNKNOWN;
        return new Judgement(
                Decision.decide(at.above(ratio, 1) == Decision.HOLDS, at.above(ratio, worthwhile) == Decision.FAILS),
                (Double.isFinite(ratio.value())
                                ? "The ratio of the rates is " + Hearing.show(ratio)
                                : "There is no ratio: a mean does not decay, or ends within its noise,"
                                        + " which a shorter run would mend")
                        + ". At t = " + Numbers.exact(from) + ": "
                        + Hearing.list(
                                at.claim().everyMethod(),
                                method ->
                                        Hearing.show(at.firstFrom(method, from).mean())));
    }

    /** The two ends are taken as independent, which overstates the error a little. It is unknown if the end is lost in noise. */
    private Estimate decayRate(Hearing at, String method) {

        Rows.Window first = at.firstFrom(method, from);
        Estimate end = at.end(method).mean();
        return Math.abs(end.value()) > at.standardErrors() * end.standardError()
                ? Hearing.times(
                        1 / (at.end(method).time() - first.time()), Hearing.log(Contest.ratio(first.mean(), end)))
                : Estimate.UNKNOWN;
    }
}
