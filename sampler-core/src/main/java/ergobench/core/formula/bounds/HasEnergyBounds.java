package ergobench.core.formula.bounds;

import java.util.Optional;

/** A potential whose energy can be bounded over a whole box, because its formula is known. */
public interface HasEnergyBounds {
    /** Empty if bounds would take too long, as for a large table. */
    Optional<EnergyBounds> bounds();
}
