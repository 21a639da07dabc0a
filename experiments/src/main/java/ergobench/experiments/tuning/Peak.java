package ergobench.experiments.tuning;

import ergobench.experiments.part.Value;
import java.util.Comparator;
import java.util.List;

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
        NOT_A_BIAS;

        /** A bias limits the step from this share of what is allowed. */
        static final double SHOWN_FROM = 0.6;

        static Limit shownBy(Scoresheet biased) {
            return biased.biasOfTheEnergy().value() > 0 ? TOO_HOT : TOO_COLD;
        }
    }

    static final Comparator<Peak> BY_GAIN = Comparator.comparingDouble(Peak::gain);

    /** What it has even if it was lucky. */
    double sureGain() {
        return gain / (1 + 2 * scores.roughError());
    }

    /** The gain is about proportional to the step. */
    Peak atASmallerStep(double smaller) {
        return smaller == step ? this : new Peak(setting, smaller, gain * smaller / step, scores, limit);
    }
}
