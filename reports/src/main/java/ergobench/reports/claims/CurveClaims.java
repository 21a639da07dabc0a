package ergobench.reports.claims;

import ergobench.core.api.Estimate;
import ergobench.experiments.claim.FasterDecay;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Claim;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Convergence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Claims on how fast a mean relaxes towards 0. */
final class CurveClaims {
    private CurveClaims() {}

    static Judgement settlingOrder(Case at) {
        Claim claim = at.claim();
        List<Outcome> outcomes = new ArrayList<>();
        List<String> evidence = new ArrayList<>();
        for (double threshold : claim.values()) {
            Map<String, Convergence> times = new HashMap<>();
            Function<String, Convergence> time = method -> times.computeIfAbsent(
                    method,
                    any -> Convergence.of(
                            at.assessment().results(), method, claim.observable(), threshold, claim.sigmas()));
            // All that is known of a method that has not settled is that it does so after the end of its own run.
            BiPredicate<String, String> settlesFirst =
                    (a, b) -> time.apply(a).isConfirmedBy(last(curve(at, a)).time())
                            && time.apply(a).latest() < time.apply(b).earliest()
                            && time.apply(a).latest() <= last(curve(at, b)).time();
            outcomes.add(Case.inOrder(
                    claim.methods(), (a, b) -> Outcome.decide(settlesFirst.test(a, b), settlesFirst.test(b, a))));
            evidence.add("Below " + Numbers.exact(threshold) + " from: "
                    + Case.list(
                            claim.methods(),
                            method -> time.apply(method).range()
                                    + (Double.isFinite(time.apply(method).time())
                                                    && !time.apply(method)
                                                            .isConfirmedBy(last(curve(at, method))
                                                                    .time())
                                            ? ", too near the end of its run to be sure"
                                            : "")));
        }
        return new Judgement(Outcome.ofReadings(outcomes.stream()), String.join(" ", evidence));
    }

    static Judgement nearerZero(Case at) {
        Function<String, Estimate> end = method -> last(curve(at, method)).mean();
        Function<String, Estimate> size =
                end.andThen(mean -> new Estimate(Math.abs(mean.value()), mean.standardError()));
        Estimate own = size.apply(at.claim().methods().get(0));
        return new Judgement(
                Outcome.ofParts(at.claim().against().stream().map(other -> at.below(own, size.apply(other)))),
                "At the end: " + Case.list(at.claim().everyMethod(), method -> Case.show(end.apply(method))));
    }

    static Judgement fasterDecay(Case at, FasterDecay rule) {
        Estimate own = decayRate(at, at.claim().methods().get(0), rule.from());
        Estimate other = decayRate(at, at.claim().against().get(0), rule.from());
        // The ratio of two rates says nothing unless the one that it is divided by is surely a decay.
        Estimate ratio = at.above(other, 0) == Outcome.HOLDS ? Case.ratio(own, other) : Estimate.UNKNOWN;
        return new Judgement(
                Outcome.decide(
                        at.above(ratio, 1) == Outcome.HOLDS, at.above(ratio, rule.worthwhile()) == Outcome.FAILS),
                (Double.isFinite(ratio.value())
                                ? "The ratio of the rates is " + Case.show(ratio)
                                : "There is no ratio: a mean does not decay, or ends within its noise, which a shorter run would mend")
                        + ". At t = " + Numbers.exact(rule.from()) + ": "
                        + Case.list(
                                at.claim().everyMethod(),
                                method -> Case.show(firstFrom(curve(at, method), rule.from())
                                        .mean())));
    }

    /** The two ends are taken as independent, which overstates the error a little. It is unknown if the end is lost in noise. */
    private static Estimate decayRate(Case at, String method, double from) {
        List<Rows.Window> curve = curve(at, method);
        Rows.Window first = firstFrom(curve, from);
        Estimate end = last(curve).mean();
        return Math.abs(end.value()) > at.standardErrors() * end.standardError()
                ? Case.times(1 / (last(curve).time() - first.time()), Case.log(Case.ratio(first.mean(), end)))
                : Estimate.UNKNOWN;
    }

    private static List<Rows.Window> curve(Case at, String method) {
        return at.measured().curve(method, at.claim().observable());
    }

    static Rows.Window firstFrom(List<Rows.Window> curve, double time) {
        return curve.stream()
                .filter(window -> window.time() >= time)
                .findFirst()
                .orElseThrow();
    }

    static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
