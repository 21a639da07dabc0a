package ergobench.reports.claims;

import static java.util.Objects.requireNonNull;

import ergobench.core.api.Estimate;
import ergobench.experiments.claim.LowerVariance;
import ergobench.experiments.claim.TauIntEqual;
import ergobench.experiments.claim.TauIntSpread;
import ergobench.experiments.claim.TauIntValues;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.Numbers;
import ergobench.reports.check.Guard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Claims on τ_int, and on the variance of an average, which follows from it. */
final class TauIntClaims {
    private TauIntClaims() {}

    static Judgement order(Case at) {
        List<String> methods = at.claim().methods();
        return judgement(at, Case.inOrder(methods, (a, b) -> at.below(tau(at, a), tau(at, b))), taus(at, methods));
    }

    static Judgement values(Case at, TauIntValues rule) {
        List<String> methods = at.claim().methods();
        Function<String, Estimate> measured = method -> Case.times(rule.times(), tau(at, method));
        ToDoubleFunction<String> stated = method -> at.claim().values().get(methods.indexOf(method));
        Outcome outcome = Outcome.ofParts(methods.stream().map(method -> {
            Estimate ours = measured.apply(method);
            Estimate gap = new Estimate(Math.abs(ours.value() - stated.applyAsDouble(method)), ours.standardError());
            return agreement(
                    at.above(gap, rule.slack()),
                    gap.value() <= rule.slack() && ours.standardError() < rule.largestError());
        }));
        return judgement(
                at,
                outcome,
                Case.list(
                        methods,
                        method -> show(at, method, rule.times()) + " against "
                                + Numbers.exact(stated.applyAsDouble(method))));
    }

    static Judgement equal(Case at, TauIntEqual rule) {
        Estimate other = tau(at, at.claim().against().get(0));
        Outcome outcome = Outcome.ofParts(at.claim().methods().stream().map(method -> {
            Estimate ratio = Case.ratio(tau(at, method), other);
            Estimate gap = new Estimate(Math.abs(ratio.value() - 1), ratio.standardError());
            return agreement(at.above(gap, 0), ratio.standardError() < rule.maxError());
        }));
        return judgement(at, outcome, taus(at, at.claim().everyMethod()));
    }

    /** No gap is an agreement only where a gap could have been seen. */
    private static Outcome agreement(Outcome thereIsAGap, boolean precise) {
        return Outcome.decide(thereIsAGap != Outcome.HOLDS && precise, thereIsAGap == Outcome.HOLDS);
    }

    /** Methods whose τ_int is hidden could only widen the spread, so with them the claim cannot fail. */
    static Judgement spread(Case at, TauIntSpread rule) {
        List<String> methods = at.claim().methods();
        List<Estimate> known = methods.stream()
                .map(method -> tau(at, method))
                .filter(tau -> tau.value() > 0)
                .sorted(Comparator.comparingDouble(Estimate::value))
                .toList();
        Outcome outcome = known.size() < 2
                ? Outcome.CANNOT_BE_TOLD
                : at.above(Case.ratio(known.get(known.size() - 1), known.get(0)), rule.factor());
        return judgement(
                at,
                Outcome.decide(outcome == Outcome.HOLDS, outcome == Outcome.FAILS && known.size() == methods.size()),
                taus(at, methods));
    }

    static Judgement variance(Case at, LowerVariance rule) {
        Claim claim = at.claim();
        List<Estimate> gains = new ArrayList<>();
        List<String> evidence = new ArrayList<>();
        for (int i = 0; i < claim.observables().size(); i++) {
            String own = claim.observables().get(i);
            String other = claim.againstObservables().get(i);
            Estimate gain = Case.ratio(
                    varianceOfAnAverage(at, claim.against().get(0), other),
                    varianceOfAnAverage(at, claim.methods().get(0), own));
            gains.add(gain);
            evidence.add("The average of " + other + " under " + claim.against().get(0) + " has " + Case.show(gain)
                    + " times the variance of " + own + " under "
                    + claim.methods().get(0) + ".");
        }
        return new Judgement(
                Outcome.ofReadings(gains.stream().map(gain -> at.above(gain, rule.factor()))),
                String.join(" ", evidence));
    }

    /** Of one replica's average over a run that is one unit long. That average is close to Gaussian, since the run is long enough for its τ_int. */
    private static Estimate varianceOfAnAverage(Case at, String method, String observable) {
        int replicas = at.method(method).replicas();
        double error = at.measured().average(method, observable).standardError();
        double duration = requireNonNull(at.method(method).equilibrium()).duration();
        return at.inTheUnit(
                method,
                Case.times(error * error * replicas * duration, new Estimate(1, Math.sqrt(2.0 / (replicas - 1)))));
    }

    private static String taus(Case at, List<String> methods) {
        return "τ_int: " + Case.list(methods, method -> show(at, method, 1));
    }

    private static String show(Case at, String method, double factor) {
        return isHiddenByTheSpacing(at, method, at.claim().observable())
                ? "hidden by its sample-every"
                : Case.show(Case.times(factor, tau(at, method)));
    }

    private static Estimate tau(Case at, String method) {
        return isHiddenByTheSpacing(at, method, at.claim().observable())
                ? Estimate.UNKNOWN
                : at.inTheUnit(method, at.measured().tau(method, at.claim().observable()));
    }

    static boolean isHiddenByTheSpacing(Case at, String method, String observable) {
        return at.guard()
                .hiddenTauInt(new Guard.Witness(at.method(method), Phase.EQUILIBRIUM, observable))
                .isPresent();
    }

    private static Judgement judgement(Case at, Outcome outcome, String evidence) {
        Optional<String> hidden = at.witnesses().stream()
                .filter(witness -> outcome == Outcome.CANNOT_BE_TOLD)
                .flatMap(witness -> at
                        .guard()
                        .hiddenTauInt(witness)
                        .map(reason -> "Under " + witness.method().name() + ", " + reason + ".")
                        .stream())
                .findFirst();
        return new Judgement(outcome, evidence, Optional.empty(), hidden);
    }
}
