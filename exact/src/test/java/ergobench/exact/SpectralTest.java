package ergobench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.DoubleWell;
import ergobench.core.potential.Harmonic;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectralTest {
    private static Problem coupled(Potential target, Potential auxiliary, double temperature, double gamma) {
        return new Problem(target, auxiliary, temperature, gamma, BuiltInObservables.x(), false, Evidence.NONE);
    }

    private static Problem gradient(Potential target, double temperature) {
        return new Problem(target, null, temperature, 0, BuiltInObservables.x(), false, Evidence.NONE);
    }

    /** Oracle: a separate spectral calculation, with 90 polynomials a side or more. */
    @ParameterizedTest
    @CsvSource({
        "ohzeki-ichiki, 0.5, 1.01391",
        "ohzeki-ichiki, 2, 0.35151",
        "ohzeki-ichiki, 20, 0.06352",
        "hybrid, 1, 0.68628",
        "hybrid, 5, 0.13149",
        "hybrid, 20, 0.04662"
    })
    void tauIntInTheDoubleWell(String dynamics, double gamma, double tau) {
        Potential auxiliary = dynamics.equals("hybrid") ? new Harmonic(1, 1) : new DoubleWell(1);
        assertThat(Spectral.tauInt(coupled(new DoubleWell(1), auxiliary, 1, gamma))
                        .value())
                .isCloseTo(tau, within(6e-6));
    }

    /** Oracle: in a harmonic well ⟨x(t)⟩ and ρ(t) are both exp(−t) cos γt, at any temperature. */
    @Test
    void curvesInAHarmonicWell() {
        DoubleUnaryOperator rho = t -> Math.exp(-t) * Math.cos(4 * t);
        Problem problem = coupled(new Harmonic(1, 1), new Formula("y^2/2").potential(1), 0.3, 4);
        assertThat(Spectral.tauInt(problem).value()).isCloseTo(1.0 / 17, within(1e-9));

        Windows windows = new Windows(30, 0.1, 10, 0.01);
        List<Estimate> curve = Spectral.relaxation(problem, windows, 1, 0);
        assertThat(curve).hasSize(30);
        for (int i = 0; i < curve.size(); i++) {
            double end = windows.end(i);
            double overWindow = IntStream.range(0, 10)
                    .mapToDouble(k -> rho.applyAsDouble(end - 0.01 * k))
                    .average()
                    .orElseThrow();
            assertThat(curve.get(i).value()).isCloseTo(overWindow, within(1e-8));
        }

        double betweenMeansOfFour = IntStream.range(0, 16)
                .mapToDouble(n -> rho.applyAsDouble(1.6 + 0.02 * ((n >> 2) - n % 4)))
                .average()
                .orElseThrow();
        assertThat(Spectral.autocorrelation(problem, List.of(new Lag(1.6, 4)), 0.02)
                        .get(0)
                        .value())
                .isCloseTo(betweenMeansOfFour, within(1e-8));
    }

    @Test
    void tauIntWithAnyMass() {
        // The drift is linear, and inverting its matrix gives 1 / (1 + γ²) whatever the mass.
        assertThat(Spectral.tauInt(coupled(new Harmonic(1, 1), new Harmonic(1, 7), 2, 3))
                        .value())
                .isCloseTo(0.1, within(1e-9));
    }

    /** Oracle: the manual's list of what is refused. */
    @ParameterizedTest
    @CsvSource({"3*log(1+x^2/5), tails are too heavy for the basis", "log(cosh(x)), not converged"})
    void refusesHeavyTails(String formula, String reason) {
        assertThatThrownBy(() -> Spectral.tauInt(gradient(new Formula(formula).potential(1), 1)))
                .hasMessageContaining(reason);
    }

    @Test
    void refusesWhatItCannotSolve() {
        assertThatThrownBy(() -> Spectral.tauInt(gradient(new Formula("x^3").potential(1), 1)))
                .isInstanceOf(NoExactAnswer.class)
                .hasMessageContaining("does not confine");
        assertThatThrownBy(() -> Spectral.tauInt(gradient(new Formula("x^2/2 + cos(40*x)").potential(1), 0.5)))
                .isInstanceOf(NoExactAnswer.class)
                .hasMessageContaining("not converged");
        assertThatThrownBy(() -> Spectral.tauInt(gradient(new DoubleWell(2), 1)))
                .hasMessageContaining("more than one variable");
        assertThatThrownBy(() -> gradient(new DoubleWell(3), 1)).hasMessageContaining("too many variables");
    }
}
