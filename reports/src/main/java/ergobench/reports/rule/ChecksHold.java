package ergobench.reports.rule;

import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Names;
import ergobench.reports.check.JudgedCheck;
import ergobench.reports.check.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The methods agree with their references. */
record ChecksHold() implements ClaimRule {
    @Override
    public Needs needs() {
        return Needs.of(Source.CHECKS, Count.SOME, Count.NONE, Count.NONE);
    }

    @Override
    public String describe(Claim claim) {
        return "It holds if every check on these methods passes, and fails if one fails. The checks have their "
                + "own tolerances.";
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        return claim.methods().stream()
                .filter(method -> study.checks().stream()
                        .noneMatch(check -> check.method().equals(method) && !check.differs()))
                .findFirst()
                .map(method -> Names.quote(method) + " has no check");
    }

    @Override
    public Judgement judge(Hearing at) {
        List<Verdict> verdicts = at.checks().map(JudgedCheck::verdict).toList();
        int passed = Collections.frequency(verdicts, Verdict.PASS);
        return new Judgement(
                Decision.decide(passed > 0 && passed == verdicts.size(), verdicts.contains(Verdict.FAIL)),
                passed + " of " + verdicts.size() + " checks pass.");
    }

    /** A check that fails is this rule's evidence, and no obstacle. */
    @Override
    public Optional<String> obstacle(Hearing at) {
        return at.failedRun(method -> true);
    }
}
