package ergobench.reports.rule;

import ergobench.experiments.load.Prerequisites;
import ergobench.experiments.load.RuleProvider;
import ergobench.experiments.part.PartType;
import ergobench.experiments.part.Parts;
import ergobench.experiments.study.Claim;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.Optional;

/** The rules that a claim can name. The loader finds this class as a service. */
public final class RuleBook implements RuleProvider {
    static final List<ClaimRule> ALL = List.of(
            new TauIntOrder(Optional.empty()),
            new TauIntValues(),
            new TauIntEqual(),
            new TauIntSpread(),
            new ShorterExactTauInt(),
            new LowerVariance(),
            new SettlingOrder(),
            new NearerZeroAtTheEnd(),
            new FasterDecay(),
            new SizeExponent(),
            new HamiltonianLimit(),
            new ChecksHold(),
            new CheaperOnGrids(),
            new CheaperWhenTuned());

    private static final List<PartType<Prerequisites>> TYPES = ALL.stream()
            .map(rule -> PartType.of(Prerequisites.class, rule.getClass()))
            .toList();

    @Override
    public List<PartType<Prerequisites>> rules() {
        return TYPES;
    }

    /** With the claim's thresholds. */
    static ClaimRule of(Claim claim) {
        String name = claim.rule().name();
        return TYPES.stream()
                .filter(type -> type.name().equals(name))
                .map(type -> (ClaimRule) type.make(claim.rule(), Parts.NONE))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("this ergobench has no rule " + Names.quote(name) + ". Upgrade ergobench"));
    }
}
