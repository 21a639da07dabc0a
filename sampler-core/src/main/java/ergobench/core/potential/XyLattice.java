package ergobench.core.potential;

import static ergobench.core.kernel.Kernels.FUNCTIONS;
import static ergobench.core.kernel.Kernels.STENCILS;

import ergobench.core.api.Potential;
import java.util.Arrays;

/**
 * U = −Σ cos(x_i − x_j) over the bonds of a periodic square lattice, each bond once. Both U and its gradient need only
 * one sine and one cosine a site.
 */
public final class XyLattice implements Potential {
    private final int side;
    private double[] sin = new double[0];
    private double[] cos = new double[0];

    public XyLattice(int side) {
        this.side = side;
    }

    @Override
    public int dimension() {
        return side * side;
    }

    @Override
    public void energy(double[] x, double[] energy) {
        takeSinesAndCosines(x);
        Arrays.fill(energy, 0);
        int lanes = energy.length;
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                int here = (row * side + column) * lanes;
                int east = (row * side + (column + 1) % side) * lanes;
                int south = ((row + 1) % side * side + column) * lanes;
                for (int lane = 0; lane < lanes; lane++) {
                    energy[lane] -= cos[here + lane] * (cos[east + lane] + cos[south + lane])
                            + sin[here + lane] * (sin[east + lane] + sin[south + lane]);
                }
            }
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        takeSinesAndCosines(x);
        STENCILS.latticeGradient(side, sin, cos, gradient);
    }

    private void takeSinesAndCosines(double[] x) {
        if (sin.length != x.length) {
            sin = new double[x.length];
            cos = new double[x.length];
        }
        FUNCTIONS.sinCos(x, sin, cos);
    }
}
