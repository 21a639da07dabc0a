package ergobench.reports.claims;

import ergobench.experiments.claim.Per;
import ergobench.experiments.study.Phase;
import java.util.Optional;
import java.util.function.Function;

/** Keeps claims from comparing times that mean different things. A sampler's dt may be a width or a first guess, and then only its transitions can be counted. */
final class Clocks {
    private Clocks() {}

    /** A verdict in time needs the same verdict in transitions, unless every sampler keeps time. */
    static Judgement judge(Case at, Per unit, Function<Case, Judgement> rule) {
        Judgement asAsked = rule.apply(at.counted(unit));
        Optional<String> timeless = keepingNoTime(at, Phase.EQUILIBRIUM);
        if (unit != Per.TIME || timeless.isEmpty()) {
            return asAsked;
        }
        Judgement inTransitions = rule.apply(at.counted(Per.TRANSITION));
        String evidence = "The dt of " + timeless.get()
                + " is not a time, so the claim is read in two ways. With dt taken for a time: " + asAsked.evidence()
                + " In transitions: " + inTransitions.evidence();
        return asAsked.outcome() == inTransitions.outcome()
                ? new Judgement(asAsked.outcome(), evidence, inTransitions.table(), inTransitions.whyWithheld())
                : Judgement.withheld(
                        evidence
                                + " The two readings disagree. Add \"per: transition\" or \"per: gradient-call\" to the claim.");
    }

    /** Why the curves cannot be compared. With transitions of one length they can, since those are then counted. */
    static Optional<String> mismatchOfRelaxations(Case at) {
        long lengths = at.witnesses().stream()
                .map(witness -> witness.method().name())
                .map(method -> at.samplerOf(method, Phase.RELAXATION).timePerTransition())
                .distinct()
                .count();
        return lengths == 1
                ? Optional.empty()
                : keepingNoTime(at, Phase.RELAXATION)
                        .map(
                                method -> "The dt of " + method
                                        + " is not a time, so its curve compares only with those whose transitions advance the clock by as much.");
    }

    private static Optional<String> keepingNoTime(Case at, Phase phase) {
        return at.witnesses().stream()
                .map(witness -> witness.method().name())
                .filter(method -> !at.samplerOf(method, phase).keepsTime())
                .findFirst();
    }
}
