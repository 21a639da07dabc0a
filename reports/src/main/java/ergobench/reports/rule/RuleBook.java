package ergobench.reports.rule;

import ergobench.experiments.load.Prerequisites;
import ergobench.experiments.load.RuleProvider;
import ergobench.experiments.part.PartMaker;
import ergobench.experiments.part.PartType;
import ergobench.experiments.study.Claim;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.stream.Stream;

/** The rules that a claim can name. The loader finds this class as a service. */
public final class RuleBook implements RuleProvider {
    private static final List<Class<? extends ClaimRule>> ALL = List.of(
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
            CheaperWhenTuned.class,
            CheaperOnLattices.class,
            SmallerBias.class,
            BiasOrder.class);

    private static final List<PartType<Prerequisites>> TYPES =
            ALL.stream().map(rule -> PartType.of(Prerequisites.class, rule)).toList();

    @Override
    public List<PartType<Prerequisites>> rules() {
        return TYPES;
    }

    /** The names of the figures that claims may add to a study's folder. */
    public static Stream<String> figures() {
        return ALL.stream()
                .flatMap(rule -> Stream.ofNullable(rule.getAnnotation(ClaimRule.FigureName.class)))
                .map(ClaimRule.FigureName::value);
    }

    /** With the claim's thresholds. */
    static ClaimRule of(Claim claim) {
        String name = claim.rule().name();
        return PartType.find(TYPES, name)
                .map(type -> (ClaimRule) type.make(claim.rule(), PartMaker.NONE))
                .orElseThrow(() ->
                        new InputException("this ergobench has no rule " + Names.quote(name) + ". Upgrade ergobench"));
    }
}
