package ergobench.experiments.tuning;

import ergobench.core.api.Estimate;
import ergobench.experiments.part.Value;
import ergobench.experiments.standings.Standing;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One of the two measures: how a search rates a trial by it, and how a winner's figure is measured. */
interface Aim {
    /** {@code gain} is what one call yields, so more is better. {@code excess} is the bias over what is allowed. */
    record Rating(double gain, double excess) {}

    /**
     * A winner, measured on fresh noise. Its step may be smaller than the search had it.
     *
     * @param gain what one call yields. With a {@code doubt} it is no figure, but bounds one from above
     * @param erratic whether its error came from rare events, as when chains stick now and then
     * @param scores of a run at this very setting
     */
    record Confirmed(
            List<Value> setting,
            double step,
            Estimate gain,
            Optional<Standing.Doubt> doubt,
            boolean erratic,
            Scoresheet scores) {
        /** A run that has met a few rare events has missed the rarer and worse ones. In the double well, that flatters MALA by about this factor. */
        private static final double FLATTERY = 1.3;

        static final Comparator<Confirmed> BY_WHAT_IS_SURE = Comparator.<Confirmed, Boolean>comparing(
                        each -> each.doubt.isEmpty())
                .thenComparingDouble(Confirmed::sureGain);

        private double sureGain() {
            return gain.value() / (erratic ? FLATTERY * (1 + 3 * relativeError()) : 1 + relativeError());
        }

        /** The short trials are all that is known, and long runs have shown them to be too good. */
        static Confirmed overruled(Peak peak) {
            Estimate gain =
                    new Estimate(peak.gain(), peak.gain() * peak.scores().roughError());
            return new Confirmed(
                    peak.setting(), peak.step(), gain, Optional.of(Standing.Doubt.OVERRULED), false, peak.scores());
        }

        double relativeError() {
            return gain.standardError() / gain.value();
        }

        Confirmed withAFurtherError(double relative) {
            return new Confirmed(
                    setting,
                    step,
                    new Estimate(gain.value(), gain.value() * StrictMath.hypot(relativeError(), relative)),
                    doubt,
                    erratic,
                    scores);
        }
    }

    Rating rate(Scoresheet scores);

    /** Whether a bias can forbid a step at this setting, there or at a smaller step. */
    boolean limitsTheBiasOf(List<Value> setting);

    /** Empty if no step near the peak's is both stable and accurate. */
    Optional<Confirmed> confirm(Peak peak, String noise);
}
