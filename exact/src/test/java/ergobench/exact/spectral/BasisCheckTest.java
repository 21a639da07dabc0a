package ergobench.exact.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.Harmonic;
import ergobench.exact.Evidence;
import ergobench.exact.Lag;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.Pointwise;
import ergobench.exact.Problem;
import ergobench.exact.Spectral;
import ergobench.exact.Windows;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: each refused target looks harmonic to every basis, and is not. */
class BasisCheckTest {
    private static final String FAR_MODE = "-log(exp(-x^2/2) + 1e4*exp(-(x-1e4)^2/2e-8))";
    private static final Windows WINDOWS = new Windows(5, 0.1, 1, 0.1);

    private static Problem gradient(Potential target) {
        return new Problem(target, null, 1, 0, BuiltInObservables.x(), false, Evidence.NONE);
    }

    private static Problem gradient(String energy) {
        return gradient(new Formula(energy).potential(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {FAR_MODE, "-log(exp(-x^2/2) + 1e6*exp(-(x-1.1)^2/2e-12))", "x^2/2 + 20*exp(-(x-0.3)^2/1e-9)"})
    void refusesAModeOrBarrierThatTheBasisMisses(String energy) {
        Problem problem = gradient(energy);
        assertThatThrownBy(() -> Spectral.tauInt(problem)).hasMessageContaining("basis misses");
        assertThatThrownBy(() -> Spectral.relaxation(problem, WINDOWS, 0, 0)).hasMessageContaining("basis misses");
        assertThatThrownBy(() -> Spectral.autocorrelation(problem, List.of(new Lag(1, 1)), 0.1))
                .hasMessageContaining("basis misses");
    }

    @Test
    void refusesAMissedModeOfY() {
        Potential auxiliary = new Formula(FAR_MODE).potential(1);
        Problem problem =
                new Problem(new Harmonic(1, 1), auxiliary, 1, 1, BuiltInObservables.x(), false, Evidence.NONE);
        assertThatThrownBy(() -> Spectral.tauInt(problem)).hasMessageContaining("basis misses");
    }

    @Test
    void refusesAJumpThatTheGradientDoesNotShow() {
        Problem problem = gradient(new Pointwise(x -> x * x / 2 + (x > 2.5 ? 1 : 0), x -> x));
        assertThatThrownBy(() -> Spectral.tauInt(problem)).isInstanceOf(NoExactAnswer.class);
    }

    @Test
    void refusesATimeThatALightModeBehindABarrierDecides() {
        Problem problem = gradient("-log(exp(-x^2/2) + 1e-9*exp(-(x-100)^2))");
        assertThatThrownBy(() -> Spectral.tauInt(problem)).isInstanceOf(NoExactAnswer.class);
    }

    /** Kramers' τ = π exp(barrier) / √(U″ at the well · |U″| at the top), to leading order in 1 / barrier. */
    @Test
    void solvesAHighBarrierUntilRoundingTakesOver() {
        double kramers = Math.PI * Math.exp(20) / Math.sqrt(160 * 80);
        assertThat(Spectral.tauInt(gradient("20*(x^2-1)^2")).value()).isCloseTo(kramers, within(0.03 * kramers));
        assertThatThrownBy(() -> Spectral.tauInt(gradient("60*(x^2-1)^2"))).isInstanceOf(NoExactAnswer.class);
    }

    @Test
    void refusesAStartBehindABarrierThatHasNoWeight() {
        // In the harmonic well itself ⟨x(t)⟩ = x(0) exp(−t).
        Estimate last = Spectral.relaxation(gradient("x^2/2"), WINDOWS, 6, 0).get(4);
        assertThat(last.value()).isCloseTo(6 * Math.exp(-0.5), within(1e-8));
        assertThatThrownBy(() -> Spectral.relaxation(gradient("x^2/2 + 20*exp(-(x-5.8)^2/1e-5)"), WINDOWS, 6, 0))
                .hasMessageContaining("the start 6");
    }
}
