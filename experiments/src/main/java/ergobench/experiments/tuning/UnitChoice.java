package ergobench.experiments.tuning;

import ergobench.core.simulation.Scales;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.truth.Truth;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The units in which every method meets a target. */
public enum UnitChoice {
    /** Each coordinate in units of its own standard deviation, and the energy in units of T. */
    EACH,
    /** The same, with one unit for all the coordinates: the root of their mean variance. */
    COMMON,
    /** The target's own, in which a method is tested for whether it heeds the temperature. */
    AS_WRITTEN;

    /** A scale is kept to this many digits, so that a study can print it. */
    private static final int DIGITS = 6;

    /** Empty if nothing is to be rescaled. */
    public Optional<Scales> of(NamedTarget target, Truth truth) {
        List<Double> deviations = truth.deviations();
        if (this == COMMON) {
            deviations = List.of(Math.sqrt(
                    deviations.stream().mapToDouble(each -> each * each).reduce(0, Double::sum) / deviations.size()));
        }
        List<Double> rounded =
                deviations.stream().map(each -> Numbers.round(each, DIGITS)).toList();
        Scales scales = new Scales(
                Set.copyOf(rounded).size() == 1 ? List.of(rounded.get(0)) : rounded,
                target.target().temperature());
        return this == AS_WRITTEN || scales.equals(Scales.NONE) ? Optional.empty() : Optional.of(scales);
    }
}
