package ergobench.reports.rule;

import ergobench.experiments.load.Prerequisites;
import ergobench.experiments.study.Claim;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Study;
import ergobench.reports.figure.Figure;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A way to judge a claim: a record whose components are its thresholds, with a line in {@link RuleBook}. */
interface ClaimRule extends Prerequisites {
    /** When the claim holds and when it does not, with every threshold. "Surely" means by the claim's sigmas. */
    String describe(Claim claim);

    /** Called only where there is no {@link #obstacle}. */
    Judgement judge(Hearing at);

    /** Those under {@code against} on which the verdict rests. */
    default List<String> rivals(Claim claim) {
        return claim.against();
    }

    /** Why the claim's runs can support no verdict. */
    default Optional<String> obstacle(Hearing at) {
        return at.failedRun(method -> true)
                .or(at::failedCheck)
                .or(() -> at.flawAmong(at.witnesses()))
                .or(() -> needs().source() == Source.RELAXATION ? at.mismatchOfClocks() : Optional.empty());
    }

    /** Shows the evidence, where a study's usual figures do not. A rule that has one names it in {@link FigureName}. */
    default Optional<Figure> figure(Hearing at) {
        return Optional.empty();
    }

    /** The name of a rule's figure, by which a report removes it once it is outdated. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface FigureName {
        String value();
    }

    static Optional<String> unless(boolean isMet, String objection) {
        return isMet ? Optional.empty() : Optional.of(objection);
    }

    /** How many different values the methods have. */
    static long kinds(List<String> methods, Study study, Function<Method, ?> value) {
        return methods.stream().map(study::method).map(value).distinct().count();
    }
}
