package ergobench.experiments.claim;

import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import java.util.Optional;

/** The method's mean has come nearer to 0 than those of the others by the end of the run. */
public record NearerZeroAtTheEnd() implements ClaimRule {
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
        return claim.everyMethod().stream()
                                .map(name -> study.method(name).duration(Phase.RELAXATION))
                                .distinct()
                                .count()
                        > 1
                ? Optional.of("the relaxations must have the same duration")
                : Optional.empty();
    }
}
