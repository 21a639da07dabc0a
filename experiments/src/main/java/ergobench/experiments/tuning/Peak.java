package ergobench.experiments.tuning;

import ergobench.experiments.part.Value;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The best step at one setting.
 *
 * @param gain what one call yields there
 * @param scores of the trial that came nearest
 * @param limit what keeps a larger step from doing better
 */
record Peak(List<Value> setting, double step, double gain, Scoresheet scores, Limit limit) {
    /** A bias is told by the side on which U is off. */
    enum Limit {
        TOO_HOT,
        TOO_COLD,
        NOT_A_BIAS
    }

    static final Comparator<Peak> BY_GAIN = Comparator.comparingDouble(Peak::gain);

    /** A step is kept this far below one that diverged in a long run. Divergences then become several times rarer still. */
    private static final double MARGIN = 1.05;

    private static final int MOST_RETREATS = 8;

    /** What it has even if it was lucky. */
    double sureGain() {
        return gain / (1 + 2 * scores.roughError());
    }

    /** The largest step, up to the peak's, that has a margin in runs of this length. Each retreat goes further than the last. An exact sampler rejects what would diverge. */
    OptionalDouble stableStep(Landscape landscape, double length, String noise) {
        if (landscape.adaptsItsStep(setting) || landscape.isExact(setting)) {
            return OptionalDouble.of(step);
        }
        double candidate = step;
        for (int retreat = 1; retreat <= MOST_RETREATS; retreat++) {
            if (!landscape
                    .run(Landscape.Probe.of(setting, MARGIN * candidate, length, noise + " margin")
                            .like(scores)
                            .toTheEnd(List.of()))
                    .isUnstable()) {
                return OptionalDouble.of(candidate);
            }
            candidate = StepSearch.rounded(candidate / StrictMath.pow(MARGIN, (retreat + 1) / 2.0));
        }
        return OptionalDouble.empty();
    }
}
