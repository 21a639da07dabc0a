package ergobench.reports.rule;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.results.Results;
import ergobench.experiments.service.StudyRun;
import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.study.Study;
import ergobench.reports.Studies;
import ergobench.reports.check.Assessment;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: made-up averages whose errors follow a known law, and the closed forms of BAOAB and OBABO on a spring. */
class BiasRulesTest {
    private static final double TRUE_VALUE = 3;
    private static final String SMALLER =
            "rule: smaller-bias, method: a, against: b, observable: x, factor: 2, reference: ";
    private static final String ORDER =
            "rule: bias-order, method: a, observable: x, order: 2, slack: 0.3, reference: {value: 3}";

    /** Both families have the steps 0.1, 0.2, 0.4 and 0.8. */
    private static MadeUp biased(String claim, double noise, DoubleUnaryOperator ofA, DoubleUnaryOperator ofB) {
        MadeUp made = MadeUp.of(
                Phase.EQUILIBRIUM,
                "{potential: double-well, temperature: 1}",
                "methods: {a: &any {dynamics: gradient, dt: [0.1, 0.2, 0.4, 0.8]}, b: *any}",
                claim);
        for (Method method : made.study().methods()) {
            double bias = (method.family().equals("a") ? ofA : ofB).applyAsDouble(method.dt());
            made.equilibrium(method.name(), new Estimate(1, 0.1), new Estimate(TRUE_VALUE + bias, noise));
        }
        return made;
    }

    private static Decision smaller(String reference, DoubleUnaryOperator ofA, DoubleUnaryOperator ofB) {
        return biased(SMALLER + reference, 1e-4, ofA, ofB).outcome();
    }

    private static Judgement order(double noise, DoubleUnaryOperator bias) {
        return biased(ORDER, noise, bias, bias).judgement();
    }

    @Test
    void aSmallerBiasMustBeSoByTheFactorAtEveryStepWhateverItsSign() {
        assertThat(smaller("{value: 3}", h -> 0.01 * h, h -> -0.05 * h)).isEqualTo(Decision.HOLDS);
        assertThat(smaller("{value: 3}", h -> 0, h -> 0.05 * h)).isEqualTo(Decision.HOLDS);
        assertThat(smaller("{value: 3}", h -> 0.03 * h, h -> -0.05 * h)).isEqualTo(Decision.FAILS);
        assertThat(smaller("{value: 3}", h -> 0.05 * h * h, h -> 0.05 * h)).isEqualTo(Decision.FAILS);
    }

    @Test
    void biasesThatAreLostInTheNoiseOfTheRunsOrOfTheReferenceAreNotRanked() {
        assertThat(smaller("{value: 3}", h -> 1e-5, h -> 2e-4)).isEqualTo(Decision.CANNOT_BE_TOLD);
        assertThat(smaller("{value: 3, standard-error: 0.01}", h -> 0, h -> 0.05 * h))
                .isEqualTo(Decision.CANNOT_BE_TOLD);
    }

    @Test
    void anOrderHoldsOnlyForItsOwnPower() {
        assertThat(order(1e-5, h -> -0.1 * h * h).evidence()).startsWith("The power is 2.000");
        assertThat(order(1e-5, h -> -0.1 * h * h).outcome()).isEqualTo(Decision.HOLDS);
        assertThat(order(1e-5, h -> 0.1 * h).outcome()).isEqualTo(Decision.FAILS);
        assertThat(order(1e-6, h -> 0.1 * h * h * h).outcome()).isEqualTo(Decision.FAILS);
    }

    /** The straight lines through these have the slopes 2.66 and 1.96, though their orders are 2 and 1. */
    @Test
    void theNextTermMakesNoVerdict() {
        assertThat(order(1e-7, h -> 0.01 * h * h * Math.exp(2 * h)).outcome()).isEqualTo(Decision.CANNOT_BE_TOLD);
        assertThat(order(1e-7, h -> 0.01 * h * Math.exp(2.9 * h)).outcome()).isEqualTo(Decision.CANNOT_BE_TOLD);
    }

    /** OBABO's bias on a spring is of second order, and grows without bound at h = 2. The last bias is of first order. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[0.8, 1, 1.25]|3|8e-4|0", "[0.5, 1, 1.25]|2|2e-4|0", "[0.25, 0.4, 0.5, 0.625]|2|3e-4|0.05"})
    void stepsThatAreTooLargeMakeNoVerdict(String steps, int order, double noise, double firstOrder) {
        MadeUp made = MadeUp.of(
                Phase.EQUILIBRIUM,
                "{potential: harmonic, temperature: 1}",
                "methods: {a: {dynamics: gradient, dt: " + steps + "}}",
                "rule: bias-order, method: a, observable: x, slack: 0.4, reference: {value: 0}, order: " + order);
        for (Method method : made.study().methods()) {
            double h = method.dt();
            double bias = firstOrder > 0 ? firstOrder * h + h * h / 4 : 1 / (1 - h * h / 4) - 1;
            made.equilibrium(method.name(), new Estimate(1, 0.1), new Estimate(bias, noise));
        }
        assertThat(made.outcome()).isEqualTo(Decision.CANNOT_BE_TOLD);
    }

    @Test
    void aBiasThatIsHiddenOrChangesItsSignHasNoOrder() {
        assertThat(order(1e-3, h -> 0.1 * h * h).whyWithheld()).get().asString().contains("a[dt=0.1] is lost in noise");
        assertThat(order(1e-6, h -> 0.1 * h * h * (h < 0.3 ? 1 : -1)).whyWithheld())
                .get()
                .asString()
                .contains("changes its sign");
    }

    /** The barrier is 25 T high, so each run stays in the well where it starts, and misses ⟨x⟩ = 0 by nearly 1. */
    @ParameterizedTest
    @ValueSource(strings = {"mala", "gradient"})
    void aMissedWellIsNoBias(String rival) {
        Study study = Studies.parse("""
                seed: 1
                replicas: 64
                dt: 0.2
                start: 1
                target: {potential: double-well, temperature: 0.01}
                equilibrium: {observables: [x], burn-in: 20, duration: 400, sample-every: dt}
                methods: {a: {dynamics: gradient, integrator: euler-maruyama}, b: {dynamics: %s}}
                claims: [{number: 1, statement: s, rule: smaller-bias, method: a, against: b, observable: x, reference: exact, factor: 1}]
                """.formatted(rival));
        Hearing at = new Hearing(study.claims().get(0), Assessment.of(StudyRun.inMemory(study, Studies.CATALOG)));

        assertThat(at.judgement().whyWithheld()).get().asString().contains("its step cannot explain");
    }

    @Test
    @Tag("long")
    void theExampleHoldsAndKeepsItsExactAnswersWithItsResults(@TempDir Path folder) {
        Study study = new StudyLoader(Studies.CATALOG, false).load("../examples/bias.yaml");
        StudyRun.inMemory(study, Studies.CATALOG).write(folder);
        Assessment stored = Assessment.of(Results.read(folder));

        assertThat(stored.study().claims())
                .hasSize(4)
                .allSatisfy(claim -> assertThat(
                                new Hearing(claim, stored).judgement().outcome())
                        .isEqualTo(Decision.HOLDS));
    }
}
