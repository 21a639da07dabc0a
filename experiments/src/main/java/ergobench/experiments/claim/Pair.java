package ergobench.experiments.claim;

import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Study;
import java.util.List;
import java.util.Optional;

/** A method of a claim, and one that it is compared with on the same target. */
public record Pair(Method method, Method rival) {
    /** Every such pair in which the keys that both sweep have the same values. */
    public static List<Pair> of(Claim claim, Study study) {
        return claim.methods().stream()
                .flatMap(name ->
                        claim.against().stream().map(other -> new Pair(study.method(name), study.method(other))))
                .filter(Pair::isLikeForLike)
                .toList();
    }

    static Optional<String> objectionIfNone(Claim claim, Study study) {
        return of(claim, study).isEmpty()
                ? Optional.of("no method under \"against\" has the target and the swept values of one under \"method\"")
                : Optional.empty();
    }

    private boolean isLikeForLike() {
        return !method.equals(rival)
                && method.target().equals(rival.target())
                && method.sweep().stream()
                        .allMatch(own ->
                                rival.swept(own.key()).orElse(own.value()).equals(own.value()));
    }
}
