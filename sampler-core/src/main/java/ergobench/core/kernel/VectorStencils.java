package ergobench.core.kernel;

import static ergobench.core.kernel.Species.DOUBLES;
import static ergobench.core.kernel.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** {@link PlainStencils}, operation for operation. */
final class VectorStencils implements Stencils {

    /** Walks east along each row, and keeps the site and its western neighbour in registers. */
    @Override
    public void latticeGradient(int side, double[] sin, double[] cos, double[] out) {
        Bounds.requireThat(side > 0);
        Bounds.require(sin.length, cos, out);
        Bounds.requireRows(sin.length, sin.length / side / side);
        Bounds.requireThat(sin.length % (side * side) == 0);
        int row = sin.length / side;
        int lanes = row / side;
        for (int start = 0; start < sin.length; start += row) {
            int toNorth = start == 0 ? sin.length - row : -row;
            int toSouth = start + row == sin.length ? -start : row;
            for (int first = start; first < start + lanes; first += WIDTH) {
                int last = first + row - lanes;
                DoubleVector sinWest = fromArray(DOUBLES, sin, last);
                DoubleVector cosWest = fromArray(DOUBLES, cos, last);
                DoubleVector sinHere = fromArray(DOUBLES, sin, first);
                DoubleVector cosHere = fromArray(DOUBLES, cos, first);
                for (int i = first; i <= last; i += lanes) {
                    int east = i == last ? first : i + lanes;
                    DoubleVector sinEast = fromArray(DOUBLES, sin, east);
                    DoubleVector cosEast = fromArray(DOUBLES, cos, east);
                    DoubleVector sines = sinWest.add(sinEast)
                            .add(fromArray(DOUBLES, sin, i + toNorth).add(fromArray(DOUBLES, sin, i + toSouth)));
                    DoubleVector cosines = cosWest.add(cosEast)
                            .add(fromArray(DOUBLES, cos, i + toNorth).add(fromArray(DOUBLES, cos, i + toSouth)));
                    sinHere.mul(cosines).sub(cosHere.mul(sines)).intoArray(out, i);
                    sinWest = sinHere;
                    cosWest = cosHere;
                    sinHere = sinEast;
                    cosHere = cosEast;
                }
            }
        }
    }

    @Override
    public void addLagProducts(double[] series, int lanes, int lags, int rows, double[] sums) {
        Bounds.requireThat(
                lags >= 0 && lags % LAG_MULTIPLE == 0 && rows >= 0 && series.length >= ((long) lags + rows) * lanes);
        Bounds.requireRows(lags * lanes, lanes);
        Bounds.require(lags * lanes, sums);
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
