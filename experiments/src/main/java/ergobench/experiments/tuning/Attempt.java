package ergobench.experiments.tuning;

import ergobench.core.api.Estimate;
import ergobench.experiments.standings.Trial;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One trial at one step. It has {@code scores} if its outcome is {@code MEASURED}. */
public record Attempt(
        double step, Trial.Outcome outcome, @Nullable Scoresheet scores) implements Serializable {
    public Optional<Scoresheet> measured() {
        return Optional.ofNullable(scores);
    }

    boolean isUnstable() {
        return Trial.without(step, outcome).isUnstable();
    }

    boolean wasThrownFar() {
        return scores != null && scores.thrownFar();
    }

    /** As it is stored. */
    public Trial asATrial(double allowedBias) {
        if (scores == null) {
            return Trial.without(step, outcome);
        }
        double efficiency = 1 / scores.callsOfTheSlowest();
        return new Trial(
                step,
                outcome,
                scores.worstBias(allowedBias).bias(),
                scores.longEnough() ? new Estimate(efficiency, efficiency * scores.roughError()) : Estimate.UNKNOWN);
    }
}
