package ergobench.reports.claims;

import ergobench.experiments.claim.CheaperOnGrids;
import ergobench.experiments.claim.CheaperWhenTuned;
import ergobench.experiments.claim.ChecksHold;
import ergobench.experiments.claim.ClaimRule;
import ergobench.experiments.claim.ClaimRules;
import ergobench.experiments.claim.FasterDecay;
import ergobench.experiments.claim.HamiltonianLimit;
import ergobench.experiments.claim.LowerVariance;
import ergobench.experiments.claim.NearerZeroAtTheEnd;
import ergobench.experiments.claim.RuleOnTauInt;
import ergobench.experiments.claim.SettlingOrder;
import ergobench.experiments.claim.ShorterExactTauInt;
import ergobench.experiments.claim.SizeExponent;
import ergobench.experiments.claim.TauIntEqual;
import ergobench.experiments.claim.TauIntOrder;
import ergobench.experiments.claim.TauIntSpread;
import ergobench.experiments.claim.TauIntValues;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.Names;
import ergobench.reports.check.Checked;
import ergobench.reports.check.Disagreement;
import ergobench.reports.check.Guard;
import ergobench.reports.check.Verdict;
import ergobench.reports.figure.Figure;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Gives each claim to the code for its rule, unless its runs can support no verdict. */
final class Judge {
    private Judge() {}

    static Judgement of(Case at) {
        ClaimRule rule = ClaimRules.of(at.claim());
        return obstacle(at, rule)
                .map(Judgement::withheld)
                .orElseGet(() -> rule instanceof RuleOnTauInt onTauInt
                        ? Clocks.judge(at, onTauInt.unit(), reading -> byRule(reading, rule))
                        : byRule(at, rule));
    }

    private static Judgement byRule(Case at, ClaimRule rule) {
        if (rule instanceof TauIntOrder) {
            return TauIntClaims.order(at);
        } else if (rule instanceof TauIntValues values) {
            return TauIntClaims.values(at, values);
        } else if (rule instanceof TauIntEqual equal) {
            return TauIntClaims.equal(at, equal);
        } else if (rule instanceof TauIntSpread spread) {
            return TauIntClaims.spread(at, spread);
        } else if (rule instanceof LowerVariance variance) {
            return TauIntClaims.variance(at, variance);
        } else if (rule instanceof ShorterExactTauInt shorter) {
            return PairedClaims.shorterExactTauInt(at, shorter);
        } else if (rule instanceof CheaperWhenTuned cheaper) {
            return PairedClaims.cheaperWhenTuned(at, cheaper);
        } else if (rule instanceof SettlingOrder) {
            return CurveClaims.settlingOrder(at);
        } else if (rule instanceof NearerZeroAtTheEnd) {
            return CurveClaims.nearerZero(at);
        } else if (rule instanceof FasterDecay decay) {
            return CurveClaims.fasterDecay(at, decay);
        } else if (rule instanceof SizeExponent exponent) {
            return new SizeClaim(at, exponent).judge();
        } else if (rule instanceof HamiltonianLimit limit) {
            return new LimitClaim(at, limit).judge();
        } else if (rule instanceof CheaperOnGrids grid) {
            return new GridClaim(at, grid).judge();
        } else if (rule instanceof ChecksHold) {
            return checksHold(at);
        }
        throw new IllegalArgumentException("nothing judges the rule " + rule);
    }

    /** The figure that shows a claim's evidence, where the study's usual ones do not. */
    static Optional<Figure> figure(Case at) {
        ClaimRule rule = ClaimRules.of(at.claim());
        if (obstacle(at, rule).isPresent()) {
            return Optional.empty();
        } else if (rule instanceof SizeExponent exponent) {
            return Optional.of(new SizeClaim(at, exponent).figure());
        } else if (rule instanceof HamiltonianLimit limit) {
            return Optional.of(new LimitClaim(at, limit).figure());
        }
        return rule instanceof CheaperOnGrids grid ? Optional.of(new GridClaim(at, grid).figure()) : Optional.empty();
    }

    private static Judgement checksHold(Case at) {
        List<Verdict> verdicts = checksOf(at).map(Checked::verdict).toList();
        int passed = Collections.frequency(verdicts, Verdict.PASS);
        return new Judgement(
                Outcome.decide(passed > 0 && passed == verdicts.size(), verdicts.contains(Verdict.FAIL)),
                passed + " of " + verdicts.size() + " checks pass.");
    }

    /** Why the claim's runs can support no verdict. A search on a grid expects some to be of no use, and vouches for its winners alone. */
    private static Optional<String> obstacle(Case at, ClaimRule rule) {
        List<String> methods = at.claim().everyMethod().stream()
                .filter(name ->
                        !(rule instanceof CheaperOnGrids && at.method(name).mayDiverge()))
                .toList();
        Supplier<List<Guard.Witness>> witnesses =
                () -> rule instanceof CheaperOnGrids grid ? new GridClaim(at, grid).winners() : at.witnesses();
        return failedRun(at, methods)
                .or(() -> rule instanceof ChecksHold ? Optional.empty() : failedCheck(at))
                .or(() -> witnesses.get().stream()
                        .flatMap(witness -> flaw(at, witness).stream())
                        .findFirst())
                .or(() -> rule.needs().source() == ClaimRule.Source.RELAXATION
                        ? Clocks.mismatchOfRelaxations(at)
                        : Optional.empty());
    }

    private static Optional<String> failedRun(Case at, List<String> methods) {
        return at.measured().runs().stream()
                .filter(run -> methods.contains(run.method()))
                .flatMap(run -> at
                        .guard()
                        .failure(at.method(run.method()), run.phase())
                        .map(reason -> noEvidence(run.method(), run.phase(), reason))
                        .stream())
                .findFirst();
    }

    /** A run that disagrees with its own references is no witness against anyone. */
    private static Optional<String> failedCheck(Case at) {
        return checksOf(at)
                .filter(each -> each.verdict() == Verdict.FAIL)
                .findFirst()
                .map(each -> each.check().method() + " fails its check on the " + each.subject()
                        + ", so its runs are no evidence.");
    }

    private static Optional<String> flaw(Case at, Guard.Witness witness) {
        String method = witness.method().name();
        return at.guard()
                .flaw(witness, at.claim().sigmas())
                .map(reason -> noEvidence(method, witness.phase(), reason))
                .or(() -> at.assessment().disagreements().stream()
                        .filter(found -> witness.phase() == Phase.EQUILIBRIUM && found.involves(method))
                        .map(Disagreement::describe)
                        .findFirst());
    }

    private static String noEvidence(String method, Phase phase, String reason) {
        return "The " + Names.of(phase) + " run of " + method + " is no evidence: " + reason + ".";
    }

    /** Those that expect agreement. */
    private static Stream<Checked> checksOf(Case at) {
        return at.assessment().checks().stream()
                .filter(each -> at.claim().everyMethod().contains(each.check().method())
                        && !each.check().differs());
    }
}
