package ergobench.experiments.claim;

import ergobench.core.api.Parameter;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.Optional;

/** In the paper's well, the best of the methods needs fewer calls for an effective sample than the best of the others. */
public record CheaperOnGrids(
        @Parameter(value = "The share by which ⟨x²⟩ may be off.", required = true, positive = true)
        double bias) implements ClaimRule {
    public CheaperOnGrids() {
        this(1);
    }

    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SOME, Count.SOME, Count.NONE);
    }

    @Override
    public String describe(Claim claim) {
        return "Each side has its best setting, by effective samples per call for the slower of x and x². A setting counts if ⟨x²⟩ is right to "
                + Numbers.brief(100 * bias, 6)
                + "%, at its own step or at all smaller steps too. Energy calls are free or charged. The claim holds if it surely wins under all four readings, and fails if it surely loses under all four.";
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        List<ObservableSpec> needed = List.of(new ObservableSpec.BuiltIn("x"), new ObservableSpec.BuiltIn("x-squared"));
        return claim.everyMethod().stream()
                        .map(study::method)
                        .allMatch(method -> method.target().equals(new Target(PartSpec.of("double-well"), 1))
                                && method.observables(Phase.EQUILIBRIUM).containsAll(needed))
                ? Optional.empty()
                : Optional.of(
                        "this rule needs x and x-squared in double-well at T = 1. For other targets, use \"tuning\" and cheaper-when-tuned");
    }
}
