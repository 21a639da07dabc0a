package ergobench.core.model;

import ergobench.core.api.Potential;
import ergobench.core.potential.DoubleWell;

/** U = x⁴/4 − x²/2. */
public record DoubleWellModel() implements Model {
    @Override
    public Potential potential() {
        return new DoubleWell(1);
    }

    @Override
    public Potential asAuxiliary(int dimension) {
        return new DoubleWell(dimension);
    }
}
