package ergobench.reports.rule;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Notes;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Reference;
import java.util.Comparator;
import java.util.Optional;

/** A rule on the error of an equilibrium average, whose true value the claim gives under {@code reference}. */
interface RuleOnBias extends ClaimRule {
    /** In widths of the observable, in the widest of the claim's runs on that target. */
    double LARGEST_BIAS = 2;

    /**
     * How far an average lies above its true value.
     *
     * @param measured with the error of the run alone
     * @param errorOfTheReference it is the same for all the methods on a target, and so does not average out
     */
    record Deviation(Estimate measured, double errorOfTheReference) {
        Estimate withBothErrors() {
            return new Estimate(measured.value(), StrictMath.hypot(measured.standardError(), errorOfTheReference));
        }
    }

    @Override
    default boolean takesAReference() {
        return true;
    }

    @Override
    default Optional<String> obstacle(Hearing at) {
        return ClaimRule.super
                .obstacle(at)
                .or(() -> Hearing.firstOf(at.claim().everyMethod(), method -> whyThereIsNoBias(at, method)));
    }

    /** A run that has missed a well, or has a wrong reference, is off by something that is not the bias of its step. */
    private static Optional<String> whyThereIsNoBias(Hearing at, String method) {
        if (reference(at, method) instanceof Reference.Unsolved unsolved) {
            return Optional.of("There is no exact average for " + method + ": " + unsolved.reason() + ".");
        }
        Estimate bias = biasOf(at, method).withBothErrors();
        double size = Math.abs(bias.value());
        boolean isExactAndOff =
                at.samplerOf(method, Phase.EQUILIBRIUM).exact() && size > at.standardErrors() * bias.standardError();
        Notes notes = at.assessment().results().manifest().notes();
        boolean isFarOff = at.claim().everyMethod().stream()
                .filter(each ->
                        at.method(each).target().equals(at.method(method).target()))
                .flatMap(each -> notes
                        .onRun(each, Phase.EQUILIBRIUM)
                        .map(run -> run.observables().get(at.claim().observable()))
                        .map(Notes.OnObservable::width)
                        .stream())
                .max(Comparator.naturalOrder())
                .filter(width -> size > LARGEST_BIAS * width)
                .isPresent();
        return ClaimRule.unless(
                !isExactAndOff && !isFarOff,
                "The average of " + method + " is off by " + Hearing.show(bias)
                        + ", which its step cannot explain. It may have missed a part of the target, or the reference may be wrong.");
    }

    static Deviation biasOf(Hearing at, String method) {
        Reference.Value truth = (Reference.Value) reference(at, method);
        Estimate average = at.measured().average(method, at.claim().observable());
        return new Deviation(
                new Estimate(average.value() - truth.value(), average.standardError()), truth.standardError());
    }

    private static Reference.Known reference(Hearing at, String method) {
        return at.claim().references().stream()
                .filter(check -> check.method().equals(method))
                .findFirst()
                .flatMap(at.assessment().results().manifest()::referenceOf)
                .orElseThrow();
    }
}
