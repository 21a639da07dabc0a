package ergobench.experiments.claim;

import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import java.util.Optional;

/** Each method's τ_int has the value that stands at its place in the claim's values. */
public record TauIntValues(
        @Parameter(value = "How far a value may be off, as through rounding.", required = true, positive = true)
        double slack,

        @Parameter(value = "The factor by which our τ_int is multiplied first.", positive = true)
        double times,

        @Parameter(Per.MEANING) Optional<Per> per)
        implements RuleOnTauInt {
    public TauIntValues() {
        this(1, 1, Optional.empty());
    }

    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SOME, Count.NONE, Count.ONE).withValues();
    }

    @Override
    public String describe(Claim claim) {
        return "It fails if " + (times == 1 ? "a" : Numbers.exact(times) + " times a") + " τ_int of "
                + claim.observable()
                + " is surely more than " + Numbers.exact(slack)
                + " from its value. It holds if each is measured within that, with a standard error below "
                + Numbers.exact(largestError()) + ".";
    }

    /** With a larger error than this, a value that is far off would agree too. */
    public double largestError() {
        return slack / 2;
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        return claim.values().size() == claim.methods().size()
                ? Optional.empty()
                : Optional.of("\"values\" must have one number for each method");
    }
}
