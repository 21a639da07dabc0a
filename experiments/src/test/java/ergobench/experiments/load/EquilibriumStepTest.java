package ergobench.experiments.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.experiments.Samples;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An equilibrium run may have a dt of its own. Oracle: the plainly written study. */
class EquilibriumStepTest {
    private static final String STUDY = """
            seed: 1
            replicas: 8
            dt: 0.01
            start: 1
            target: {potential: double-well, temperature: 1}
            relaxation: {observables: [x], duration: 1, window: 1, sample-every: 1}
            equilibrium: {observables: [x], dt: 0.1, burn-in: 0, duration: 10, sample-every: 1}
            methods: {a: {dynamics: hmc, waiting-time: 0.2}}
            """;

    @Test
    void theOtherRunsKeepTheStepOfTheMethod() {
        Method method = Samples.parse(STUDY).method("a");
        assertThat(method.dt(Phase.EQUILIBRIUM)).isEqualTo(0.1);
        assertThat(method.dt(Phase.RELAXATION)).isEqualTo(0.01);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dt: 0.01|dt: [0.01, 0.02]|would replace every value of the sweep over dt",
                "waiting-time: 0.2|waiting-time: 0.05|not a whole multiple of the equilibrium's dt",
                "waiting-time: 0.2|waiting-time: 0.2, exchange: {temperatures: [2], every: 1}|has one dt for all its runs"
            })
    void refuses(String plain, String wrong, String message) {
        assertThatThrownBy(() -> Samples.parse(STUDY.replace(plain, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
