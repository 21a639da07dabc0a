package ergobench.experiments.claim;

import ergobench.experiments.part.PartType;
import ergobench.experiments.part.Parts;
import ergobench.experiments.study.Claim;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.stream.Stream;

/** The rules that a claim can name. */
public final class ClaimRules {
    public static final List<PartType<ClaimRule>> ALL = Stream.<Class<? extends ClaimRule>>of(
                    TauIntOrder.class,
                    TauIntValues.class,
                    TauIntEqual.class,
                    TauIntSpread.class,
                    ShorterExactTauInt.class,
                    LowerVariance.class,
                    SettlingOrder.class,
                    NearerZeroAtTheEnd.class,
                    FasterDecay.class,
                    SizeExponent.class,
                    HamiltonianLimit.class,
                    ChecksHold.class,
                    CheaperOnGrids.class,
                    CheaperWhenTuned.class)
            .map(type -> PartType.of(ClaimRule.class, type))
            .toList();

    private ClaimRules() {}

    public static PartType<ClaimRule> type(String name) {
        return ALL.stream()
                .filter(type -> type.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("this ergobench has no rule " + Names.quote(name) + ". Upgrade ergobench"));
    }

    public static ClaimRule of(Claim claim) {
        return type(claim.rule().name()).make(claim.rule(), Parts.NONE);
    }
}
