package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Notes;
import ergobench.experiments.results.Results;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.ObservableSpec;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Target;
import ergobench.experiments.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Two methods that sample one target, and whose averages lie too far apart for their errors and for the bias of a step. At least one of
 * them has missed a part of the target, and its τ_int is then that of the part which it saw.
 */
public record Disagreement(String observable, Side one, Side other) {
    /** Every pair of a study is tested, so a gap counts only from more standard errors than usual. */
    private static final double SIGMAS = 5;

    // The gap that is allowed beyond the errors, in widths of the observable.

    /** Between exact samplers. It keeps an error bar that is a little too small from raising the alarm. */
    private static final double SLIGHT = 0.1;

    /** Of the narrower run. Two wells that a chain never moves between lie some nine widths apart. */
    private static final double OF_THE_NARROWER = 2;

    /** Of the wider run, if that one has a bias. A step that widens a Gaussian by any factor moves ⟨x²⟩ by less than 1/√2 of the new width. */
    private static final double OF_THE_WIDER = 0.75;

    /**
     * One method's average.
     *
     * @param noise how far chance may have moved it
     * @param width empty in the results of versions that did not store it
     */
    public record Side(String method, Estimate average, double noise, boolean exact, Optional<Double> width) {}

    private record Question(Target target, ObservableSpec observable) {}

    /** For each method that has any, the first. A disagreement stands once, though it involves two. */
    static List<Disagreement> in(Results results) {
        Map<String, Disagreement> byMethod = new LinkedHashMap<>();
        sides(results).forEach((question, sides) -> {
            for (int i = 0; i < sides.size(); i++) {
                for (Side other : sides.subList(i + 1, sides.size())) {
                    Disagreement pair = new Disagreement(question.observable.name(), sides.get(i), other);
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
        return one.method + " and " + other.method + " sample the same target, but disagree: their averages of "
                + observable + " are "
                + Numbers.withError(one.average) + " and " + Numbers.withError(other.average)
                + ". One of them may have missed a well, so neither supports a claim on τ_int.";
    }

    private boolean isPlain() {
        double gap = Math.abs(one.average.value() - other.average.value()) - StrictMath.hypot(one.noise, other.noise);
        boolean exact = one.exact && other.exact;
        if (one.width.isEmpty() || other.width.isEmpty()) {
            return exact && gap > 0;
        }
        double narrower = Math.min(one.width.get(), other.width.get());
        double wider = Math.max(one.width.get(), other.width.get());
        boolean widerIsExact = one.width.get() == wider ? one.exact : other.exact;
        return gap
                > (exact
                        ? SLIGHT * narrower
                        : Math.max(OF_THE_NARROWER * narrower, widerIsExact ? 0 : OF_THE_WIDER * wider));
    }

    /** A run that the guard stops has its own reason to be off, and so has one in a search for the largest step. */
    private static Map<Question, List<Side>> sides(Results results) {
        Guard guard = new Guard(results);
        Map<Question, List<Side>> sides = new LinkedHashMap<>();
        for (Method method : results.study().methods()) {
            for (ObservableSpec observable : method.observables(Phase.EQUILIBRIUM)) {
                Guard.Witness witness = new Guard.Witness(method, Phase.EQUILIBRIUM, observable.name());
                Optional<Notes.OnObservable> notes = results.manifest()
                        .notes()
                        .onRun(method.name(), Phase.EQUILIBRIUM)
                        .map(run -> run.observables().get(observable.name()));
                if (!method.mayDiverge()
                        && !notes.map(Notes.OnObservable::mayReadY).orElse(false)
                        && guard.obstacle(witness, Check.Tolerance.of(SIGMAS)).isEmpty()) {
                    Estimate average = results.measurements().average(method.name(), observable.name());
                    sides.computeIfAbsent(new Question(method.target(), observable), any -> new ArrayList<>())
                            .add(new Side(
                                    method.name(),
                                    average,
                                    guard.standardErrors(witness, SIGMAS) * average.standardError(),
                                    results.manifest()
                                            .samplerOf(method, Phase.EQUILIBRIUM)
                                            .exact(),
                                    notes.map(Notes.OnObservable::width)));
                }
            }
        }
        return sides;
    }
}
