package ergobench.experiments.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Study;
import ergobench.experiments.study.Wrappers;
import ergobench.experiments.text.InputException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oracle: the manual's section on Wolff moves. */
class ClusterKeyTest {
    private static final String STUDY = """
            seed: 1
            replicas: 16
            dt: 0.1
            start: 0
            target: {potential: xy, side: 4, temperature: 1}
            equilibrium: {observables: [energy], burn-in: 0, duration: 12, sample-every: 0.6}
            methods:
              a: {dynamics: hmc, waiting-time: 0.3, cluster: {every: dt}}
            """;

    private static Study read(String text) {
        return new StudyLoader(Catalog.builtIn(), false).parse(text, Path.of("test.yaml"));
    }

    @Test
    void dtMeansEveryTransitionAndAListIsASweep() {
        assertThat(read(STUDY).methods().get(0).wrappers().cluster()).isEqualTo(new Wrappers.Cluster(0.3));
        assertThat(read(STUDY.replace("every: dt", "every: [0.3, 0.9]")).methods())
                .extracting(Method::name)
                .containsExactly("a[every=0.3]", "a[every=0.9]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "xy, side: 4|double-well|need the potential xy",
                "{every: dt}|{every: 0.2}|the time of one transition",
                "{every: dt}|{every: 30}|no move is made",
                "{every: dt}|{}|is missing",
                "[energy]|[energy, x]|x means nothing",
                "{every: dt}|{every: dt}, scales: 2|in radians",
                "hmc, waiting-time: 0.3, cluster: {every: dt}|wolff, scales: 2|in radians",
                "hmc, waiting-time: 0.3, cluster: {every: dt}|wolff, target: {potential: banana}|need the potential xy"
            })
    void refuses(String plain, String wrong, String message) {
        assertThatThrownBy(() -> read(STUDY.replace(plain, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
