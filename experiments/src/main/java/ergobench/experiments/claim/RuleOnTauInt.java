package ergobench.experiments.claim;

import java.util.Optional;

/** A rule that compares τ_int, or what follows from it, and so must know what that is counted in. */
public interface RuleOnTauInt extends ClaimRule {
    /** Empty where the study does not say. */
    Optional<Per> per();

    default Per unit() {
        return per().orElse(Per.TIME);
    }
}
