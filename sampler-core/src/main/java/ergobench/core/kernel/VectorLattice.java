package ergobench.core.kernel;

import static ergobench.core.kernel.Species.DOUBLES;
import static ergobench.core.kernel.Species.WIDTH;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** Two ways to compute {@link Stencils#latticeGradient}, with the same bits. The caller has checked the lengths of the arrays. */
final class VectorLattice {
    /** The lanes of a block on any lattice of side 7 or more. */
    static final int FEWEST_LANES = Kernels.LANE_MULTIPLE;

    private VectorLattice() {}

    /** Walks east along each row, and keeps the site and its western neighbour in registers. */
    static void byRows(int side, double[] sin, double[] cos, double[] out) {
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

    /**
     * The same walk along an upper and a lower row at once. Each is the other's neighbour, which spares a third of the loads,
     * and the constant stride spares most of the work on indices. The side must be even, and the block must have
     * exactly {@link #FEWEST_LANES} lanes, or the walk would leave the arrays.
     */
    static void byPairsOfRows(int side, double[] sin, double[] cos, double[] out) {
        int row = side * FEWEST_LANES;
        for (int start = 0; start < sin.length; start += 2 * row) {
            int toNorth = start == 0 ? sin.length - row : -row;
            int toSouth = start + 2 * row == sin.length ? -start : 2 * row;
            for (int first = start; first < start + FEWEST_LANES; first += WIDTH) {
                int last = first + row - FEWEST_LANES;
                DoubleVector sinUpperWest = fromArray(DOUBLES, sin, last);
                DoubleVector cosUpperWest = fromArray(DOUBLES, cos, last);
                DoubleVector sinLowerWest = fromArray(DOUBLES, sin, last + row);
                DoubleVector cosLowerWest = fromArray(DOUBLES, cos, last + row);
                DoubleVector sinUpper = fromArray(DOUBLES, sin, first);
                DoubleVector cosUpper = fromArray(DOUBLES, cos, first);
                DoubleVector sinLower = fromArray(DOUBLES, sin, first + row);
                DoubleVector cosLower = fromArray(DOUBLES, cos, first + row);
                for (int i = first; i < last; i += FEWEST_LANES) {
                    DoubleVector sinUpperEast = fromArray(DOUBLES, sin, i + FEWEST_LANES);
                    DoubleVector cosUpperEast = fromArray(DOUBLES, cos, i + FEWEST_LANES);
                    DoubleVector sinLowerEast = fromArray(DOUBLES, sin, i + FEWEST_LANES + row);
                    DoubleVector cosLowerEast = fromArray(DOUBLES, cos, i + FEWEST_LANES + row);
                    DoubleVector sines = sinUpperWest
                            .add(sinUpperEast)
                            .add(fromArray(DOUBLES, sin, i + toNorth).add(sinLower));
                    DoubleVector cosines = cosUpperWest
                            .add(cosUpperEast)
                            .add(fromArray(DOUBLES, cos, i + toNorth).add(cosLower));
                    sinUpper.mul(cosines).sub(cosUpper.mul(sines)).intoArray(out, i);
                    sines = sinLowerWest.add(sinLowerEast).add(sinUpper.add(fromArray(DOUBLES, sin, i + toSouth)));
                    cosines = cosLowerWest.add(cosLowerEast).add(cosUpper.add(fromArray(DOUBLES, cos, i + toSouth)));
                    sinLower.mul(cosines).sub(cosLower.mul(sines)).intoArray(out, i + row);
                    sinUpperWest = sinUpper;
                    cosUpperWest = cosUpper;
                    sinLowerWest = sinLower;
                    cosLowerWest = cosLower;
                    sinUpper = sinUpperEast;
                    cosUpper = cosUpperEast;
                    sinLower = sinLowerEast;
                    cosLower = cosLowerEast;
                }
                // The eastern neighbour of the last site is the first.
                DoubleVector sines = sinUpperWest
                        .add(fromArray(DOUBLES, sin, first))
                        .add(fromArray(DOUBLES, sin, last + toNorth).add(sinLower));
                DoubleVector cosines = cosUpperWest
                        .add(fromArray(DOUBLES, cos, first))
                        .add(fromArray(DOUBLES, cos, last + toNorth).add(cosLower));
                sinUpper.mul(cosines).sub(cosUpper.mul(sines)).intoArray(out, last);
                sines = sinLowerWest
                        .add(fromArray(DOUBLES, sin, first + row))
                        .add(sinUpper.add(fromArray(DOUBLES, sin, last + toSouth)));
                cosines = cosLowerWest
                        .add(fromArray(DOUBLES, cos, first + row))
                        .add(cosUpper.add(fromArray(DOUBLES, cos, last + toSouth)));
                sinLower.mul(cosines).sub(cosLower.mul(sines)).intoArray(out, last + row);
            }
        }
    }
}
