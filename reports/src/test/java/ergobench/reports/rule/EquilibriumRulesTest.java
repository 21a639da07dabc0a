package ergobench.reports.rule;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.core.simulation.Cost;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.study.Phase;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every outcome of every rule on equilibrium runs. Oracle: numbers that are made up so that the answer is plain. */
class EquilibriumRulesTest {
    private static final String WELL = "{potential: double-well, temperature: 1}";

    private static MadeUp claim(String text) {
        return MadeUp.inTheWell(Phase.EQUILIBRIUM, text);
    }

    @ParameterizedTest
    @CsvSource({
        "0.01, 1, 2, 3, HOLDS",
        "0.01, 1, 3, 2, FAILS",
        "0.01, 1, 1.05, 3, CANNOT_BE_TOLD",
        "0.01, 1, NaN, 3, CANNOT_BE_TOLD",
        "0.01, 2, 1, NaN, FAILS"
    })
    void tauIntOrder(double error, double a, double b, double c, Decision expected) {
        assertThat(claim("rule: tau-int-order, method: [a, b, c], observable: x")
                        .taus(error, a, b, c)
                        .outcome())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"4, CANNOT_BE_TOLD", "3, HOLDS"})
    void theStandardErrorsAreTheClaimsOwn(double sigmas, Decision expected) {
        // The gap is 0.05 / (0.01 √2) = 3.5 standard errors.
        assertThat(claim("rule: tau-int-order, method: [a, b], observable: x, sigmas: " + sigmas)
                        .taus(0.01, 1, 1.05)
                        .outcome())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.001, 2.005, HOLDS",
        "2, 0.001, 1.002, HOLDS",
        "1, 0.001, 2.02, FAILS",
        "2, 0.001, 2, FAILS",
        "1, 0.05, 2, CANNOT_BE_TOLD",
        "1, 0.004, 2.02, CANNOT_BE_TOLD",
        "1, NaN, NaN, CANNOT_BE_TOLD"
    })
    void tauIntValues(double times, double error, double a, Decision expected) {
        assertThat(claim("rule: tau-int-values, method: a, observable: x, values: [2], slack: 0.01, times: " + times)
                        .taus(error, a)
                        .outcome())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.01, 1.02, HOLDS", "0.01, 1.1, FAILS", "0.1, 1.02, CANNOT_BE_TOLD"})
    void tauIntEqual(double error, double a, Decision expected) {
        assertThat(claim("rule: tau-int-equal, method: a, against: b, observable: x, max-error: 0.03")
                        .taus(error, a, 1)
                        .outcome())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "1.5, 1, HOLDS",
        "1.02, 1, FAILS",
        "1.1, 1, CANNOT_BE_TOLD",
        "1.02, NaN, CANNOT_BE_TOLD",
        "1.5, NaN, HOLDS"
    })
    void tauIntSpread(double a, double c, Decision expected) {
        assertThat(claim("rule: tau-int-spread, method: [a, b, c], observable: x, factor: 1.1")
                        .taus(0.005, a, 1, c)
                        .outcome())
                .isEqualTo(expected);
    }

    /** With 801 replicas a variance is known to 5%, and a ratio of two to 7%. */
    @ParameterizedTest
    @CsvSource({"2.5, 2.5, HOLDS", "1, 1, FAILS", "1.5, 1.5, CANNOT_BE_TOLD", "2.5, 1, CANNOT_BE_TOLD"})
    void lowerVariance(double gainForX, double gainForItsSquare, Decision expected) {
        Estimate tau = new Estimate(1, 0.01);
        MadeUp made = claim(
                        "rule: lower-variance, method: a, observable: [x, x-squared], against: b, against-observable: [x, x-squared], factor: 1.5")
                .equilibrium("a", tau, new Estimate(0, 1))
                .observe("b", "x", tau, new Estimate(0, Math.sqrt(gainForX)))
                .observe("b", "x-squared", tau, new Estimate(0, Math.sqrt(gainForItsSquare)));
        assertThat(made.outcome()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1.2, HOLDS", "0.8, FAILS", "1.005, CANNOT_BE_TOLD"})
    void shorterExactTauInt(double ofB, Decision expected) {
        MadeUp made = MadeUp.of(
                        Phase.EQUILIBRIUM,
                        WELL,
                        "methods: {a: &any {dynamics: gradient}, b: *any}\nchecks: [{method: [a, b], quantity: tau-int, observable: x, reference: exact}]",
                        "rule: shorter-exact-tau-int, method: a, against: b, observable: x, margin: 1.01")
                .taus(0.01, 1, ofB)
                .solved(0, 1)
                .solved(1, ofB);
        assertThat(made.outcome()).isEqualTo(expected);
    }

    @Test
    void aTauIntNearTheSpacingOfItsSamplesIsNoEvidence() {
        MadeUp made = MadeUp.of(
                        Phase.EQUILIBRIUM,
                        WELL,
                        "methods: {a: {dynamics: gradient}, b: {dynamics: gradient, equilibrium: {sample-every: 2}}}",
                        "rule: tau-int-order, method: [a, b], observable: x")
                .taus(0.01, 0.5, 1.3);
        assertThat(made.outcome()).isEqualTo(Decision.CANNOT_BE_TOLD);
        assertThat(made.judgement().evidence()).contains("b hidden by its sample-every");
    }

    @Test
    void aPotentialThatIsNotFiniteEverywhereIsNoEvidence() {
        MadeUp made = MadeUp.inTheWell(Phase.EQUILIBRIUM, "rule: tau-int-order, method: [a, b], observable: x")
                .taus(0.01, 1, 2, 3);
        assertThat(made.withAPotentialThatIsNotFinite("c").outcome()).isEqualTo(Decision.HOLDS);
        assertThat(made.withAPotentialThatIsNotFinite("b").judgement())
                .isEqualTo(Judgement.withheld("The equilibrium run of b is no evidence: made up."));
    }

    @Test
    void aGridWhoseSpacingHidesItsTauIntIsNoEvidence() {
        Estimate exact = new Estimate(CheaperOnGrids.meanSquareInTheWell(), 0.001);
        MadeUp made = MadeUp.of(
                        Phase.EQUILIBRIUM,
                        WELL,
                        "methods: {hybrid: {dynamics: hybrid, gamma: 1, dt: 0.1, equilibrium: {sample-every: 1}}, hmc: {dynamics: hmc, waiting-time: 1}}",
                        "rule: cheaper-on-grids, method: hybrid, against: hmc, bias: 0.01")
                .equilibrium("hybrid", new Estimate(0.51, 0.001), exact)
                .equilibrium("hmc", new Estimate(0.4, 0.001), exact);
        assertThat(made.judgement())
                .isEqualTo(
                        new Judgement(Decision.CANNOT_BE_TOLD, "The τ_int of hybrid is hidden by its sample-every."));
    }

    private static MadeUp checked(double measured, double error, String claim) {
        return MadeUp.of(
                        Phase.EQUILIBRIUM,
                        WELL,
                        "methods: {a: &any {dynamics: gradient}, b: *any}\n"
                                + "checks: [{method: a, quantity: tau-int, observable: x, reference: {value: 1}, tolerance: {max-error: 0.05}}]",
                        claim)
                .taus(error, measured, 5);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.01, HOLDS", "2, 0.01, FAILS", "1, 0.1, CANNOT_BE_TOLD"})
    void checksHold(double measured, double error, Decision expected) {
        assertThat(checked(measured, error, "rule: checks-hold, method: a").outcome())
                .isEqualTo(expected);
    }

    @Test
    void aRunThatFailsItsCheckOrDivergesIsNoEvidence() {
        String claim = "rule: tau-int-order, method: [b, a], observable: x";
        assertThat(checked(1, 0.01, claim).outcome()).isEqualTo(Decision.FAILS);
        assertThat(checked(2, 0.01, claim).judgement())
                .isEqualTo(Judgement.withheld("a fails its check on the tau-int of x, so its runs are no evidence."));
        assertThat(checked(1, 0.01, claim).run("b", 1, Cost.NONE).judgement())
                .isEqualTo(Judgement.withheld("The equilibrium run of b is no evidence: the run diverged."));
    }

    /** Every run has the same gradient calls. The hybrid's smaller step has τ_int 10, and its larger step 5. HMC also calls the energy. */
    @ParameterizedTest
    @CsvSource({
        "20, 0, 0, HOLDS",
        "2, 0, 0, FAILS",
        "4, 0, 0, FAILS",
        // Charging the energy calls doubles HMC's cost, and turns the verdict.
        "4, 1000, 0, CANNOT_BE_TOLD",
        // A bias at the smaller step rules the larger one out, under two of the four readings.
        "20, 0, 0.018, CANNOT_BE_TOLD"
    })
    void cheaperOnGrids(double tauOfHmc, long energyCalls, double biasAtTheSmallerStep, Decision expected) {
        double exact = CheaperOnGrids.meanSquareInTheWell();
        MadeUp made = MadeUp.of(
                        Phase.EQUILIBRIUM,
                        WELL,
                        "methods: {hybrid: {dynamics: hybrid, gamma: 1, dt: [0.1, 0.2]}, hmc: {dynamics: hmc, waiting-time: 1}}",
                        "rule: cheaper-on-grids, method: hybrid, against: hmc, bias: 0.01")
                .equilibrium(
                        "hybrid[dt=0.1]",
                        new Estimate(10, 0.01),
                        new Estimate(exact * (1 + biasAtTheSmallerStep), 0.001))
                .equilibrium("hybrid[dt=0.2]", new Estimate(5, 0.01), new Estimate(exact * 1.006, 0.001))
                .equilibrium("hmc", new Estimate(tauOfHmc, 0.01), new Estimate(exact, 0.001))
                .run("hybrid[dt=0.1]", 0, new Cost(1000, 0, 1, 0))
                .run("hybrid[dt=0.2]", 0, new Cost(1000, 0, 1, 0))
                .run("hmc", 0, new Cost(1000, energyCalls, 1, 0));
        assertThat(made.outcome()).isEqualTo(expected);
        // 801 replicas × 100 of time / (2 × 5 × 1000 calls)
        assertThat(made.judgement().evidence()).contains("8.010 ± 0.016");
    }

    /** The own method needs 100 calls for both goals. */
    @ParameterizedTest
    @CsvSource({
        "400, 400, 1, , true, HOLDS",
        "25, 25, 1, , true, FAILS",
        "150, 150, 1, , true, CANNOT_BE_TOLD",
        "400, 25, 1, , true, CANNOT_BE_TOLD",
        "400, 25, 1, , false, HOLDS",
        "30, 30, 2, , true, CANNOT_BE_TOLD",
        "400, 400, 1, friction, true, CANNOT_BE_TOLD",
        "25, 25, 1, friction, true, FAILS",
        "400, , 1, , true, CANNOT_BE_TOLD"
    })
    void cheaperWhenTuned(
            double forASample,
            @Nullable Double forLowError,
            double growth,
            @Nullable String edge,
            boolean lowError,
            Decision expected) {
        Optimum own =
                new Optimum(new Optimum.Setting(0.1, List.of(), List.of()), new Estimate(100, 5), Optional.of(1.0));
        Function<Double, Optimum> other = calls -> new Optimum(
                new Optimum.Setting(0.1, List.of(), Stream.ofNullable(edge).toList()),
                new Estimate(calls, 0.05 * calls),
                Optional.of(growth));
        MadeUp made = MadeUp.of(
                        Phase.EQUILIBRIUM,
                        WELL,
                        "tuning: {targets: {t: {target: " + WELL
                                + ", start: 0, methods: {a: &any {dynamics: mala, dt: 1}, b: *any}}}}",
                        "rule: cheaper-when-tuned, method: a, against: b, margin: 2, low-error: " + lowError)
                .tuned("a[target=t]", Optimum.Goal.EFFECTIVE_SAMPLE, own)
                .tuned("a[target=t]", Optimum.Goal.LOW_ERROR, own)
                .tuned("b[target=t]", Optimum.Goal.EFFECTIVE_SAMPLE, other.apply(forASample))
                .tuned("b[target=t]", Optimum.Goal.LOW_ERROR, forLowError == null ? null : other.apply(forLowError));
        assertThat(made.outcome()).isEqualTo(expected);
    }
}
