package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A check and its outcome. For a curve, the numbers are those of the point that comes nearest to failing.
 *
 * @param curve the reference, where it is a curve
 */
public record JudgedCheck(
        Check check, Estimate measured, Estimate reference, Verdict verdict, String note, List<Reference.Point> curve) {
    static JudgedCheck without(Check check, Verdict verdict, String reason) {
        Estimate reference = check.reference() instanceof Reference.Value value ? value.estimate() : Estimate.UNKNOWN;
        return new JudgedCheck(check, Estimate.UNKNOWN, reference, verdict, reason, List.of());
    }

    /** Judges by the check's expectation, unless {@code error} is too large for any verdict. */
    static JudgedCheck judge(
            Check check,
            Estimate measured,
            Estimate reference,
            double error,
            boolean agrees,
            String note,
            List<Reference.Point> curve) {
        if (!(error <= check.tolerance().maxError() && Double.isFinite(error))) {
            String reason = Double.isFinite(error)
                    ? "the standard error " + Numbers.brief(error, 2) + " exceeds max-error "
                            + Numbers.brief(check.tolerance().maxError(), 6)
                    : "the measurement has no finite error";
            return new JudgedCheck(
                    check,
                    measured,
                    reference,
                    Verdict.INCONCLUSIVE,
                    reason + ". Use more replicas or a longer run",
                    curve);
        }
        return byExpectation(check, measured, reference, agrees, note, curve);
    }

    /** For a gap or an agreement that needs no error bar. */
    static JudgedCheck byExpectation(
            Check check,
            Estimate measured,
            Estimate reference,
            boolean agrees,
            String note,
            List<Reference.Point> curve) {
        if (check.differs()) {
            return new JudgedCheck(
                    check,
                    measured,
                    reference,
                    agrees ? Verdict.FAIL : Verdict.DIFFERS,
                    agrees ? "expected to differ, but " + note : note,
                    curve);
        }
        return new JudgedCheck(check, measured, reference, agrees ? Verdict.PASS : Verdict.FAIL, note, curve);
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
