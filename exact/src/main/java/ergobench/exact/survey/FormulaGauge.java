package ergobench.exact.survey;

import ergobench.core.formula.bounds.Enclosure;
import ergobench.core.formula.bounds.EnergyBounds;
import ergobench.core.formula.bounds.Interval;
import java.util.Optional;

/** Reads a box by interval arithmetic, which misses nothing. It throws if the bounds contradict what is known. */
record FormulaGauge(EnergyBounds bounds, KnownWeight known) implements Gauge {
    private static final long MOST_OPERATIONS = 6_000_000;
    private static final int MOST_READINGS = 200_000;

    @Override
    public int mostReadings() {
        return (int) Math.min(MOST_READINGS, MOST_OPERATIONS / bounds.cost());
    }

    @Override
    public Optional<Relief> read(Box box) {
        Optional<Relief> reading = over(box).map(energy -> {
            double bend = 0;
            for (int axis = 0; axis < box.dimension(); axis++) {
                bend += energy.slope(axis).width() * box.side(axis).width();
            }
            // At a cusp, as in √|x|, the slope has no bound, and only the range shows that a box is small enough.
            return new Relief(
                    energy.value(), Math.min(bend, 1e4 * energy.value().width()), axisToCut(box, energy));
        });
        known.requireWithin(box, reading);
        return reading;
    }

    private int axisToCut(Box box, Enclosure energy) {
        if (box.dimension() == 1) {
            return 0;
        }
        double first = energy.slope(0).magnitude() * box.side(0).width();
        double second = energy.slope(1).magnitude() * box.side(1).width();
        // They are equal mostly where neither slope has a bound.
        return first == second
                ? box.axisWithMore(rangeThroughCentre(box, 0), rangeThroughCentre(box, 1))
                : box.axisWithMore(first, second);
    }

    private double rangeThroughCentre(Box box, int axis) {
        Box line = box.with(1 - axis, Interval.of(box.side(1 - axis).middle()));
        return over(line).map(energy -> energy.value().width()).orElse(0.0);
    }

    private Optional<Enclosure> over(Box box) {
        return bounds.over(box.sides()).map(EnergyBounds.OverBox::everywhere);
    }
}
