package ergobench.core.model;

import ergobench.core.api.Potential;
import ergobench.core.potential.Harmonic;

/** U = x²/2. */
public record HarmonicModel() implements Model {
    @Override
    public Potential potential() {
        return new Harmonic(1, 1);
    }

    @Override
    public Potential asAuxiliary(int dimension) {
        return new Harmonic(dimension, 1);
    }
}
