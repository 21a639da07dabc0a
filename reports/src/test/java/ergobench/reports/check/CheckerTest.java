package ergobench.reports.check;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.core.statistics.Moments;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.service.StudyRun;
import ergobench.experiments.study.Check;
import ergobench.experiments.study.Study;
import ergobench.reports.Studies;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oracle: U = x²/2 at T = 1 under MALA or the gradient dynamics, where ⟨U⟩ = 0.5 and ⟨x(t)⟩ = exp(−t). */
class CheckerTest {
    private static final String WELL = "harmonic, temperature: 1";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "average, observable: energy, reference: exact | PASS",
                "average, observable: energy, reference: {value: 0.6} | FAIL",
                "average, observable: energy, reference: {value: 0.6, standard-error: 0.05} | PASS",
                "average, observable: energy, reference: {value: 0.6}, tolerance: {relative: 0.2} | PASS",
                "average, observable: energy, reference: {value: 0.6}, tolerance: {absolute: 0.11} | PASS",
                "average, observable: energy, reference: exact, tolerance: {max-error: 1e-4} | INCONCLUSIVE",
                "average, observable: energy, reference: {value: 0.6}, expect: differs | DIFFERS",
                "average, observable: energy, reference: exact, expect: differs | FAIL",
                "tau-int, observable: x, reference: exact | PASS",
                "autocorrelation, observable: x, reference: exact | PASS",
                "relaxation, observable: x, reference: exact | PASS",
                "convergence-time, observable: x, threshold: 0.5, reference: {value: 0.8} | PASS",
                "convergence-time, observable: x, threshold: 0.5, reference: {value: 2} | FAIL",
                "convergence-time, observable: x, threshold: 0.1, reference: exact | INCONCLUSIVE"
            })
    void judges(String check, Verdict verdict) {
        Study study = Studies.of(
                WELL, "dynamics: gradient, replicas: 1024", "checks: [{method: m, quantity: " + check + "}]");
        assertThat(Studies.check(study, Studies.CATALOG))
                .extracting(JudgedCheck::verdict)
                .containsExactly(verdict);
    }

    @Test
    void binsThatNoReplicaReachesRaiseNoAlarm() {
        Study study = Studies.of(
                WELL,
                "dynamics: gradient, equilibrium: {histogram: {from: -9, to: 9, bins: 36}}",
                "checks: [{method: m, quantity: histogram, observable: x, reference: exact}]");
        assertThat(Studies.check(study, Studies.CATALOG))
                .extracting(JudgedCheck::verdict)
                .containsExactly(Verdict.PASS);
    }

    @Test
    void aRunThatIsTooShortOrHasTwoReplicasCannotPass() {
        String checks =
                "checks: [{method: m, quantity: tau-int, observable: x, reference: {value: 1}}, {method: m, quantity: relaxation, observable: x, reference: exact}]";
        assertThat(Studies.check(
                        Studies.of(WELL, "dynamics: gradient, replicas: 2, equilibrium: {duration: 2}", checks),
                        Studies.CATALOG))
                .extracting(JudgedCheck::verdict)
                .containsExactly(Verdict.INCONCLUSIVE, Verdict.INCONCLUSIVE);
    }

    /** Oracle: tables of the normal and t distributions. */
    @ParameterizedTest
    @CsvSource({"4, 1000000, 1, 4.0", "4, 1000000, 100, 4.98", "1.959964, 11, 1, 2.23"})
    void theLimitIsRaisedForCurvesAndForFewReplicas(double sigmas, int replicas, int points, double limit) {
        assertThat(AllowedGap.of(new Check.Tolerance(sigmas, 0, 0, 1), replicas, points)
                        .standardErrors())
                .isEqualTo(limit);
    }

    /** Over 100 seeds, the standard deviation of error / standard error is 1 ± 0.07. */
    @Test
    @Tag("long")
    void errorBarsAreAsWideAsTheScatterBetweenSeeds() {
        Study study = Studies.of("double-well, temperature: 1", "dynamics: hybrid, gamma: 3", "");
        List<Measurements> runs = LongStream.range(0, 100)
                .mapToObj(seed ->
                        StudyRun.inMemory(study.withSeed(seed), Studies.CATALOG).measurements())
                .toList();
        for (Function<Measurements, Estimate> quantity : List.<Function<Measurements, Estimate>>of(
                run -> run.tau("m", "x"),
                run -> run.tau("m", "energy"),
                run -> run.average("m", "energy"),
                run -> run.curve("m", "x").get(9).mean())) {
            double scatter = Math.sqrt(Moments.of(
                            runs.stream()
                                    .map(quantity)
                                    .mapToDouble(Estimate::value)
                                    .toArray(),
                            100)
                    .variance());
            double claimed = Math.sqrt(runs.stream()
                    .map(quantity)
                    .mapToDouble(each -> each.standardError() * each.standardError())
                    .average()
                    .orElseThrow());
            assertThat(scatter / claimed).isBetween(0.7, 1.3);
        }
    }
}
