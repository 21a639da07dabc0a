package ergobench.core.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.core.api.State;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Oracle: the contract of the package, which names no vector width. With Java's own check off, these guards are also all that
 * keeps a wrong array from other memory. The message shows whose check it was.
 */
class BoundsTest {
    private static final double[] FULL = new double[32];
    private static final double[] SHORT = new double[24];
    private static final State WHOLE = new State(FULL, FULL);
    private static final State WITHOUT_Y = new State(FULL, new double[0]);

    private record Twin(Arithmetic arithmetic, Functions functions, Draws draws, Stencils stencils) {}

    static List<Twin> twins() {
        return List.of(
                new Twin(new PlainArithmetic(), new PlainFunctions(), new PlainDraws(), new PlainStencils()),
                new Twin(new VectorArithmetic(), new VectorFunctions(), new VectorDraws(), new VectorStencils()));
    }

    @ParameterizedTest
    @MethodSource("twins")
    void everyKernelTakesMultiplesOfEightLanesAndNoOthers(Twin twin) {
        // 4 and 100 fill vectors of 128 and 256 bits, but not of 512.
        for (int lanes : List.of(1, 2, 4, 12, 31, 100)) {
            assertRefused(everyKernel(twin, lanes));
        }
        for (int lanes : List.of(8, 24, 104)) {
            everyKernel(twin, lanes).forEach(Runnable::run);
        }
    }

    private static List<Runnable> everyKernel(Twin twin, int lanes) {
        double[] a = new double[lanes];
        double[] b = new double[lanes];
        double[] c = new double[lanes];
        State z = new State(a, b);
        long[] generators = new long[4 * lanes];
        double[] fourRows = new double[4 * lanes];
        return List.of(
                () -> twin.arithmetic.scale(1, a, b),
                () -> twin.arithmetic.multiply(a, b, c),
                () -> twin.arithmetic.addProducts(a, b, c),
                () -> twin.arithmetic.addScaled(a, 1, b, c),
                () -> twin.arithmetic.addScaledAndAdd(a, 1, b, c, c),
                () -> twin.arithmetic.addScaledDifference(a, 1, b, c, c),
                () -> twin.arithmetic.couple(1, a, b),
                () -> twin.arithmetic.cubeMinusSelf(a, b),
                () -> twin.arithmetic.addCoupled(z, 1, 1, z, z),
                () -> twin.arithmetic.addCoupledDifference(z, 1, 1, z, z),
                () -> twin.arithmetic.allBelow(a, 1),
                () -> twin.arithmetic.allBetween(a, 0, 1),
                () -> twin.arithmetic.allBoundedBy(a, 1, b, 1),
                () -> twin.functions.sinCos(a, b, c),
                () -> twin.functions.exp(a, b),
                () -> twin.functions.logOfPositive(a, b),
                () -> twin.functions.log(a, b),
                () -> twin.draws.uniform(generators, fourRows),
                () -> twin.draws.polar(generators, fourRows, fourRows.clone()),
                () -> twin.draws.boxMuller(1, a, b),
                () -> twin.stencils.latticeGradient(2, fourRows, fourRows, fourRows.clone()),
                () -> twin.stencils.addLagProducts(new double[5 * lanes], lanes, 4, 1, fourRows));
    }

    @ParameterizedTest
    @MethodSource("twins")
    void everyKernelRefusesAnArrayThatIsTooShort(Twin twin) {
        assertRefused(List.of(
                () -> twin.arithmetic.scale(1, FULL, SHORT),
                () -> twin.arithmetic.multiply(FULL, SHORT, FULL),
                () -> twin.arithmetic.addScaled(FULL, 1, FULL, SHORT),
                () -> twin.arithmetic.addScaledAndAdd(FULL, 1, FULL, SHORT, FULL),
                () -> twin.arithmetic.addScaledDifference(FULL, 1, FULL, FULL, SHORT),
                () -> twin.arithmetic.couple(1, FULL, SHORT),
                () -> twin.arithmetic.cubeMinusSelf(FULL, SHORT),
                () -> twin.arithmetic.addCoupled(WITHOUT_Y, 1, 1, WHOLE, WHOLE),
                () -> twin.arithmetic.addCoupledDifference(WHOLE, 1, 1, WHOLE, WITHOUT_Y),
                () -> twin.arithmetic.allBoundedBy(FULL, 1, SHORT, 1),
                () -> twin.functions.sinCos(FULL, new double[32], SHORT),
                () -> twin.functions.exp(FULL, SHORT),
                () -> twin.functions.logOfPositive(FULL, SHORT),
                () -> twin.draws.polar(new long[32], FULL, SHORT),
                () -> twin.draws.polar(new long[64], SHORT, SHORT),
                () -> twin.draws.boxMuller(1, SHORT, FULL),
                () -> twin.stencils.latticeGradient(2, FULL, FULL, SHORT),
                () -> twin.stencils.latticeGradient(-2, FULL, FULL, FULL),
                () -> twin.stencils.latticeGradient(3, FULL, FULL, FULL),
                () -> twin.stencils.addLagProducts(FULL, 8, -4, 1, FULL),
                () -> twin.stencils.addLagProducts(FULL, 8, 4, 1, FULL)));
    }

    private static void assertRefused(List<Runnable> calls) {
        assertThat(calls)
                .allSatisfy(call -> assertThatThrownBy(call::run).hasMessageStartingWith("an array is too short"));
    }
}
