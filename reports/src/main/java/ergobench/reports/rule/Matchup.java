package ergobench.reports.rule;

import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Names;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A method of a claim, and one that it is compared with on the same target. */
record Matchup(Method method, Method rival) {
    /** Every such pair in which the keys that both sweep have the same values. */
    static List<Matchup> of(Claim claim, Study study) {
        return claim.methods().stream()
                .flatMap(name ->
                        claim.against().stream().map(other -> new Matchup(study.method(name), study.method(other))))
                .filter(Matchup::isLikeForLike)
                .toList();
    }

    /** A method without a rival would pass unjudged. */
    static Optional<String> objectionIfUnpaired(Claim claim, Study study) {
        Set<String> paired =
                of(claim, study).stream().map(pair -> pair.method.name()).collect(Collectors.toSet());
        return claim.methods().stream()
                .filter(name -> !paired.contains(name))
                .findFirst()
                .map(name -> "no other method under \"against\" has the target and the swept values of "
                        + Names.quote(name));
    }

    private boolean isLikeForLike() {
        return !method.equals(rival)
                && method.target().equals(rival.target())
                && method.sweep().stream()
                        .allMatch(own ->
                                rival.swept(own.key()).orElse(own.value()).equals(own.value()));
    }

    static String tally(List<Decision> outcomes) {
        return "wins " + Collections.frequency(outcomes, Decision.HOLDS) + " and loses "
                + Collections.frequency(outcomes, Decision.FAILS) + " of " + outcomes.size()
                + (outcomes.size() == 1 ? " pair" : " pairs");
    }
}
