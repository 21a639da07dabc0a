package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.core.api.TauInt;
import ergobench.core.formula.Formula;
import ergobench.experiments.results.Notes;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Two methods that sample one target, and whose averages lie too far apart for their errors and for the bias of a step. One of
 * them has probably missed a part of the target, and its τ_int is then that of the part which it saw.
 */
public record Disagreement(ObservableSpec observable, Side one, Side other) {
    /** Every pair of a study is tested, so a gap counts only from more standard errors than usual. */
    private static final double SIGMAS = 5;

    // The gap that is allowed beyond the errors, in widths of the observable.

    /** Between exact samplers. It keeps an error bar that is a little too small from raising the alarm. */
    private static final double SLIGHT = 0.1;

    /** Of the narrower run. Two wells that a chain never moves between lie some nine widths apart. */
    private static final double OF_THE_NARROWER = 2;

    /** Of the wider run. A step that changes the width of a Gaussian by any factor moves ⟨|x|⟩ by less than 1.33 of the larger width, and ⟨x²⟩ by less. */
    private static final double OF_THE_WIDER = 1.35;

    /** The same for a coordinate, whose mean moves with the width only through a skew, and only if a step has widened the run. */
    private static final double OF_A_WIDENED_COORDINATE = 0.75;

    /**
     * One method's average.
     *
     * @param noise how far chance may have moved it
     * @param exact whether its sampler has no bias
     * @param settled false if its run or its burn-in is too short, so that it still remembers its start
     * @param tempered whether it has replica exchange, which explains why it is the wider run
     * @param earlyShift how far the first samples move the average, where they surely do
     * @param width empty in the results of versions that did not store it
     */
    public record Side(
            String method,
            Estimate average,
            double noise,
            boolean exact,
            boolean settled,
            boolean tempered,
            Optional<Double> earlyShift,
            Optional<Double> width) {}

    private record SharedAverage(Target target, ObservableSpec observable) {}

    /** Enough of them to name every method that disagrees with another. */
    static List<Disagreement> in(Results results) {
        Map<String, Disagreement> byMethod = new LinkedHashMap<>();
        sides(results).forEach((question, sides) -> {
            for (int i = 0; i < sides.size(); i++) {
                for (Side other : sides.subList(i + 1, sides.size())) {
                    Disagreement pair = new Disagreement(question.observable, sides.get(i), other);
                    if (pair.isPlain()) {
                        byMethod.putIfAbsent(pair.one.method, pair);
                        byMethod.putIfAbsent(other.method, pair);
                    }
                }
            }
        });
        return byMethod.values().stream().distinct().toList();
    }

    public boolean involves(String method) {
        return one.method.equals(method) || other.method.equals(method);
    }

    public String describe() {
        return Prose.of(
                "check.disagreement",
                one.method,
                other.method,
                observable.name(),
                Numbers.withError(one.average),
                Numbers.withError(other.average));
    }

    private boolean isPlain() {
        double gap = Math.abs(one.average.value() - other.average.value()) - StrictMath.hypot(one.noise, other.noise);
        boolean unbiased = one.exact && one.settled && other.exact && other.settled;
        if (one.width.isEmpty() || other.width.isEmpty()) {
            return unbiased && gap > 0;
        }
        Side narrower = one.width.get() <= other.width.get() ? one : other;
        Side wider = narrower.equals(one) ? other : one;
        // A run that has not settled speaks against another only by having seen more of the target, and not by coming
        // down from a far start.
        double away = wider.average.value() - narrower.average.value();
        if (!narrower.settled
                || wider.earlyShift
                        .filter(shift -> !wider.settled && shift * away > 0)
                        .isPresent()) {
            return false;
        }
        double ofTheWider =
                !isACoordinate() ? OF_THE_WIDER : wider.exact || wider.tempered ? 0 : OF_A_WIDENED_COORDINATE;
        return gap
                > (unbiased
                        ? SLIGHT * narrower.width.orElseThrow()
                        : Math.max(
                                OF_THE_NARROWER * narrower.width.orElseThrow(),
                                ofTheWider * wider.width.orElseThrow()));
    }

    private boolean isACoordinate() {
        return observable instanceof ObservableSpec.OfFormula written
                ? Formula.isName(written.formula())
                : observable.equals(new ObservableSpec.BuiltIn("x"));
    }

    private static Map<SharedAverage, List<Side>> sides(Results results) {
        Guard guard = new Guard(results);
        Map<SharedAverage, List<Side>> sides = new LinkedHashMap<>();
        for (Method method : results.study().methods()) {
            if (method.equilibrium() != null
                    && guard.failure(method, Phase.EQUILIBRIUM).isEmpty()) {
                for (ObservableSpec observable : method.observables(Phase.EQUILIBRIUM)) {
                    side(results, new Guard.Witness(method, Phase.EQUILIBRIUM, observable.name()))
                            .ifPresent(side -> sides.computeIfAbsent(
                                            new SharedAverage(method.target(), observable), any -> new ArrayList<>())
                                    .add(side));
                }
            }
        }
        return sides;
    }

    /** Empty for an observable that never changes, and so has no error, or that may be the sampler's own affair. */
    private static Optional<Side> side(Results results, Guard.Witness witness) {
        String method = witness.method().name();
        Optional<Notes.OnObservable> notes = results.manifest()
                .notes()
                .onRun(method, witness.phase())
                .map(run -> run.observables().get(witness.observable()));
        if (notes.map(Notes.OnObservable::mayReadY).orElse(false)
                || results.measurements().tauInt(method, witness.observable()).status() == TauInt.Status.CONSTANT) {
            return Optional.empty();
        }
        Guard guard = new Guard(results);
        Check.Tolerance tolerance = Check.Tolerance.of(SIGMAS);
        boolean settled = guard.obstacle(witness, tolerance).isEmpty();
        // Without a τ_int, the error is the scatter between the replicas, however few they are.
        double errors = settled
                ? guard.standardErrors(witness, SIGMAS)
                : AllowedGap.of(tolerance, witness.method().replicas(), 1).standardErrors();
        Estimate average = results.measurements().average(method, witness.observable());
        return Optional.of(new Side(
                method,
                average,
                errors * average.standardError(),
                results.manifest().samplerOf(witness.method(), witness.phase()).exact(),
                settled,
                witness.method().exchange() != null,
                notes.map(Notes.OnObservable::earlyShift)
                        .filter(shift -> Math.abs(shift.value()) > SIGMAS * shift.standardError())
                        .map(Estimate::value),
                notes.map(Notes.OnObservable::width)));
    }
}
