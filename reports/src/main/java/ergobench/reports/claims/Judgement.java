package ergobench.reports.claims;

import ergobench.core.api.Estimate;
import ergobench.reports.check.Checked;
import ergobench.reports.check.Verdict;
import java.util.List;

/** What the results say about a claim. */
record Judgement(Outcome outcome, String evidence) {
    /** A difference counts from this many standard errors. */
    static final double SIGMAS = 4;

    enum Outcome {
        REPRODUCED,
        CANNOT_BE_TOLD,
        DIFFERS;

        /** For a claim that needs both. */
        Outcome and(Outcome other) {
            return compareTo(other) > 0 ? this : other;
        }
    }

    static Outcome decide(boolean surelyHolds, boolean surelyFails) {
        return surelyHolds ? Outcome.REPRODUCED : surelyFails ? Outcome.DIFFERS : Outcome.CANNOT_BE_TOLD;
    }

    /** For the claim that a is below b. */
    static Outcome below(Estimate a, Estimate b) {
        double margin = SIGMAS * Math.hypot(a.standardError(), b.standardError());
        return decide(a.value() < b.value() - margin, a.value() > b.value() + margin);
    }

    /** For the claim that a ratio is above 1. It differs if it is surely below {@code worthwhile}. */
    static Outcome gain(Estimate ratio, double worthwhile) {
        return decide(
                ratio.value() - SIGMAS * ratio.standardError() > 1,
                ratio.value() + SIGMAS * ratio.standardError() < worthwhile);
    }

    static Outcome ofChecks(List<Checked> checks) {
        return decide(
                !checks.isEmpty() && checks.stream().allMatch(each -> each.verdict() == Verdict.PASS),
                checks.stream().anyMatch(each -> each.verdict() == Verdict.FAIL));
    }

    /** Of independent estimates. */
    static Estimate ratio(Estimate a, Estimate b) {
        double ratio = a.value() / b.value();
        return new Estimate(
                ratio, Math.abs(ratio) * Math.hypot(a.standardError() / a.value(), b.standardError() / b.value()));
    }

    static Estimate times(double factor, Estimate estimate) {
        return new Estimate(factor * estimate.value(), factor * estimate.standardError());
    }
}
