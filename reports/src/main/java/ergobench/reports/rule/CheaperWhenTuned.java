package ergobench.reports.rule;

import ergobench.core.api.Parameter;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Contest;
import ergobench.reports.page.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** In every {@link Matchup} of tuned methods, the claim's own needs fewer calls. */
record CheaperWhenTuned(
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
                + " times its calls, whether or not energy calls are charged, and the other's best setting is not "
                + "at the edge of its range."
                + (lowError
                        ? " The claim holds if it wins every pair, both for an effective sample and for low error."
                                + " It fails if it loses one pair for both."
                        : " The claim holds if it wins every pair for an effective sample, and fails if it loses one.");
    }

    @Override
    public Optional<String> objection(Claim claim, Study study) {
        return Matchup.objectionIfUnpaired(claim, study);
    }

    @Override
    public Judgement judge(Hearing at) {
        List<Optimum.Goal> goals = lowError ? List.of(Optimum.Goal.values()) : List.of(Optimum.Goal.EFFECTIVE_SAMPLE);
        List<Matchup> pairs = Matchup.of(at.claim(), at.study());

        List<Part.Row> rows = new ArrayList<>();
        for (Matchup pair : pairs) {
            List<String> cells =
                    new ArrayList<>(List.of(pair.method().name(), pair.rival().family()));
            goals.stream()
                    .map(goal -> duel(at, pair, goal))
                    .forEach(found -> cells.addAll(List.of(found.evidence(), found.outcome().inADuel)));
            rows.add(Part.Row.of(cells.toArray(String[]::new)));
        }
        Function<Matchup, Decision> forEveryGoal = pair -> Decision.ofReadings(
                goals.stream().map(goal -> duel(at, pair, goal).outcome()));
        Function<Optimum.Goal, String> tally = goal -> "For " + words(goal) + " it "
                + Matchup.tally(pairs.stream()
                        .map(pair -> duel(at, pair, goal).outcome())
                        .toList()) + ".";
        String header = goals.stream()
                .map(goal -> "|Its calls over the other's, for " + words(goal) + "|Result")
                .collect(Collectors.joining());
        return new Judgement(
                Decision.ofParts(pairs.stream().map(forEveryGoal)),
                goals.stream().map(tally).collect(Collectors.joining(" ")),
                Optional.of(Part.Table.of("Method|Against" + header, rows)));
    }

    private static String words(Optimum.Goal goal) {
        return goal == Optimum.Goal.LOW_ERROR ? "low error" : "an effective sample";
    }

    private Judgement duel(Hearing at, Matchup pair, Optimum.Goal goal) {
        Optimum own = at.measured().tuned(pair.method().name(), goal).best().orElse(null);
        Optimum other = at.measured().tuned(pair.rival().name(), goal).best().orElse(null);
        if (own == null || other == null) {
            return new Judgement(
                    Decision.CANNOT_BE_TOLD, "no figure for " + (own == null ? pair.method() : pair.rival()).family());
        }
        String plain = Hearing.show(Contest.ratio(own.calls(), other.calls()));
        String charged = Hearing.show(Contest.ratio(
                own.callsWithEnergies().orElseThrow(), other.callsWithEnergies().orElseThrow()));
        String figures = plain.equals(charged) ? plain : plain + " (" + charged + " with energy calls)";
        Contest.Result result = new Contest(margin, at.standardErrors()).between(own, other);
        return new Judgement(
                Decision.decide(result == Contest.Result.WINS, result == Contest.Result.LOSES),
                figures + (result == Contest.Result.LOSER_AT_AN_EDGE ? ", but the loser is at an edge" : ""));
    }
}
