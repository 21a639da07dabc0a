package ergobench.core.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.core.api.State;
import java.util.List;
import org.junit.jupiter.api.Test;

/** With Java's own check off, these guards are all that keeps a wrong array from other memory. The message shows whose check it was. */
class BoundsTest {
    private static final double[] FULL = new double[32];
    private static final double[] SHORT = new double[24];
    private static final State WHOLE = new State(FULL, FULL);
    private static final State WITHOUT_Y = new State(FULL, new double[0]);

    @Test
    void theVectorKernelsRefuseAnArrayThatIsTooShort() {
        Arithmetic arithmetic = new VectorArithmetic();
        Functions functions = new VectorFunctions();
        double[] ragged = new double[31];
        List<Runnable> calls = List.of(
                () -> arithmetic.scale(1, FULL, SHORT),
                () -> arithmetic.scale(1, ragged, FULL),
                () -> arithmetic.multiply(FULL, SHORT, FULL),
                () -> arithmetic.addScaled(FULL, 1, FULL, SHORT),
                () -> arithmetic.addScaledAndAdd(FULL, 1, FULL, SHORT, FULL),
                () -> arithmetic.addScaledDifference(FULL, 1, FULL, FULL, SHORT),
                () -> arithmetic.couple(1, FULL, SHORT),
                () -> arithmetic.cubeMinusSelf(FULL, SHORT),
                () -> arithmetic.addCoupled(WITHOUT_Y, 1, 1, WHOLE, WHOLE),
                () -> arithmetic.addCoupledDifference(WHOLE, 1, 1, WHOLE, WITHOUT_Y),
                () -> arithmetic.allBelow(ragged, 1),
                () -> arithmetic.allBetween(ragged, 0, 1),
                () -> arithmetic.allBoundedBy(FULL, 1, SHORT, 1),
                () -> functions.sinCos(FULL, new double[32], SHORT),
                () -> functions.exp(FULL, SHORT),
                () -> functions.logOfPositive(FULL, SHORT),
                () -> new VectorDraws().polar(new long[32], FULL, SHORT),
                () -> new VectorDraws().polar(new long[64], SHORT, SHORT),
                () -> new VectorDraws().boxMuller(1, SHORT, FULL),
                () -> new VectorStencils().latticeGradient(2, FULL, FULL, SHORT),
                () -> new VectorStencils().latticeGradient(-2, FULL, FULL, FULL),
                () -> new VectorStencils().addLagProducts(FULL, 8, -4, 1, FULL),
                () -> new VectorStencils().latticeGradient(3, FULL, FULL, FULL),
                () -> new VectorStencils().addLagProducts(FULL, 8, 4, 1, FULL));
        assertThat(calls)
                .allSatisfy(call -> assertThatThrownBy(call::run).hasMessageStartingWith("an array is too short"));
    }
}
