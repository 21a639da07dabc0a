package ergobench.reports.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.reference.ExactTable;
import ergobench.experiments.reference.MethodSolver;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.TextFiles;
import ergobench.reports.Studies;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredReferencesTest {
    /** Oracle: a separate spectral calculation, with 90 polynomials a side or more. */
    @Test
    @Tag("long")
    void theStoredReferencesAreWhatTheSolverGivesAndMatchIndependentValues() {
        String stored = TextFiles.resource("references/double-well.csv").orElseThrow();
        assertThat(ExactTable.of(
                        new StudyLoader(Studies.CATALOG, false).builtIn("double-well"), Studies.CATALOG, refusal -> {}))
                .isEqualTo(stored);
        Map<String, Double> values = Csv.rows(stored)
                .skip(1)
                .collect(Collectors.toMap(
                        row -> String.join(" ", row.subList(0, 4)).strip(), row -> Double.valueOf(row.get(4))));
        Map.of(
                        "gradient tau-int x",
                        1.233020,
                        "ohzeki-ichiki tau-int x",
                        0.099599,
                        "hybrid tau-int x",
                        0.073339,
                        "gradient tau-int energy",
                        0.117001,
                        "ohzeki-ichiki tau-int energy",
                        0.053720,
                        "hybrid tau-int energy",
                        0.059925,
                        "hybrid average x-squared",
                        1.0417973,
                        "hmc average energy",
                        -0.0104493)
                .forEach((key, value) -> assertThat(values.get(key)).as(key).isCloseTo(value, within(1e-6)));
        Map.of(
                        "gradient relaxation x 0.1",
                        0.99034,
                        "gradient relaxation x 2.5",
                        0.15941,
                        "ohzeki-ichiki relaxation x 0.3",
                        0.59607,
                        "ohzeki-ichiki relaxation energy 0.2",
                        -0.04699,
                        "hybrid relaxation x 0.6",
                        -0.05481,
                        "hybrid relaxation energy 0.4",
                        -0.05086)
                .forEach((key, value) -> assertThat(values.get(key)).as(key).isCloseTo(value, within(1e-5)));
    }

    /** Oracle: the C peer's curves. */
    @ParameterizedTest
    @ValueSource(strings = {"gradient", "ohzeki-ichiki", "hybrid"})
    void theSlowModeFollowsTheLatticesMagnetization(String name) {
        Study study = Studies.shipped("xy", name);
        List<Reference.OnCurve> peer = ((Reference.Curve) study.checks().get(0).reference()).points();
        List<Reference.OnCurve> theory = new MethodSolver(study.method(name), Studies.CATALOG)
                .slowMode(new Reference.SlowMode(0.8863, "theory"))
                .points();
        for (int i : new int[] {99, 199, 299}) {
            assertThat(theory.get(i).value())
                    .isCloseTo(peer.get(i).value(), within(4 * peer.get(i).standardError()));
        }
    }
}
