package ergobench.core.kernel;

import static ergobench.core.kernel.Species.DOUBLES;
import static ergobench.core.kernel.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** {@link PlainStencils}, operation for operation. */
final class VectorStencils implements Stencils {

    @Override
    public void latticeGradient(int side, double[] sin, double[] cos, double[] out) {
        Bounds.requireLattice(side, sin, cos, out);
        if (side % 2 == 0 && sin.length / side / side == VectorLattice.FEWEST_LANES) {
            VectorLattice.byPairsOfRows(side, sin, cos, out);
        } else {
            VectorLattice.byRows(side, sin, cos, out);
        }
    }

    @Override
    public void addLagProducts(double[] series, int lanes, int lags, int rows, double[] sums) {
        Bounds.requireLags(series, lanes, lags, rows, sums);
        for (int lane = 0; lane < lanes; lane += WIDTH) {
            for (int lag = 0; lag < lags; lag += LAG_MULTIPLE) {
                addFourLags(series, lags * lanes + lane, rows, lanes, lag * lanes, sums, lag * lanes + lane);
            }
        }
    }

    /** The earlier factors slide through registers, so four products need two loads. */
    private static void addFourLags(double[] series, int first, int rows, int lanes, int back, double[] sums, int at) {
        DoubleVector sum0 = fromArray(DOUBLES, sums, at);
        DoubleVector sum1 = fromArray(DOUBLES, sums, at + lanes);
        DoubleVector sum2 = fromArray(DOUBLES, sums, at + 2 * lanes);
        DoubleVector sum3 = fromArray(DOUBLES, sums, at + 3 * lanes);
        DoubleVector earlier1 = fromArray(DOUBLES, series, first - back - lanes);
        DoubleVector earlier2 = fromArray(DOUBLES, series, first - back - 2 * lanes);
        DoubleVector earlier3 = fromArray(DOUBLES, series, first - back - 3 * lanes);
        for (int i = first; i < first + rows * lanes; i += lanes) {
            DoubleVector now = fromArray(DOUBLES, series, i);
            DoubleVector earlier0 = fromArray(DOUBLES, series, i - back);
            sum0 = now.fma(earlier0, sum0);
            sum1 = now.fma(earlier1, sum1);
            sum2 = now.fma(earlier2, sum2);
            sum3 = now.fma(earlier3, sum3);
            earlier3 = earlier2;
            earlier2 = earlier1;
            earlier1 = earlier0;
        }
        sum0.intoArray(sums, at);
        sum1.intoArray(sums, at + lanes);
        sum2.intoArray(sums, at + 2 * lanes);
        sum3.intoArray(sums, at + 3 * lanes);
    }
}
