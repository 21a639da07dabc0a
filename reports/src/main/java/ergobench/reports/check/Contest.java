package ergobench.reports.check;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Optimum;

/**
 * The one rule for who wins, in comparisons and in claims.
 *
 * @param margin the ratio from which a difference counts
 * @param sigmas the standard errors from which it is sure
 */
public record Contest(double margin, double sigmas) {
    /** That of a comparison. */
    public static final Contest USUAL = new Contest(1, 4);

    /** From the side of the first method. */
    public enum Result {
        WINS,
        LOSES,
        TIES,
        /** One needs fewer gradient calls, but not fewer calls in all. */
        TURNS_ON_ENERGY_CALLS,
        /** The loser's best value ends its range, so a wider range might save it. */
        LOSER_AT_AN_EDGE
    }

    public Result between(Optimum own, Optimum other) {
        boolean wins = isSurelyLess(own.calls(), other.calls());
        if (!wins && !isSurelyLess(other.calls(), own.calls())) {
            return Result.TIES;
        }
        Optimum winner = wins ? own : other;
        Optimum loser = wins ? other : own;
        if (!isSurelyLessInAll(winner, loser)) {
            return Result.TURNS_ON_ENERGY_CALLS;
        }
        if (!loser.setting().atTheEdge().isEmpty()) {
            return Result.LOSER_AT_AN_EDGE;
        }
        return wins ? Result.WINS : Result.LOSES;
    }

    /** With energy calls charged, where those were stored. */
    public boolean isSurelyLessInAll(Optimum a, Optimum b) {
        return isSurelyLess(
                a.callsWithEnergies().orElse(a.calls()), b.callsWithEnergies().orElse(b.calls()));
    }

    /** Whether b is surely more than the margin times a. The logarithm of the ratio is judged, so that both ways are treated alike. */
    public boolean isSurelyLess(Estimate a, Estimate b) {
        double error = StrictMath.hypot(a.standardError() / a.value(), b.standardError() / b.value());
        return StrictMath.log(b.value() / a.value()) > StrictMath.log(margin) + sigmas * error;
    }

    /** For independent estimates. */
    public static Estimate ratio(Estimate a, Estimate b) {
        double ratio = a.value() / b.value();
        return new Estimate(
                ratio,
                Math.abs(ratio) * StrictMath.hypot(a.standardError() / a.value(), b.standardError() / b.value()));
    }
}
