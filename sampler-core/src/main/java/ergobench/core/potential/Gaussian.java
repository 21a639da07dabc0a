package ergobench.core.potential;

import ergobench.core.api.Potential;
import java.util.Arrays;

/** U = Σ x²/(2v). The variances v run evenly in their logarithm from 1/√condition to √condition. */
public final class Gaussian implements Potential {
    private final double condition;
    private final double[] precisions;

    /** 1/v for each element of a block, so that the gradient is one loop that the JIT vectorises. */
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
        Arrays.fill(energy, 0);
        for (int coordinate = 0; coordinate < precisions.length; coordinate++) {
            double half = 0.5 * precisions[coordinate];
            int row = coordinate * energy.length;
            for (int lane = 0; lane < energy.length; lane++) {
                energy[lane] += half * x[row + lane] * x[row + lane];
            }
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        if (precisionsOfBlock.length != x.length) {
            int lanes = x.length / dimension();
            precisionsOfBlock = new double[x.length];
            Arrays.setAll(precisionsOfBlock, i -> precisions[i / lanes]);
        }
        double[] precision = precisionsOfBlock;
        for (int i = 0; i < x.length; i++) {
            gradient[i] = precision[i] * x[i];
        }
    }
}
