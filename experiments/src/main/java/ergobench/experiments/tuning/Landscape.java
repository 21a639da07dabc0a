package ergobench.experiments.tuning;

import ergobench.experiments.part.Value;
import java.util.List;
import java.util.OptionalDouble;

/** One method on one target, as a search sees it: parameters to choose, and trials to make. A setting has one value for each knob. */
interface Landscape {
    /**
     * A trial to make. Trials with the same {@code noise} share their random numbers.
     *
     * @param length as a multiple of the calls of a full trial
     * @param mayEndEarly whether it ends once it has samples enough for its length. One that looks for rare events does not
     * @param expected the calls that an effective sample is expected to take, if anything is known. The chains are then as many as can be long enough
     * @param watched the quantities whose autocorrelation is measured
     */
    record Probe(
            List<Value> setting,
            double step,
            double length,
            String noise,
            boolean mayEndEarly,
            OptionalDouble expected,
            List<Integer> watched) {
        static Probe of(List<Value> setting, double step, double length, String noise) {
            return new Probe(List.copyOf(setting), step, length, noise, true, OptionalDouble.empty(), List.of());
        }

        /** For a trial near the one that gave these scores. */
        Probe like(Scoresheet scores) {
            return new Probe(
                    setting, step, length, noise, mayEndEarly, OptionalDouble.of(scores.callsOfTheSlowest()), watched);
        }

        Probe toTheEnd(List<Integer> toWatch) {
            return new Probe(setting, step, length, noise, false, expected, toWatch);
        }
    }

    List<Knob> knobs();

    /** A sampler's constructor may refuse a value beyond the end of a range. */
    default boolean accepts(List<Value> setting) {
        return true;
    }

    boolean adaptsItsStep(List<Value> setting);

    boolean isExact(List<Value> setting);

    Allowance allowance();

    Attempt run(Probe probe);

    /**
     * What the budget allows.
     *
     * @param callsPerTrial for a full one
     * @param longRun the length, in full trials, of a run that looks for rare events
     * @param leastGain in effective samples per call. The first trials of a search cannot tell slower settings apart, and it may choose the worst of them. So no
     *     figure is below this
     */
    record Allowance(double callsPerTrial, double longRun, double leastGain) {
        /** A search that ends below the least gain can have missed a peak this many times as high. */
        private static final double MISSED = 3;

        boolean canTellApart(double gain) {
            return gain >= leastGain;
        }

        double leastBound() {
            return MISSED * leastGain;
        }
    }
}
