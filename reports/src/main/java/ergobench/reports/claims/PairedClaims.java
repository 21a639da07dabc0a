package ergobench.reports.claims;

import ergobench.core.api.Estimate;
import ergobench.experiments.claim.CheaperWhenTuned;
import ergobench.experiments.claim.Pair;
import ergobench.experiments.claim.ShorterExactTauInt;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Contest;
import ergobench.reports.page.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Claims that are judged pair by pair, with a table of the pairs. */
final class PairedClaims {
    private PairedClaims() {}

    static Judgement shorterExactTauInt(Case at, ShorterExactTauInt rule) {
        List<Outcome> outcomes = new ArrayList<>();
        List<Part.Row> rows = new ArrayList<>();
        for (Pair pair : Pair.of(at.claim(), at.assessment().study())) {
            Estimate own = exactTauInt(at, pair.method());
            Estimate other = exactTauInt(at, pair.rival());
            Outcome outcome = at.lessByAMargin(own, other, rule.margin());
            outcomes.add(outcome);
            rows.add(Part.Row.of(
                    pair.method().name(), briefly(own), pair.rival().name(), briefly(other), word(outcome)));
        }
        return new Judgement(
                Outcome.ofParts(outcomes.stream()),
                "It " + tally(outcomes) + ".",
                Optional.of(Part.Table.of("Method|Exact τ_int|Against|Exact τ_int|Result", rows)));
    }

    static Judgement cheaperWhenTuned(Case at, CheaperWhenTuned rule) {
        List<Optimum.Goal> goals =
                rule.lowError() ? List.of(Optimum.Goal.values()) : List.of(Optimum.Goal.EFFECTIVE_SAMPLE);
        List<Pair> pairs = Pair.of(at.claim(), at.assessment().study());
        BiFunction<Pair, Optimum.Goal, Judgement> duel = (pair, goal) -> duel(at, pair, goal, rule.margin());
        List<Part.Row> rows = new ArrayList<>();
        for (Pair pair : pairs) {
            List<String> cells =
                    new ArrayList<>(List.of(pair.method().name(), pair.rival().family()));
            goals.stream()
                    .map(goal -> duel.apply(pair, goal))
                    .forEach(found -> cells.addAll(List.of(found.evidence(), word(found.outcome()))));
            rows.add(Part.Row.of(cells.toArray(String[]::new)));
        }
        Function<Pair, Outcome> forEveryGoal = pair -> Outcome.ofReadings(
                goals.stream().map(goal -> duel.apply(pair, goal).outcome()));
        Function<Optimum.Goal, String> tally = goal -> "For " + words(goal) + " it "
                + tally(pairs.stream()
                        .map(pair -> duel.apply(pair, goal).outcome())
                        .toList()) + ".";
        String header = goals.stream()
                .map(goal -> "|Its calls over the other's, for " + words(goal) + "|Result")
                .collect(Collectors.joining());
        return new Judgement(
                Outcome.ofParts(pairs.stream().map(forEveryGoal)),
                goals.stream().map(tally).collect(Collectors.joining(" ")),
                Optional.of(Part.Table.of("Method|Against" + header, rows)));
    }

    private static String words(Optimum.Goal goal) {
        return goal == Optimum.Goal.LOW_ERROR ? "low error" : "an effective sample";
    }

    private static Judgement duel(Case at, Pair pair, Optimum.Goal goal, double margin) {
        Optimum own = at.measured().tuned(pair.method().name(), goal).best().orElse(null);
        Optimum other = at.measured().tuned(pair.rival().name(), goal).best().orElse(null);
        if (own == null || other == null) {
            return new Judgement(
                    Outcome.CANNOT_BE_TOLD, "no figure for " + (own == null ? pair.method() : pair.rival()).family());
        }
        String plain = Case.show(Case.ratio(own.calls(), other.calls()));
        String charged = Case.show(Case.ratio(
                own.callsWithEnergies().orElseThrow(), other.callsWithEnergies().orElseThrow()));
        String figures = plain.equals(charged) ? plain : plain + " (" + charged + " with energy calls)";
        Contest.Decision decision = new Contest(margin, at.standardErrors()).between(own, other);
        return new Judgement(
                Outcome.decide(decision == Contest.Decision.WINS, decision == Contest.Decision.LOSES),
                figures + (decision == Contest.Decision.LOSER_AT_AN_EDGE ? ", but the loser is at an edge" : ""));
    }

    private static Estimate exactTauInt(Case at, Method method) {
        Check check = ShorterExactTauInt.checkOf(
                        method.name(), at.claim(), at.assessment().study())
                .orElseThrow();
        return at.assessment().results().manifest().referenceOf(check).orElse(null) instanceof Reference.Value solved
                ? at.inTheUnit(method.name(), solved.estimate())
                : Estimate.UNKNOWN;
    }

    private static String briefly(Estimate exact) {
        return Double.isFinite(exact.value()) ? Numbers.brief(exact.value(), 4) : "not solved";
    }

    private static String tally(List<Outcome> outcomes) {
        return "wins " + Collections.frequency(outcomes, Outcome.HOLDS) + " and loses "
                + Collections.frequency(outcomes, Outcome.FAILS) + " of " + outcomes.size()
                + (outcomes.size() == 1 ? " pair" : " pairs");
    }

    static String word(Outcome outcome) {
        return switch (outcome) {
            case HOLDS -> "wins";
            case FAILS -> "loses";
            case CANNOT_BE_TOLD -> "open";
        };
    }
}
