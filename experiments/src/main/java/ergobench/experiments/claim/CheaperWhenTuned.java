package ergobench.experiments.claim;

import ergobench.core.api.Parameter;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import java.util.Optional;

/** In every {@link Pair} of tuned methods, the claim's own needs fewer calls. */
public record CheaperWhenTuned(
        @Parameter(
                value =
                        "The ratio from which a difference counts. It allows for a search that misses the best setting.",
                required = true,
                least = 1)
        double margin,

        @Parameter("Whether the calls to low error count too, besides those for an effective sample.")
        boolean lowError)
        implements ClaimRule {
    public CheaperWhenTuned() {
        this(1, true);
    }

    @Override
    public Needs needs() {
        return Needs.of(Source.TUNING, Count.SOME, Count.SOME, Count.NONE);
    }

    @Override
    public String describe(Claim claim) {
        return "Methods on the same target are paired. One wins if the other surely needs more than "
                + Numbers.exact(margin)
                + " times its calls, whether or not energy calls are charged, and the other's best setting is not at the edge of its range."
                + (lowError
                        ? " The claim holds if it wins every pair, both for an effective sample and for low error. It fails if it loses one pair for both."
                        : " The claim holds if it wins every pair for an effective sample, and fails if it loses one.");
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        return Pair.objectionIfUnpaired(claim, study);
    }
}
