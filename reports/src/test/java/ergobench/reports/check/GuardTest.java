package ergobench.reports.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.core.api.Dynamics;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;
import ergobench.core.integrator.Heun;
import ergobench.core.kernel.Kernels;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.reports.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * For every quantity and every kind of reference: a right run passes, a wrong one fails, and an unusable one gets no
 * verdict. Oracle: the gradient dynamics in U = x²/2, where ⟨x(t)⟩ = x₀ exp(−t), ρ(t) = exp(−t), τ_int = 1 and x ~ N(0, 1).
 */
class GuardTest {
    /** Heun's scheme, with its step scaled by speed and its kick by noise. */
    private record Scaled(double speed, double noise) implements Integrator {
        @Override
        public Order order() {
            return new Order(1, 1);
        }

        @Override
        public Step bind(Dynamics dynamics, double h) {
            Step heun = new Heun().bind(dynamics, speed * h);
            return (z, kick) -> {
                Kernels.ARITHMETIC.scale(noise, kick.x(), kick.x());
                Kernels.ARITHMETIC.scale(noise, kick.y(), kick.y());
                heun.advance(z, kick);
            };
        }
    }

    private static final Catalog HALF_AS_FAST_AND_TWICE_AS_HOT = Studies.inPlaceOfHeun(new Scaled(0.5, 1));
    private static final Catalog FROZEN = Studies.inPlaceOfHeun(new Scaled(0, 0));
    private static final Catalog EXPLODING = Studies.inPlaceOfHeun(new Scaled(1, 1e15));

    private static final String WELL = """
            seed: 1
            replicas: 512
            dt: 0.02
            start: 4
            target: {potential: harmonic, temperature: 1}
            methods: {m: {dynamics: gradient}}
            relaxation: {observables: [x], duration: 6, window: 0.1, sample-every: 0.1}
            equilibrium: {observables: [x, x-squared], burn-in: 20, duration: 400, sample-every: 0.1, histogram: {from: -1, to: 1, bins: 4}}
            checks:
              - {method: m, quantity: tau-int, observable: x, reference: exact}
              - {method: m, quantity: tau-int, observable: x, reference: {value: 1}}
              - {method: m, quantity: tau-int, observable: x, reference: {file: true.csv}}
              - {method: m, quantity: average, observable: x-squared, reference: exact}
              - {method: m, quantity: average, observable: x-squared, reference: {value: 1}}
              - {method: m, quantity: average, observable: x-squared, reference: {file: true.csv}}
              - {method: m, quantity: autocorrelation, observable: x, reference: exact}
              - {method: m, quantity: autocorrelation, observable: x, reference: {file: true.csv}}
              - {method: m, quantity: histogram, observable: x, reference: exact}
              - {method: m, quantity: histogram, observable: x, reference: {file: true.csv}}
              - {method: m, quantity: relaxation, observable: x, reference: exact}
              - {method: m, quantity: relaxation, observable: x, reference: {file: true.csv}}
              - {method: m, quantity: convergence-time, observable: x, threshold: 1, reference: exact}
              - {method: m, quantity: convergence-time, observable: x, threshold: 1, reference: {value: 1.386}}
              - {method: m, quantity: convergence-time, observable: x, threshold: 1, reference: {file: true.csv}}
            """;

    /** The paper's stored answers, and the slow mode with the M of the 10 × 10 lattice. */
    private static final String PAPER = """
            seed: 1
            replicas: 512
            dt: 0.005
            start: 1
            target: {potential: double-well, temperature: 1}
            methods:
              gradient:
                dynamics: gradient
                relaxation: {observables: [x], duration: 5, window: 0.1, sample-every: 0.01}
                equilibrium: {observables: [x, x-squared], burn-in: 20, duration: 400, sample-every: 0.1}
              lattice:
                dynamics: hybrid
                gamma: 5
                replicas: 128
                start: 1.5707963
                target: {potential: xy, side: 10, temperature: 0.5}
                relaxation: {observables: [magnetization], duration: 12, window: 1, sample-every: 1}
            checks:
              - {method: gradient, quantity: tau-int, observable: x, reference: {stored: double-well}}
              - {method: gradient, quantity: average, observable: x-squared, reference: {stored: double-well}}
              - {method: gradient, quantity: relaxation, observable: x, reference: {stored: double-well}}
              - {method: gradient, quantity: convergence-time, observable: x, threshold: 0.8, reference: {stored: double-well}}
              - {method: lattice, quantity: relaxation, observable: magnetization, from: 5, reference: {slow-mode: 0.8863}}
              - {method: lattice, quantity: convergence-time, observable: magnetization, threshold: 0.7, reference: {slow-mode: 0.8863}}
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeTheTrueValues() throws IOException {
        StringBuilder table =
                new StringBuilder("method,quantity,observable,time,mean\nm,tau-int,x,,1\nm,average,x-squared,,1\n");
        for (int k = 0; k <= 400; k++) {
            table.append("m,autocorrelation,x," + k / 10.0 + "," + Math.exp(-k / 10.0) + "\n");
            table.append("m,relaxation,x," + k / 10.0 + "," + 4 * Math.exp(-k / 10.0) + "\n");
        }
        for (double edge : new double[] {-1, -0.5, 0, 0.5}) {
            table.append("m,histogram,x," + (edge + 0.25) + ","
                    + 2 * NormalDistribution.of(0, 1).probability(edge, edge + 0.5) + "\n");
        }
        Files.writeString(folder.resolve("true.csv"), table);
    }

    private static List<JudgedCheck> check(String study, Catalog catalog) {
        return Studies.check(new StudyLoader(catalog, false).parse(study, folder.resolve("s.yaml")), catalog);
    }

    private static void assertAll(Verdict verdict, List<JudgedCheck> checks) {
        assertThat(checks)
                .isNotEmpty()
                .allSatisfy(each -> assertThat(each.verdict())
                        .as("%s: %s", each.check().reference().source(), each.subject() + ", " + each.note())
                        .isEqualTo(verdict));
    }

    private static String expectingAGap(String study) {
        return study.replace("- {method", "- {expect: differs, method");
    }

    @ParameterizedTest
    @ValueSource(strings = {WELL, PAPER})
    void aRightRunPasses(String study) {
        assertAll(Verdict.PASS, check(study, Studies.CATALOG));
    }

    @Test
    void aWrongRunFails() {
        assertAll(Verdict.FAIL, check(WELL, HALF_AS_FAST_AND_TWICE_AS_HOT));
        assertAll(Verdict.DIFFERS, check(expectingAGap(WELL), HALF_AS_FAST_AND_TWICE_AS_HOT));
        assertAll(Verdict.FAIL, check(PAPER, Studies.inPlaceOfHeun(new Scaled(1, 2.5))));
    }

    @ParameterizedTest
    @ValueSource(strings = {WELL, PAPER})
    void aStuckOrDivergedRunSupportsNoVerdict(String study) {
        for (Catalog unusable : List.of(FROZEN, EXPLODING)) {
            assertAll(Verdict.INCONCLUSIVE, check(expectingAGap(study), unusable));
        }
    }

    @Test
    void aRunThatIsTooShortSupportsNoVerdict() {
        String study = WELL.replace("duration: 400", "duration: 5")
                .replace("duration: 6", "duration: 1")
                .replaceAll(".*quantity: relaxation.*\n", "");

        assertAll(Verdict.INCONCLUSIVE, check(study, Studies.CATALOG));
        assertAll(Verdict.INCONCLUSIVE, check(expectingAGap(study), Studies.CATALOG));
    }

    /** Without a burn-in, the start adds 16/2/400 to ⟨x²⟩, which is six of its errors. */
    @Test
    void aGapThatTheStartExplainsIsNoFailure() {
        List<JudgedCheck> averages = check(
                        WELL.replace("burn-in: 20", "burn-in: 0").replace("replicas: 512", "replicas: 2048"),
                        Studies.CATALOG)
                .subList(3, 6);

        assertAll(Verdict.INCONCLUSIVE, averages);
        assertThat(averages.get(0).note()).contains("Use a longer burn-in");
    }

    @Test
    void aHistogramThatNoSampleReachesSaysNothing() {
        String study = WELL.replace("from: -1, to: 1", "from: 20, to: 21").replaceAll(".*histogram, .*file.*\n", "");

        JudgedCheck histogram = check(study, Studies.CATALOG).get(8);
        assertThat(histogram.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(histogram.note()).startsWith("no sample fell into any bin");
    }

    private static JudgedCheck checkOne(String target, String method, String run, String check) {
        return check(
                        "{seed: 1, replicas: 256, dt: 0.01, target: {temperature: 1, potential: " + target
                                + "}, methods: {m: {" + method + "}}, " + run + ", checks: [{method: m, " + check
                                + "}]}",
                        Studies.CATALOG)
                .get(0);
    }

    /** Oracles: ⟨U⟩ is 1/2 a coordinate once y has spread, and ⟨exp 8x⟩ = exp 32. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x^2/2 + y^2/2e6 | energy | 0.5 | too short for y",
                "x^2/2 | exp(8*x) | 7.896e13 | a few replicas carry the average"
            })
    void aGapIsNotConfirmedByARunThatMissesWhatCarriesTheAverage(
            String formula, String observable, String value, String reason) {
        JudgedCheck checked = checkOne(
                "formula, formula: " + formula,
                "dynamics: mala, dt: 0.1, start: 0",
                "equilibrium: {observables: [" + observable + "], burn-in: 20, duration: 400, sample-every: 0.1}",
                "quantity: average, expect: differs, observable: " + observable + ", reference: {value: " + value
                        + "}");

        assertThat(checked.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(checked.note()).contains(reason);
    }

    /** Oracle: ⟨x⟩ = 10 exp(−t) cos γt. It last exceeds 1 at 2.30 without the rotation, and near 1.9 with γ = 2, after a dip at 0.79. */
    @ParameterizedTest
    @CsvSource({
        "0, 8, 0.2, 2.303, PASS",
        "0, 8, 0.2, 1.8, FAIL",
        "0, 20, 5, 2.303, INCONCLUSIVE",
        "2, 0.85, 0.05, 0.7, INCONCLUSIVE",
        "2, 8, 0.05, 0.7, FAIL"
    })
    void aConvergenceTimeAllowsForTheWindowsAndForRinging(
            int gamma, double duration, double window, double time, Verdict verdict) {
        JudgedCheck checked = checkOne(
                "harmonic",
                "dynamics: hybrid, replicas: 4096, start: 10, gamma: " + gamma,
                "relaxation: {observables: [x], sample-every: dt, duration: " + duration + ", window: " + window + "}",
                "quantity: convergence-time, observable: x, threshold: 1, reference: {value: " + time + "}");

        assertThat(checked.verdict()).as(checked.note()).isEqualTo(verdict);
    }

    /** The tables are 25 samples apart. The second is true for its first three lags only. */
    @ParameterizedTest
    @CsvSource({"99, PASS", "0.6, FAIL"})
    void aCoarseTableOfRhoIsComparedAtLongLagsToo(double trueUpTo, Verdict verdict) throws IOException {
        Files.writeString(
                folder.resolve("coarse.csv"),
                IntStream.rangeClosed(0, 16)
                        .mapToObj(k -> "m,autocorrelation,x," + k / 4.0 + ","
                                + (k / 4.0 < trueUpTo ? Math.exp(-k / 4.0) : -7) + "\n")
                        .collect(Collectors.joining("", "method,quantity,observable,time,mean\n", "")));
        JudgedCheck checked = checkOne(
                "harmonic",
                "dynamics: gradient, start: 0",
                "equilibrium: {observables: [x], burn-in: 10, duration: 200, sample-every: dt}",
                "quantity: autocorrelation, observable: x, reference: {file: coarse.csv}");

        assertThat(checked.verdict()).as(checked.note()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"relaxation, 0.1, 0.15", "histogram, 0.25, 0.3"})
    void aTableThatMeetsTheRunAtTooFewPointsIsAMistake(String quantity, double shared, double offGrid)
            throws IOException {
        String junk = IntStream.range(0, 9)
                .mapToObj(k -> "m," + quantity + ",x," + (offGrid + k / 10.0) + ",-7\n")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("junk.csv"),
                "method,quantity,observable,time,mean\nm," + quantity + ",x," + shared + ",1\n" + junk);
        String study = WELL + "  - {method: m, quantity: " + quantity + ", observable: x, reference: {file: junk.csv}}";

        assertThatThrownBy(() -> check(study, Studies.CATALOG))
                .hasMessageContaining("points in junk.csv can be compared with this run");
    }
}
