package ergobench.core.model;

import ergobench.core.api.Parameter;
import ergobench.core.api.Potential;
import ergobench.core.potential.XyLattice;

/** The XY model on a periodic square lattice. */
public record XyModel(
        @Parameter(value = "The number of spins along an edge.", least = 2, most = 1024)
        int side) implements Model {
    @Override
    public Potential potential() {
        return new XyLattice(side);
    }

    @Override
    public double gradientNanos() {
        return (double) side * side;
    }
}
