package ergobench.experiments.python;

import ergobench.core.api.Noise;
import ergobench.core.api.State;
import java.util.Arrays;

/** Python's arrays have a row for each chain, and ours a row for each coordinate. This turns one into the other. */
record ChainRows(int dimension) {
    /** They hold 208 random bits. */
    private static final int NUMBERS_OF_A_SEED = 4;

    private static final int STRIP = 4;

    /** The blocks one after another, each with a row for each chain. */
    double[] toPython(double[]... blocks) {
        double[] rows =
                new double[Arrays.stream(blocks).mapToInt(block -> block.length).sum()];
        int offset = 0;
        for (double[] block : blocks) {
            transpose(block, 0, dimension, block.length / dimension, rows, offset);
            offset += block.length;
        }
        return rows;
    }

    /** The energies, and then the rows of the gradient. */
    double[] toPythonWith(double[] energy, double[] gradient) {
        double[] both = Arrays.copyOf(energy, energy.length + gradient.length);
        transpose(gradient, 0, dimension, energy.length, both, energy.length);
        return both;
    }

    /** Fills the block from the rows that begin at this offset. */
    void fromPython(double[] rows, int offset, double[] block) {
        transpose(rows, offset, block.length / dimension, dimension, block, 0);
    }

    void fromPython(double[] rows, State state) {
        fromPython(rows, 0, state.x());
        fromPython(rows, state.x().length, state.y());
    }

    /** From the streams of the first replicas of a block. */
    static double[] seed(Noise noise, int lanes) {
        double[] uniform = new double[lanes];
        noise.uniform(uniform);
        return Arrays.copyOf(uniform, NUMBERS_OF_A_SEED);
    }

    /** In strips, so that each line of the cache is written whole while it is there. */
    private static void transpose(double[] from, int fromOffset, int rows, int columns, double[] to, int toOffset) {
        int row = 0;
        for (; row + STRIP <= rows; row += STRIP) {
            for (int column = 0; column < columns; column++) {
                for (int i = 0; i < STRIP; i++) {
                    to[toOffset + column * rows + row + i] = from[fromOffset + (row + i) * columns + column];
                }
            }
        }
        for (; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                to[toOffset + column * rows + row] = from[fromOffset + row * columns + column];
            }
        }
    }
}
