package ergobench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.potential.Harmonic;
import java.util.List;
import org.junit.jupiter.api.Test;

class PathsTest {
    @Test
    void aMassOnASpringSwingsAsACosine() {
        List<Double> path = HamiltonianPath.positions(new Harmonic(1, 1), 4, 3, 0.5, 20);
        assertThat(path).hasSize(20);
        for (int i = 0; i < path.size(); i++) {
            assertThat(path.get(i)).isCloseTo(3 * Math.cos(0.5 * (i + 1) / 2), within(1e-6));
        }
    }

    @Test
    void theMeanAngleDiffusesFreely() {
        // Θ has the variance 2Tt/N, so ⟨sin Θ⟩ = sin Θ₀ exp(−Tt/N).
        Windows windows = new Windows(3, 0.1, 1, 0.1);
        assertThat(windows.end(2)).isEqualTo(0.3);
        assertThat(new SlowRotation(4, 2, 0, 1).curve(windows, 0.9, 1, 0).get(2))
                .isCloseTo(0.9 * Math.sin(1) * Math.exp(-0.15), within(1e-15));
    }
}
