package ergobench.core.potential;

import ergobench.core.api.Potential;
import ergobench.core.kernel.Kernels;
import java.util.Arrays;

/** Takes any number of points, and repeats the last to fill the lanes that the kernels ask for. */
public record PaddedPotential(Potential potential) implements Potential {
    @Override
    public int dimension() {
        return potential.dimension();
    }

    @Override
    public void energy(double[] x, double[] energy) {
        double[] ofAllLanes = new double[Kernels.lanesFor(points(x))];
        potential.energy(padded(x), ofAllLanes);
        System.arraycopy(ofAllLanes, 0, energy, 0, points(x));
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        int lanes = Kernels.lanesFor(points(x));
        double[] ofAllLanes = new double[lanes * dimension()];
        potential.gradient(padded(x), ofAllLanes);
        for (int row = 0; row < dimension(); row++) {
            System.arraycopy(ofAllLanes, row * lanes, gradient, row * points(x), points(x));
        }
    }

    private int points(double[] x) {
        return x.length / dimension();
    }

    private double[] padded(double[] x) {
        int points = points(x);
        int lanes = Kernels.lanesFor(points);
        if (lanes == points) {
            return x;
        }
        double[] padded = new double[lanes * dimension()];
        Arrays.setAll(padded, i -> x[i / lanes * points + Math.min(i % lanes, points - 1)]);
        return padded;
    }
}
