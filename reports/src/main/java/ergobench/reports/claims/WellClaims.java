package ergobench.reports.claims;

import static ergobench.experiments.text.Numbers.withError;

import ergobench.core.api.Estimate;
import ergobench.experiments.study.Method;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Assessment;
import ergobench.reports.check.Checked;
import ergobench.reports.check.Convergence;
import ergobench.reports.claims.Judgement.Outcome;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Section V: τ_int and convergence in the double well. */
final class WellClaims {
    private static final List<String> FASTEST_FIRST = List.of("hybrid", "ohzeki-ichiki", "gradient");

    private WellClaims() {}

    static Judgement tauRanking(Assessment study) {
        List<Estimate> taus =
                FASTEST_FIRST.stream().map(method -> tau(study, method)).toList();
        return new Judgement(
                Judgement.below(taus.get(0), taus.get(1)).and(Judgement.below(taus.get(1), taus.get(2))),
                list(FASTEST_FIRST, method -> withError(tau(study, method))));
    }

    /** Holds {@code factor} times τ_int to the printed value, with the slack that the study gives its last digit. */
    static Judgement printed(Assessment study, double factor, String... methods) {
        Outcome outcome = Outcome.REPRODUCED;
        Map<String, String> evidence = new HashMap<>();
        for (Checked paper : study.checks()) {
            String method = paper.check().method();
            if (paper.check().differs() && List.of(methods).contains(method)) {
                Estimate measured = Judgement.times(factor, tau(study, method));
                double digit = paper.check().tolerance().absolute();
                boolean apart = Math.abs(measured.value() - paper.reference().value())
                        > digit + Judgement.SIGMAS * measured.standardError();
                outcome = outcome.and(Judgement.decide(!apart && measured.standardError() < digit / 2, apart));
                evidence.put(
                        method,
                        withError(measured) + " against "
                                + Numbers.exact(paper.reference().value()) + ", give or take " + Numbers.exact(digit));
            }
        }
        return new Judgement(
                evidence.size() == methods.length ? outcome : Outcome.CANNOT_BE_TOLD,
                list(List.of(methods), method -> evidence.getOrDefault(method, "no printed value")));
    }

    static Judgement convergence(Assessment study, double threshold) {
        Function<String, Convergence> time = method -> Convergence.of(study.results(), method, "x", threshold);
        List<Convergence> times = FASTEST_FIRST.stream().map(time).toList();
        return new Judgement(
                earlier(times.get(0), times.get(1)).and(earlier(times.get(1), times.get(2))),
                "It stays there from: "
                        + list(FASTEST_FIRST, method -> time.apply(method).range()));
    }

    static Judgement dependsOnTheMethod(Assessment study) {
        List<String> ranked = study.study().methods().stream()
                .map(Method::name)
                .filter(method -> tau(study, method).value() > 0)
                .sorted(Comparator.comparingDouble(method -> tau(study, method).value()))
                .toList();
        if (ranked.size() < 2) {
            return new Judgement(Outcome.CANNOT_BE_TOLD, "The runs are too short.");
        }
        return new Judgement(
                Judgement.gain(
                        Judgement.ratio(tau(study, ranked.get(ranked.size() - 1)), tau(study, ranked.get(0))), 1.1),
                "τ_int of x: " + list(ranked, method -> withError(tau(study, method))));
    }

    private static Outcome earlier(Convergence a, Convergence b) {
        return Judgement.decide(a.latest() < b.earliest(), b.latest() < a.earliest());
    }

    private static Estimate tau(Assessment study, String method) {
        return study.results().measurements().tau(method, "x");
    }

    static String list(List<String> methods, UnaryOperator<String> value) {
        return methods.stream()
                .map(method -> method + " " + value.apply(method))
                .collect(Collectors.joining("; ", "", "."));
    }
}
