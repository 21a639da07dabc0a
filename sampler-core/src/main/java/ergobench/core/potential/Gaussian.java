package ergobench.core.potential;

import ergobench.core.api.Potential;
import ergobench.core.kernel.Kernels;
import java.util.Arrays;

/** U = Σ x²/(2v). The variances v run evenly in their logarithm from 1/√condition to √condition. */
public final class Gaussian implements Potential {
    private final double condition;
    private final double[] precisions;
    private final WorkArray terms = new WorkArray();

    /** 1/v for each element of a block, so that the gradient is one product. */
    private double[] precisionsOfBlock = new double[0];

    public Gaussian(int dimension, double condition) {
        if (dimension < 1 || !(condition >= 1 && Double.isFinite(condition))) {
            throw new IllegalArgumentException("a Gaussian needs a dimension and a finite condition of at least 1");
        }
        this.condition = condition;
        precisions = new double[dimension];
        Arrays.setAll(precisions, coordinate -> 1 / variance(coordinate));
    }

    @Override
    public int dimension() {
        return precisions.length;
    }

    /** The largest variance over the smallest, if there are two coordinates or more. */
    public double condition() {
        return condition;
    }

    /** At T = 1. Coordinates count from 0. */
    public double variance(int coordinate) {
        return dimension() == 1 ? 1 : StrictMath.pow(condition, (double) coordinate / (dimension() - 1) - 0.5);
    }

    @Override
    public void energy(double[] x, double[] energy) {
        double[] products = terms.ofLength(x.length);
        gradient(x, products);
        Kernels.multiplyAnyNumber(products, x, products);
        BuiltInObservables.sumOfRows(products, energy);
        Arrays.setAll(energy, lane -> energy[lane] / 2);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        if (precisionsOfBlock.length != x.length) {
            int lanes = x.length / dimension();
            precisionsOfBlock = new double[x.length];
            Arrays.setAll(precisionsOfBlock, i -> precisions[i / lanes]);
        }
        Kernels.multiplyAnyNumber(precisionsOfBlock, x, gradient);
    }
}
