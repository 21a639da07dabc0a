package ergobench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.DoubleWell;
import ergobench.core.potential.Harmonic;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HmcChainTest {
    private static Problem of(Potential potential, Observable observable) {
        return new Problem(potential, null, 1, 0, observable, false, new Evidence(List.of(List.of(1.0)), false));
    }

    /** Oracle: on a spring, the exact flow gives x′ = x cos ωw + noise, with ω = 1/√mass. The step's error is of order dt². */
    @ParameterizedTest
    @CsvSource({"1, 100", "1, 1000", "4, 5000"})
    void onASpringItIsTheAutoregression(double mass, long steps) {
        double waitingTime = 0.001 * (double) steps;
        double rho = Math.cos(waitingTime / Math.sqrt(mass));
        HmcChain chain = new HmcChain(mass, 0.001, steps);
        Problem problem = of(new Harmonic(1, 1), BuiltInObservables.x());
        double tau = waitingTime * (1 + rho) / (2 * (1 - rho));
        assertThat(chain.tauInt(problem, waitingTime).value()).isCloseTo(tau, within(1e-5 * tau));
        double thinned = 5 * waitingTime * (1 / (1 - Math.pow(rho, 5)) - 0.5);
        assertThat(chain.tauInt(problem, 5 * waitingTime).value()).isCloseTo(thinned, within(1e-5 * thinned));
        // The first sample comes before the first transition.
        List<Estimate> curve = chain.relaxation(problem, new Windows(3, waitingTime, 2, waitingTime / 2), 1.5);
        assertThat(curve).hasSize(3);
        for (int n = 0; n < curve.size(); n++) {
            assertThat(curve.get(n).value()).isCloseTo(1.5 * Math.pow(rho, n) * (1 + rho) / 2, within(1e-5));
        }
    }

    /** Oracle: with a short waiting time w, HMC is the gradient dynamics slowed by w/2. The spectral solver gives 1.233020 for that. */
    @Test
    void withAShortWaitingTimeItIsTheGradientDynamics() {
        assertThat(new HmcChain(1, 1e-4, 100)
                        .tauInt(of(new DoubleWell(1), BuiltInObservables.x()), 0.01)
                        .value())
                .isCloseTo(1.233020 * 2 / 0.01, within(0.01));
    }

    @Test
    void aWellThatItsGridMissesIsRefused() {
        Potential narrow = new Formula("x^2/2 - 20*exp(-((x - 1.234)/0.0002)^2)").potential(1);
        assertThatThrownBy(() -> new HmcChain(1, 0.1, 10).tauInt(of(narrow, BuiltInObservables.x()), 1))
                .isInstanceOf(NoExactAnswer.class);
    }
}
