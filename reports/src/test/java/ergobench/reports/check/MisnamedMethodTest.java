package ergobench.reports.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.study.Study;
import ergobench.reports.Studies;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored references are found by name, so a correct method under another's name would fail against them. */
class MisnamedMethodTest {
    private static Study hybridThatRuns(String dynamics) {
        return new StudyLoader(Studies.CATALOG, false).parse("""
                seed: 1
                replicas: 64
                dt: 0.01
                start: 1
                target: {potential: double-well, temperature: 1}
                equilibrium: {observables: [x], burn-in: 0, duration: 10, sample-every: 1}
                methods: {hybrid: {dynamics: %s, gamma: 10}}
                checks: [{method: hybrid, quantity: tau-int, observable: x, reference: {stored: double-well}}]
                """.formatted(dynamics), Path.of("test.yaml"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ohzeki-ichiki", "generalized, auxiliary: {potential: double-well}"})
    void isToldItsRightName(String dynamics) {
        assertThatThrownBy(() -> hybridThatRuns(dynamics)).hasMessageContaining("Call it ohzeki-ichiki");
    }

    @Test
    void theSameDynamicsWrittenAnotherWayGetsTheSameRows() {
        assertThat(hybridThatRuns("generalized, auxiliary: {potential: harmonic}")
                        .checks())
                .hasSize(1)
                .isEqualTo(hybridThatRuns("hybrid").checks());
    }
}
