package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Numbers;
import ergobench.reports.page.Prose;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A check and its outcome. For a curve, the numbers are those of the point that comes nearest to failing.
 *
 * @param curve the reference, where it is a curve
 */
public record JudgedCheck(
        Check check,
        Estimate measured,
        Estimate reference,
        Verdict verdict,
        String note,
        List<Reference.OnCurve> curve) {
    /** Inconclusive, and with no measurement to show. */
    static JudgedCheck unjudged(Check check, String reason) {
        Estimate reference = check.reference() instanceof Reference.Value value ? value.estimate() : Estimate.UNKNOWN;
        return new JudgedCheck(check, Estimate.UNKNOWN, reference, Verdict.INCONCLUSIVE, reason, List.of());
    }

    /** By the check's expectation. Unless the gap or the agreement needs no error bar, {@link #unlessTooNoisy} follows. */
    static JudgedCheck byExpectation(Check check, Estimate measured, Estimate reference, boolean agrees, String note) {
        Verdict expected = check.differs() ? Verdict.DIFFERS : Verdict.PASS;
        Verdict verdict = agrees == check.differs() ? Verdict.FAIL : expected;
        String said = agrees && check.differs() ? "expected to differ, but " + note : note;
        return new JudgedCheck(check, measured, reference, verdict, said, List.of());
    }

    /** Withdraws the verdict if {@code error} is too large for any. */
    JudgedCheck unlessTooNoisy(double error) {
        double most = check.tolerance().maxError();
        if (error <= most && Double.isFinite(error)) {
            return this;
        }
        String reason = Double.isFinite(error)
                ? Prose.of("check.too-noisy", Numbers.brief(error, 2), Numbers.brief(most, 6))
                : Prose.of("check.no-finite-error");
        return new JudgedCheck(check, measured, reference, Verdict.INCONCLUSIVE, reason, curve);
    }

    JudgedCheck withCurve(List<Reference.OnCurve> points) {
        return new JudgedCheck(check, measured, reference, verdict, note, points);
    }

    /** Whether the verdict rests on the measurement lying apart from the reference. */
    boolean foundAGap() {
        return verdict == (check.differs() ? Verdict.DIFFERS : Verdict.FAIL);
    }

    /** The same numbers, with the verdict withdrawn. */
    JudgedCheck inconclusive(String reason) {
        return new JudgedCheck(check, measured, reference, Verdict.INCONCLUSIVE, note + ", but " + reason, curve);
    }

    /** Such as "tau-int of x". */
    public String subject() {
        String subject = quantity() + " of " + check.observable();
        return threshold().isPresent()
                ? subject + " within " + Numbers.brief(threshold().getAsDouble(), 6)
                : subject;
    }

    /** Its name, with the values of any swept parameter but the threshold: such as "relaxation[from=2]". */
    String quantity() {
        return Method.Swept.name(
                check.quantity().name(),
                check.sweep().stream()
                        .filter(each -> !each.key().equals("threshold"))
                        .toList());
    }

    /** It has a column of its own in checks.csv. */
    OptionalDouble threshold() {
        return check.quantity().findNumber("threshold");
    }
}
