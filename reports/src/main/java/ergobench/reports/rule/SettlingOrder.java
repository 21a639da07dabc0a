package ergobench.reports.rule;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Convergence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The methods are listed in the order in which their mean settles near 0. The claim's values are the distances that are tried. */
record SettlingOrder() implements ClaimRule {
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
        boolean positive = claim.values().stream().allMatch(threshold -> threshold > 0);
        return ClaimRule.unless(positive, "the thresholds under \"values\" must be above 0");
    }

    @Override
    public Judgement judge(Hearing at) {
        Claim claim = at.claim();
        List<Decision> outcomes = new ArrayList<>();
        List<String> evidence = new ArrayList<>();
        for (double threshold : claim.values()) {
            Map<String, SettlingTime> of = new HashMap<>();
            for (String method : claim.methods()) {
                Convergence time = Convergence.of(
                        at.assessment().results(), method, claim.observable(), threshold, claim.sigmas());
                of.put(method, new SettlingTime(time, at.end(method).time()));
            }
            outcomes.add(Hearing.inOrder(
                    claim.methods().stream().map(of::get).toList(),
                    (a, b) -> Decision.decide(a.isBefore(b), b.isBefore(a))));
            evidence.add("Below " + Numbers.exact(threshold) + " from: "
                    + Hearing.list(
                            claim.methods(),
                            method -> requireNonNull(of.get(method)).inWords()));
        }
        return new Judgement(Decision.ofReadings(outcomes.stream()), String.join(" ", evidence));
    }

    /** All that is known of a method that has not settled is that it does so after the end of its own run. */
    private record SettlingTime(Convergence time, double end) {
        boolean isBefore(SettlingTime other) {
            return time.isConfirmedBy(end) && time.latest() < other.time.earliest() && time.latest() <= other.end;
        }

        String inWords() {
            boolean unsure = Double.isFinite(time.time()) && !time.isConfirmedBy(end);
            return time.range() + (unsure ? ", too near the end of its run to be sure" : "");
        }
    }
}
