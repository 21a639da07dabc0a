package ergobench.reports.rule;

import ergobench.core.api.Estimate;
import ergobench.core.api.Parameter;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** In every {@link Matchup}, the method has the shorter exact τ_int. The values are those that the study's checks have solved. */
record ShorterExactTauInt(
        @Parameter(value = "The ratio from which a difference counts.", least = 1)
        double margin,

        @Parameter(Per.MEANING) Optional<Per> per)
        implements RuleOnTauInt {
    @Override
    public boolean needsChecks() {
        return true;
    }

    @Override
    public Needs needs() {
        return Needs.of(Source.EQUILIBRIUM, Count.SOME, Count.SOME, Count.ONE);
    }

    @Override
    public String condition(Claim claim) {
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
                .or(() -> Matchup.objectionIfUnpaired(claim, study));
    }

    private static Optional<Check> checkOf(String method, Claim claim, Study study) {
        return study.checks().stream()
                .filter(check ->
                        check.method().equals(method) && check.observable().equals(claim.observable()))
                .filter(check -> check.quantity().is("tau-int") && check.reference() instanceof Reference.Exact)
                .findFirst();
    }

    @Override
    public Judgement judgeInOneUnit(Hearing at) {
        List<Decision> outcomes = new ArrayList<>();
        List<Part.Row> rows = new ArrayList<>();
        for (Matchup pair : Matchup.of(at.claim(), at.study())) {
            Estimate own = exactTauInt(at, pair.method());
            Estimate other = exactTauInt(at, pair.rival());
            Decision outcome = at.lessByAMargin(own, other, margin);
            outcomes.add(outcome);
            rows.add(Part.Row.of(
                    pair.method().name(), briefly(own), pair.rival().name(), briefly(other), outcome.inADuel));
        }
        return new Judgement(
                Decision.ofParts(outcomes.stream()),
                "It " + Matchup.tally(outcomes) + ".",
                Optional.of(Part.Table.of("Method|Exact τ_int|Against|Exact τ_int|Result", rows)));
    }

    private static Estimate exactTauInt(Hearing at, Method method) {
        Check check = checkOf(method.name(), at.claim(), at.study()).orElseThrow();
        return at.assessment().results().manifest().referenceOf(check).orElse(null) instanceof Reference.Value solved
                ? at.inTheUnit(method.name(), solved.estimate())
                : Estimate.UNKNOWN;
    }

    private static String briefly(Estimate exact) {
        return Double.isFinite(exact.value()) ? Numbers.brief(exact.value(), 4) : "not solved";
    }
}
