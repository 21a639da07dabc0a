package ergobench.reports.rule;

import ergobench.experiments.load.Prerequisites;
import ergobench.experiments.study.Claim;
import ergobench.reports.figure.Figure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A way to judge a claim: a record whose components are its thresholds, with a line in {@link RuleBook}. */
interface ClaimRule extends Prerequisites {
    /** When the claim holds and when it does not, with every threshold. "Surely" means by the claim's sigmas. */
    String describe(Claim claim);

    /** Called only where there is no {@link #obstacle}. */
    Judgement judge(Hearing at);

    /** Those under {@code against} on which the verdict rests. */
    default List<String> rivals(Claim claim) {
        return claim.against();
    }

    /** Why the claim's runs can support no verdict. */
    default Optional<String> obstacle(Hearing at) {
        return at.failedRun(method -> true)
                .or(at::failedCheck)
                .or(() -> at.flawAmong(at.witnesses()))
                .or(() -> needs().source() == Source.RELAXATION ? at.mismatchOfClocks() : Optional.empty());
    }

    /** By name, the figures that show the evidence where a study's usual ones do not. */
    default Map<String, Function<Hearing, Figure>> figures() {
        return Map.of();
    }
}
