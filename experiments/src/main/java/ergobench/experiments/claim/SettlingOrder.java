package ergobench.experiments.claim;

import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import java.util.Optional;
import java.util.stream.Collectors;

/** The methods are listed in the order in which their mean settles near 0. The claim's values are the distances that are tried. */
public record SettlingOrder() implements ClaimRule {
    @Override
    public Needs needs() {
        return Needs.of(Source.RELAXATION, Count.SEVERAL, Count.NONE, Count.ONE).withValues();
    }

    @Override
    public String describe(Claim claim) {
        return "A method has settled once |⟨" + claim.observable()
                + "⟩| stays below a threshold. The claim holds if the order is sure for each of "
                + claim.values().stream().map(Numbers::exact).collect(Collectors.joining(", "))
                + ", and fails if it is surely another for each. Otherwise it cannot be told.";
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        return claim.values().stream().allMatch(threshold -> threshold > 0)
                ? Optional.empty()
                : Optional.of("the thresholds under \"values\" must be above 0");
    }
}
