package ergobench.reports.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.experiments.compare.Problem;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.results.Rows;
import ergobench.experiments.study.Equilibrium;
import ergobench.experiments.study.Kind;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Reference;
import ergobench.experiments.study.Scheme;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.Csv;
import ergobench.experiments.text.TextFiles;
import ergobench.reports.Studies;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactTest {
    private static Exact exact(String potential, String method) {
        return new Exact(Studies.of(potential, method, "").methods().get(0), Studies.CATALOG);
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
        assertThat(exact("double-well, temperature: 1", "dynamics: " + dynamics + ", gamma: " + gamma)
                        .tauInt("x")
                        .value())
                .isCloseTo(tau, within(6e-6));
    }

    /** Oracle: the same separate calculation. */
    @Test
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

    /** Oracle: in a harmonic well ⟨x(t)⟩ and ρ(t) are both exp(−t) cos γt, at any temperature. */
    @Test
    void curvesInAHarmonicWell() {
        DoubleUnaryOperator rho = t -> Math.exp(-t) * Math.cos(4 * t);
        Exact exact =
                exact("harmonic, temperature: 0.3", "dynamics: generalized, gamma: 4, auxiliary: {formula: y^2/2}");
        assertThat(exact.tauInt("x").value()).isCloseTo(1.0 / 17, within(1e-9));
        assertThat(exact.relaxation("x"))
                .hasSize(30)
                .allSatisfy(point -> assertThat(point.value())
                        .isCloseTo(
                                IntStream.range(0, 10)
                                        .mapToDouble(k -> rho.applyAsDouble(point.at() - 0.01 * k))
                                        .average()
                                        .orElseThrow(),
                                within(1e-8)));
        double betweenMeansOfFour = IntStream.range(0, 16)
                .mapToDouble(n -> rho.applyAsDouble(1.6 + 0.02 * ((n >> 2) - n % 4)))
                .average()
                .orElseThrow();
        assertThat(exact.autocorrelation("x", List.of(new Rows.Lag("m", "x", 1.6, Estimate.UNKNOWN, 4)))
                        .get(0)
                        .value())
                .isCloseTo(betweenMeansOfFour, within(1e-8));
        // The error function gives 0.466055 for the share of the density between 0 and 1.
        assertThat(exact.histogram(List.of(new Rows.Bin("m", "x", 0, 1, Estimate.UNKNOWN)))
                        .get(0)
                        .value())
                .isCloseTo(0.466055, within(1e-6));
    }

    @Test
    void tauIntWithAnyMass() {
        // The drift is linear, and inverting its matrix gives 1 / (1 + γ²) whatever the mass.
        assertThat(exact("harmonic, temperature: 2", "dynamics: hybrid, gamma: 3, mass: 7")
                        .tauInt("x")
                        .value())
                .isCloseTo(0.1, within(1e-9));
    }

    @Test
    void refusesWhatItCannotSolve() {
        assertThatThrownBy(() -> exact("formula, formula: x^3, temperature: 1", "dynamics: gradient")
                        .tauInt("x"))
                .isInstanceOf(NoExactAnswer.class)
                .hasMessageContaining("does not confine");
        assertThatThrownBy(() -> exact("formula, formula: x^2/2 + cos(40*x), temperature: 0.5", "dynamics: gradient")
                        .tauInt("x"))
                .isInstanceOf(NoExactAnswer.class)
                .hasMessageContaining("not converged");
    }

    /** Oracles: equipartition for the Gaussian and the banana, and NumPy sums on a fine grid for the others. */
    @Test
    void quadratureGivesTheSuitesKnownAnswers() {
        for (Problem problem : Problem.SUITE.stream()
                .filter(each -> each.target().potential().side() == 0)
                .toList()) {
            Method method = problem.method(
                    "m", Scheme.of(Kind.MALA, ""), 1, 1, new Equilibrium(problem.observables(), 0, 1, 1, null));
            assertThat(new Exact(method, Studies.CATALOG).average("energy").value())
                    .as(problem.name())
                    .isCloseTo(problem.energy(), within(1e-5 * problem.spread()));
        }
    }

    /** Oracle: the C peer's curves. */
    @ParameterizedTest
    @ValueSource(strings = {"gradient", "ohzeki-ichiki", "hybrid"})
    void theSlowModeFollowsTheLatticesMagnetization(String name) {
        Study study = Studies.shipped("xy", name);
        List<Reference.Point> peer = ((Reference.Curve) study.checks().get(0).reference()).points();
        List<Reference.Point> theory = new SlowRotation(study.method(name)).curve(0.8863);
        for (int i : new int[] {99, 199, 299}) {
            assertThat(theory.get(i).value())
                    .isCloseTo(peer.get(i).value(), within(4 * peer.get(i).standardError()));
        }
    }
}
