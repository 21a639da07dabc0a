package ergobench.experiments.claim;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import java.util.Optional;

/** The method's mean decays towards 0 at a higher rate than the other's. */
public record FasterDecay(
        @Parameter(value = "The time from which the rates are measured.", required = true, least = 0)
        double from,

        @Parameter(
                value = "The ratio of the rates below which there is no gain worth the name.",
                required = true,
                least = 1)
        double worthwhile)
        implements ClaimRule {
    public FasterDecay() {
        this(0, 1);
    }

    @Override
    public Needs needs() {
        return Needs.of(Source.RELAXATION, Count.ONE, Count.ONE, Count.ONE);
    }

    @Override
    public String describe(Claim claim) {
        return "The rate of decay of ⟨" + claim.observable() + "⟩ is measured from t = " + Numbers.exact(from)
                + " to the end. The claim holds if the ratio of the rates is surely above 1. Otherwise it fails if the ratio is surely below "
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
        return twoWindowsLeft ? Optional.empty() : Optional.of("\"from\" must leave at least two windows of each run");
    }
}
