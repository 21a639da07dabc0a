package ergobench.reports.rule;

import ergobench.core.api.Estimate;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import java.util.List;
import java.util.Optional;

/** A rule that compares τ_int, or what follows from it, and so must know what that is counted in. */
interface RuleOnTauInt extends ClaimRule {
    /** Empty where the study does not say. */
    Optional<Per> per();

    default Per unit() {
        return per().orElse(Per.TIME);
    }

    /** The rule's words, but for the unit. */
    String condition(Claim claim);

    Judgement judgeInOneUnit(Hearing at);

    @Override
    default String describe(Claim claim) {
        return condition(claim) + " It counts in " + unit().inWords() + ".";
    }

    /** Any methods with an equilibrium run have a τ_int, so most of these rules ask no more than their needs. */
    @Override
    default Optional<String> objection(Claim claim, Study study) {
        return Optional.empty();
    }

    /** A verdict in time needs the same verdict in transitions, unless every sampler keeps time. */
    @Override
    default Judgement judge(Hearing at) {
        if (unit() == Per.GRADIENT_CALL
                && at.witnesses().stream()
                        .anyMatch(witness -> witness.method().wrappers().cluster() != null)) {
            return Judgement.withheld(
                    "Counted in gradient calls, Wolff moves would be free. Use the rule cheaper-on-lattices.");
        }
        Judgement asAsked = judgeInOneUnit(at.counted(unit()));
        Optional<String> timeless = at.keepingNoTime(Phase.EQUILIBRIUM);
        if (unit() != Per.TIME || timeless.isEmpty()) {
            return asAsked;
        }
        Judgement inTransitions = judgeInOneUnit(at.counted(Per.TRANSITION));
        String evidence = "The dt of " + timeless.get()
                + " is not a time, so the claim is read in two ways. With dt taken for a time: " + asAsked.evidence()
                + " In transitions: " + inTransitions.evidence();
        return asAsked.outcome() == inTransitions.outcome()
                ? new Judgement(asAsked.outcome(), evidence, inTransitions.table(), inTransitions.whyWithheld())
                : Judgement.withheld(
                        evidence
                                + " The two readings disagree. Add \"per: transition\" or \"per: gradient-call\" to the claim.");
    }

    default Estimate tau(Hearing at, String method) {
        return at.isTauIntHidden(method, at.claim().observable())
                ? Estimate.UNKNOWN
                : at.inTheUnit(method, at.measured().tau(method, at.claim().observable()));
    }

    default String show(Hearing at, String method, double factor) {
        return at.isTauIntHidden(method, at.claim().observable())
                ? "hidden by its sample-every"
                : Hearing.show(Hearing.times(factor, tau(at, method)));
    }

    default String taus(Hearing at, List<String> methods) {
        return "τ_int: " + Hearing.list(methods, method -> show(at, method, 1));
    }

    /** Where there is no verdict and a τ_int is hidden, that is given as the reason. */
    default Judgement judgement(Hearing at, Decision outcome, String evidence) {
        Optional<String> hidden = outcome == Decision.CANNOT_BE_TOLD
                ? Hearing.firstOf(
                        at.witnesses(),
                        witness -> at.guard()
                                .hiddenTauInt(witness)
                                .map(reason -> "Under " + witness.method().name() + ", " + reason + "."))
                : Optional.empty();
        return new Judgement(outcome, evidence, Optional.empty(), hidden);
    }
}
