package ergobench.exact.survey;

import ergobench.core.formula.bounds.Interval;
import java.util.Optional;

/** Tells a {@link Survey} what the energy does in a box. */
interface Gauge {
    /**
     * The energy in one box.
     *
     * @param energy the range of U
     * @param bend how far U may depart from a straight line or plane
     * @param axis the coordinate along which a cut would help most
     */
    record Relief(Interval energy, double bend, int axis) {}

    /** Empty if the energy has no value in the box. */
    Optional<Relief> read(Box box);

    /** How many boxes can be read in a few seconds. */
    int mostReadings();
}
