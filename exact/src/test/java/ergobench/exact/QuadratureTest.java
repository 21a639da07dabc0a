package ergobench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.formula.Formula;
import ergobench.core.potential.Harmonic;
import org.junit.jupiter.api.Test;

class QuadratureTest {
    @Test
    void theDensityInAHarmonicWell() {
        // The error function gives 0.466055 for the share of the density between 0 and 1.
        assertThat(Quadrature.density(new Harmonic(1, 1), 0.3, Evidence.NONE).applyAsDouble(0, 1))
                .isCloseTo(0.466055, within(1e-6));
        assertThatThrownBy(() -> Quadrature.density(new Harmonic(2, 1), 1, Evidence.NONE))
                .isInstanceOf(NoExactAnswer.class);
    }

    @Test
    void anAverageOverXAndY() {
        // Equipartition gives ⟨x²⟩ = T and ⟨y²⟩ = mT.
        Problem problem = new Problem(
                new Harmonic(1, 1), new Harmonic(1, 3), 2, 1, new Formula("x^2*y^2").ofSites("x"), true, Evidence.NONE);
        assertThat(Quadrature.average(problem).value()).isCloseTo(12, within(1e-9));
    }
}
