package ergobench.experiments.claim;

import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Names;
import java.util.Optional;

/** The methods agree with their references. */
public record ChecksHold() implements ClaimRule {
    @Override
    public Needs needs() {
        return Needs.of(Source.CHECKS, Count.SOME, Count.NONE, Count.NONE);
    }

    @Override
    public String describe(Claim claim) {
        return "It holds if every check on these methods passes, and fails if one fails. The checks have their own tolerances.";
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        return claim.methods().stream()
                .filter(method -> study.checks().stream()
                        .noneMatch(check -> check.method().equals(method) && !check.differs()))
                .findFirst()
                .map(method -> Names.quote(method) + " has no check");
    }
}
