package ergobench.experiments.claim;

import ergobench.core.api.Parameter;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import java.util.Optional;

/** In every {@link Pair}, the method has the shorter exact τ_int. The values are those that the study's checks have solved. */
public record ShorterExactTauInt(
        @Parameter(value = "The ratio from which a difference counts.", required = true, least = 1)
        double margin,

        @Parameter(Per.MEANING) Optional<Per> per)
        implements RuleOnTauInt {
    public ShorterExactTauInt() {
        this(1, Optional.empty());
    }

    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SOME, Count.SOME, Count.ONE);
    }

    @Override
    public String describe(Claim claim) {
        return "Methods with the same target and swept values are paired. One wins if the other's exact τ_int of "
                + claim.observable() + " is surely more than " + Numbers.exact(margin)
                + " times its own. The claim holds if it wins every pair, and fails if it loses one.";
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        return claim.everyMethod().stream()
                .filter(method -> checkOf(method, claim, study).isEmpty())
                .findFirst()
                .map(method -> Names.quote(method) + " needs a check of this tau-int with \"reference: exact\"")
                .or(() -> Pair.objectionIfUnpaired(claim, study));
    }

    public static Optional<Check> checkOf(String method, Claim claim, Study study) {
        return study.checks().stream()
                .filter(check ->
                        check.method().equals(method) && check.observable().equals(claim.observable()))
                .filter(check -> check.quantity().is("tau-int") && check.reference() instanceof Reference.Exact)
                .findFirst();
    }
}
