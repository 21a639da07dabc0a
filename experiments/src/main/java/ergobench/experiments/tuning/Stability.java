package ergobench.experiments.tuning;

import java.util.List;
import java.util.Optional;

/** Long runs that look for the rare divergence, which a search's short trials miss. */
record Stability(Landscape landscape, String noise) {
    /** A step is kept this far below one that diverged. Divergences then become several times rarer still. */
    private static final double MARGIN = 1.05;

    private static final int MOST_RETREATS = 10;

    /** A run has at least so many effective samples, if the budget allows. In many variables, that is what the study of the winners has. */
    private static final double SAMPLES = 1e4;

    /** At the largest step, up to its own, that has the margin. Each retreat goes further than the last. An exact sampler rejects what would diverge. */
    Optional<Peak> secure(Peak peak) {
        if (landscape.adaptsItsStep(peak.setting()) || landscape.isExact(peak.setting())) {
            return Optional.of(peak);
        }
        Landscape.Allowance allowance = landscape.allowance();
        double wanted = Math.ceil(SAMPLES * peak.scores().callsOfTheSlowest() / allowance.callsPerTrial());
        double length = Math.max(allowance.longRun(), Math.min(Terms.LONGEST_RUN / 2.0, wanted));
        double step = peak.step();
        for (int retreat = 1; retreat <= MOST_RETREATS; retreat++) {
            Attempt attempt = landscape.run(
                    Landscape.Probe.of(peak.setting(), StepSearch.rounded(MARGIN * step), length, noise + " margin")
                            .like(peak.scores())
                            .toTheEnd(List.of()));
            if (!attempt.isUnstable() && !attempt.wasThrownFar()) {
                return Optional.of(peak.atASmallerStep(step));
            }
            step = StepSearch.rounded(step / StrictMath.pow(MARGIN, (retreat + 1) / 2.0));
        }
        return Optional.empty();
    }
}
