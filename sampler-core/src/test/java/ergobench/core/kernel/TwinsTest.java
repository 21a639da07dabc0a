package ergobench.core.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.State;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: the plain twin, which must give the very same bits. */
class TwinsTest {
    private static final int LANES = 24;

    private static double[] numbers(int seed, int rows) {
        return new Random(seed).doubles((long) rows * LANES, -40, 40).toArray();
    }

    /** Runs both twins on equal copies of six arrays, and compares all of them. */
    private static <K> void agree(K plain, K vector, int rows, BiConsumer<K, double[][]> call) {
        double[][][] arrays = new double[2][6][];
        Arrays.setAll(arrays[0], i -> numbers(i, rows));
        Arrays.setAll(arrays[1], i -> numbers(i, rows));
        call.accept(plain, arrays[0]);
        assertThat(Arrays.deepEquals(arrays[0], arrays[1]))
                .as("the kernel writes nothing")
                .isFalse();
        call.accept(vector, arrays[1]);
        for (int i = 0; i < 6; i++) {
            assertThat(arrays[1][i]).isEqualTo(arrays[0][i]);
        }
    }

    @Test
    void arithmetic() {
        List<BiConsumer<Arithmetic, double[][]>> calls = List.of(
                (k, a) -> k.scale(0.3, a[0], a[1]),
                (k, a) -> Arrays.setAll(a[1], i -> k.allBelow(a[0], 39 + i / 200.0) ? 1 : 0),
                (k, a) -> Arrays.setAll(a[1], i -> k.allBetween(a[0], i % 9 / 20.0, 39 + i / 100.0) ? 1 : 0),
                (k, a) -> Arrays.setAll(a[1], i -> k.allBoundedBy(a[0], 2, a[2], i / 4.0) ? 1 : 0),
                (k, a) -> k.multiply(a[0], a[1], a[2]),
                (k, a) -> k.addProducts(a[0], a[1], a[2]),
                (k, a) -> k.scaleLanes(Arrays.copyOf(a[0], LANES), a[1], a[2]),
                (k, a) -> {
                    double[] sums = new double[LANES];
                    k.sumOfRows(a[0], LANES, 8 * LANES, sums);
                    System.arraycopy(sums, 0, a[1], 0, LANES);
                    k.sumOfProducts(a[2], a[3], sums);
                    System.arraycopy(sums, 0, a[4], 0, LANES);
                },
                (k, a) ->
                        k.scaleRowsAndSquares(Arrays.copyOf(a[0], 4 * LANES), Arrays.copyOf(a[1], 4), a[2], a[3], a[4]),
                (k, a) -> k.addScaled(a[0], 0.3, a[1], a[0]),
                (k, a) -> k.addScaledAndAdd(a[0], 0.3, a[1], a[2], a[3]),
                (k, a) -> k.addScaledDifference(a[0], 0.3, a[1], a[2], a[3]),
                (k, a) -> k.couple(0.3, a[0], a[1]),
                (k, a) -> k.cubeMinusSelf(a[0], a[1]),
                (k, a) -> k.addCoupled(new State(a[0], a[1]), 0.3, 7, new State(a[2], a[3]), new State(a[4], a[5])),
                (k, a) -> k.addCoupledDifference(
                        new State(a[0], a[1]), 0.3, 7, new State(a[2], a[3]), new State(a[4], a[5])));
        calls.forEach(call -> agree(new PlainArithmetic(), new VectorArithmetic(), 9, call));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 23, 200})
    void dots(int count) {
        agree(new PlainArithmetic(), new VectorArithmetic(), 9, (Arithmetic k, double[][] a) -> {
            double[] sums = new double[5];
            k.dots(a, Arrays.copyOfRange(a, 1, 6), count, sums);
            System.arraycopy(sums, 0, a[0], 0, sums.length);
        });
    }

    @Test
    void functions() {
        List<BiConsumer<Functions, double[][]>> calls =
                List.of((k, a) -> k.sinCos(a[0], a[1], a[2]), (k, a) -> k.exp(a[0], a[1]), (k, a) -> k.log(a[0], a[1]));
        for (BiConsumer<Functions, double[][]> call : calls) {
            agree(new PlainFunctions(), new VectorFunctions(), 200, (k, a) -> {
                a[0][3] = 1e17;
                a[0][9] = Double.NaN;
                call.accept(k, a);
                assertThat(a[1]).isNotEqualTo(numbers(1, 200));
            });
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 200})
    void draws(int rows) {
        agree(new PlainDraws(), new VectorDraws(), rows, (Draws k, double[][] a) -> {
            long[] state = new long[4 * LANES];
            Random seeds = new Random(1);
            IntStream.range(0, state.length).forEach(i -> state[k.wordAt(i / 4, i % 4)] = seeds.nextLong());
            k.polar(state, a[0], a[1]);
            k.uniform(state, a[2]);
            k.polar(state, a[3], a[4]);
            new PlainFunctions().logOfPositive(a[3], a[3]);
            k.boxMuller(0.3, a[3], a[4]);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 10})
    void latticeGradient(int side) {
        agree(
                new PlainStencils(),
                new VectorStencils(),
                side * side,
                (Stencils k, double[][] a) -> k.latticeGradient(side, a[0], a[1], a[2]));
    }

    /** A block of the fewest lanes has a kernel of its own where the side is even. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4, 7, 10})
    void latticeGradientInANarrowBlock(int side) {
        int size = side * side * VectorLattice.FEWEST_LANES;
        double[] sin = new Random(1).doubles(size, -1, 1).toArray();
        double[] cos = new Random(2).doubles(size, -1, 1).toArray();
        double[] plain = new double[size];
        double[] vector = new double[size];
        new PlainStencils().latticeGradient(side, sin, cos, plain);
        new VectorStencils().latticeGradient(side, sin, cos, vector);
        assertThat(vector).isEqualTo(plain);
    }

    @Test
    void lagProducts() {
        agree(
                new PlainStencils(),
                new VectorStencils(),
                30,
                (Stencils k, double[][] a) -> k.addLagProducts(a[0], LANES, 8, 21, a[1]));
    }
}
