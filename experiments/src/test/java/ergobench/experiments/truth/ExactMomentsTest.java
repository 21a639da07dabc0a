package ergobench.experiments.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.compare.TargetChoice;
import ergobench.experiments.study.NamedTarget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactMomentsTest {
    /** Oracles: equipartition for the Gaussians, the banana and Rosenbrock's, and NumPy sums on a fine grid for the others. All are per coordinate. */
    @ParameterizedTest
    @CsvSource({
        "double-well, -0.0104493, 0.42374",
        "cold-double-well, -0.1928407, 0.069739",
        "muller-brown, -34.24108, 27.680",
        "correlated-2, 0.5, 0.5",
        "correlated-100, 0.5, 0.0707107",
        "banana, 0.5, 0.5",
        "gaussian-100, 0.5, 0.0707107",
        "rosenbrock-36, 0.5, 0.117851"
    })
    @Tag("long")
    void givesTheMeanAndTheDeviationOfTheEnergy(String name, double mean, double deviation) {
        NamedTarget target = TargetChoice.suite().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        Truth.Known energy =
                Truth.exact(target, Catalog.builtIn()).orElseThrow().energy();
        assertThat(energy.mean().value()).isCloseTo(mean, within(1e-5 * deviation));
        assertThat(energy.deviation()).isCloseTo(deviation, within(1e-4 * deviation));
    }
}
