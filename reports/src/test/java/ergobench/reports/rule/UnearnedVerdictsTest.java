package ergobench.reports.rule;

import static ergobench.reports.rule.Decision.CANNOT_BE_TOLD;
import static ergobench.reports.rule.Decision.FAILS;
import static ergobench.reports.rule.Decision.HOLDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.api.TauInt;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.part.PartType;
import ergobench.experiments.service.StudyRun;
import ergobench.reports.Studies;
import ergobench.reports.check.Assessment;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real runs whose numbers would give a claim a verdict that they have not earned. Each test names its oracle. */
class UnearnedVerdictsTest {
    private static final String HARMONIC = "target: {potential: harmonic, temperature: 1}\n";
    private static final String TWO_WELLS =
            "target: {potential: formula, formula: -log(0.3*exp(-(x+8)^2/2) + 0.7*exp(-(x-8)^2/2)), temperature: 1}\n";

    /** Draws x afresh once in so many transitions, so that τ_int is that many less ½, whatever its dt. It calls the gradient {@code calls} times. */
    public record Lazy(double every, int calls) implements Sampler {
        @Override
        public Transition bind(Setting setting, State state) {
            double[] fresh = new double[setting.lanes()];
            double[] dice = new double[setting.lanes()];
            return () -> {
                IntStream.range(0, calls).forEach(call -> setting.potential().gradient(state.x(), fresh));
                setting.noise().gaussian(fresh, 1);
                setting.noise().uniform(dice);
                Arrays.setAll(state.x(), lane -> dice[lane] * every <= 1 ? fresh[lane] : state.x()[lane]);
            };
        }
    }

    private static Assessment run(String study) {
        Catalog catalog = Studies.CATALOG.with(PartType.of(Sampler.class, Lazy.class));
        return Assessment.of(StudyRun.inMemory(
                new StudyLoader(catalog, false).parse("seed: 1\nreplicas: 64\n" + study, Path.of("test.yaml")),
                catalog));
    }

    private static String claims(String... rules) {
        return IntStream.range(0, rules.length)
                .mapToObj(i -> "{number: " + i + ", statement: s, " + rules[i] + "}")
                .collect(Collectors.joining(", ", "\nclaims: [", "]\n"));
    }

    private static List<Judgement> judge(Assessment assessment) {
        return assessment.study().claims().stream()
                .map(claim -> new Hearing(claim, assessment).judgement())
                .toList();
    }

    private static List<Decision> outcomes(String study) {
        return judge(run(study)).stream().map(Judgement::outcome).toList();
    }

    /** Oracle: in equilibrium τ_int is 1/(1 + γ²) = 0.5, so the first claim is true and the second false. */
    @ParameterizedTest
    @ValueSource(strings = {"", "checks: [{method: m, quantity: tau-int, observable: x, reference: exact}]"})
    void aShortBurnInGivesNoVerdictWithOrWithoutACheck(String checks) {
        String study = HARMONIC + "dt: 0.01\nstart: 60\nmethods: {m: {dynamics: hybrid, gamma: 1}}\n"
                + "equilibrium: {observables: [x], burn-in: BURN, duration: 400, sample-every: 0.05}"
                + claims(
                        "rule: tau-int-values, method: m, observable: x, values: [0.5], slack: 0.1",
                        "rule: tau-int-values, method: m, observable: x, values: [2], slack: 0.1")
                + checks;

        assertThat(judge(run(study.replace("BURN", "0")))).allSatisfy(judgement -> {
            assertThat(judgement.outcome()).isEqualTo(CANNOT_BE_TOLD);
            assertThat(judgement.whyWithheld().orElseThrow()).contains("the burn-in is too short");
        });
        assertThat(outcomes(study.replace("BURN", "30"))).containsExactly(HOLDS, FAILS);
    }

    /** Oracle: y is 10,000 times slower than x, and has hardly moved by the end. */
    @Test
    void aRunThatIsTooShortForAnotherCoordinateGivesNoVerdict() {
        String study =
                "target: {potential: formula, formula: x^2/2 + y^2/20000, temperature: 1}\ndt: 0.05\nstart: 0\nmethods: {m: {dynamics: gradient}}\n"
                        + "equilibrium: {observables: [x], burn-in: 200, duration: 200, sample-every: dt}"
                        + claims("rule: tau-int-values, method: m, observable: x, values: [3], slack: 0.1");

        assertThat(judge(run(study)).get(0).evidence()).contains("too short for y");
    }

    /** Oracle: ⟨x⟩ = 200 exp(−t) cos γt. For γ = 1 it passes through 0 at t = 1.57 and swings out to 13, and both curves fall below 8 at t = 3.2. */
    @Test
    void aCurveThatOnlyPassesThroughZeroHasNotSettled() {
        String study =
                HARMONIC + "dt: 0.01\nstart: 200\nmethods: {a: {dynamics: hybrid, gamma: 1}, b: {dynamics: gradient}}\n"
                        + "relaxation: {observables: [x], duration: END, window: 0.1, sample-every: 0.1}"
                        + claims(
                                "rule: settling-order, method: [a, b], observable: x, values: [8]",
                                "rule: settling-order, method: [a, b], observable: x, values: [20]");

        assertThat(outcomes(study.replace("END", "1.6"))).containsExactly(CANNOT_BE_TOLD, CANNOT_BE_TOLD);
        assertThat(outcomes(study.replace("END", "6"))).containsExactly(CANNOT_BE_TOLD, HOLDS);
    }

    /** Oracle: τ_int is 1, and samples that are 5 apart give about 2.5. */
    @Test
    void samplesThatAreTooFarApartGiveNoVerdictOnTauInt() {
        Assessment assessment = run(HARMONIC
                + "dt: 0.1\nstart: 0\nmethods: {m: {dynamics: gradient}}\nequilibrium: {observables: [x], burn-in: 20, duration: 2000, sample-every: 5}"
                + claims("rule: tau-int-values, method: m, observable: x, values: [1], slack: 0.1")
                + "checks: [{method: m, quantity: tau-int, observable: x, reference: {value: 1}}]");

        assertThat(assessment.checks().get(0).verdict()).isEqualTo(ergobench.reports.check.Verdict.INCONCLUSIVE);
        assertThat(List.of(
                        assessment.checks().get(0).note(),
                        judge(assessment).get(0).whyWithheld().orElseThrow()))
                .allMatch(text -> text.contains("Use a smaller sample-every"));
    }

    @Test
    void tooFewReplicasGiveNoVerdict() {
        String study = HARMONIC
                + "dt: 0.01\nstart: 200\nmethods: {a: {dynamics: hybrid, gamma: 1, replicas: FEW}, b: {dynamics: gradient}}\n"
                + "relaxation: {observables: [x], duration: 1.5, window: 0.1, sample-every: 0.1}"
                + claims("rule: nearer-zero-at-the-end, method: a, against: b, observable: x");

        assertThat(judge(run(study.replace("FEW", "3"))).get(0).evidence()).contains("too few replicas");
        assertThat(outcomes(study.replace("FEW", "32"))).containsExactly(HOLDS);
    }

    /** Oracle: the mean is 3.2, and a chain that stays in one well finds −8 or 8. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mala | mala | 3, 9, 27",
                "gradient | gradient | 3, 9, 27",
                "gradient | mala | 3, 9, 27",
                "mala, may-diverge: true | mala | 3, 9, 27",
                // This ladder crosses so seldom that its run is too short for τ_int.
                "mala | mala | 7"
            })
    void methodsThatDisagreeSupportNoClaim(String plain, String tempered, String temperatures) {
        Assessment assessment = run(TWO_WELLS + "dt: 0.5\nstart: " + (plain.equals("gradient") ? 8 : -8)
                + "\nmethods: {plain: {dynamics: " + plain
                + "}, ladder: {dynamics: " + tempered
                + ", exchange: {temperatures: [" + temperatures
                + "], every: 1}}}\nequilibrium: {observables: [x], burn-in: 1000, duration: 3000, sample-every: dt}"
                + claims("rule: tau-int-values, method: plain, observable: x, values: [0.7], slack: 1"));

        assertThat(assessment.results().measurements().tauInt("ladder", "x").status())
                .isEqualTo(temperatures.equals("7") ? TauInt.Status.TOO_SHORT : TauInt.Status.OK);
        assertThat(assessment.disagreements())
                .singleElement()
                .satisfies(found -> assertThat(found.describe()).contains("plain and ladder"));
        assertThat(judge(assessment).get(0).whyWithheld().orElseThrow()).contains("disagree");
    }

    /** Oracle: Euler's scheme gives a spring the variance 1/(1 − h/2), which is up to 20 times too large here. Heun's is up to 19 times too small. */
    @ParameterizedTest
    @ValueSource(ints = {1, 100})
    void theBiasOfAStepIsNoDisagreement(int dimension) {
        Assessment assessment = run(
                "target: {potential: gaussian, dimension: " + dimension + ", temperature: 1}\nstart: 0\n"
                        + "methods: {heun: {dynamics: gradient, dt: [1.6, 1.9]}, euler: {dynamics: gradient, integrator: euler-maruyama, dt: [0.25, 1, 1.6, 1.9]}, exact: {dynamics: mala, dt: 0.2}}\n"
                        + "equilibrium: {observables: [x, x-squared, energy, x1^4, abs(x1)], burn-in: 304, duration: 1520, sample-every: dt}");

        Estimate widest = assessment.results().measurements().average("euler[dt=1.9]", "x-squared");
        assertThat(widest.value()).isCloseTo(20, within(5 * widest.standardError()));
        assertThat(assessment.disagreements()).isEmpty();
    }

    /** Oracle: under a friction of 50, x takes a time of 50 to fall by a factor of e. */
    @Test
    void aRunThatIsStillComingDownSpeaksAgainstNoOther() {
        assertThat(run(HARMONIC
                                + "dt: 0.1\nstart: 100\nmethods: {quick: {dynamics: gradient}, slow: {dynamics: underdamped, friction: 50}}\n"
                                + "equilibrium: {observables: [x], burn-in: 20, duration: 200, sample-every: dt}")
                        .disagreements())
                .isEmpty();
    }

    /** Oracle: ⟨y²⟩ is the mass, which is the sampler's and not the target's. */
    @Test
    void anObservableOfYIsNoDisagreement() {
        assertThat(run(HARMONIC
                                + "dt: 0.05\nstart: 0\nmethods: {m: {dynamics: underdamped, mass: [0.1, 10]}}\nobservables: {tilt: x + 100*tanh(y^2)}\n"
                                + "equilibrium: {observables: [tilt], burn-in: 100, duration: 1000, sample-every: 0.5}")
                        .disagreements())
                .isEmpty();
    }

    /** Oracle: a has τ_int = 4.5 transitions, 18 calls or 36 dt. b has 9.5 transitions, 9.5 calls and 9.5 dt. */
    @Test
    void aSamplerThatKeepsNoTimeIsNotComparedInTime() {
        String order = "rule: tau-int-order, method: [a, b], observable: x";
        String variance =
                "rule: lower-variance, method: a, against: b, observable: x, against-observable: x, factor: 1";
        String study = HARMONIC
                + "start: 0\nmethods: {a: {dynamics: lazy, every: 5, calls: 4, dt: STEP, replicas: 512}, b: {dynamics: lazy, every: 10, calls: 1, dt: 1, replicas: 512}}\n"
                + "equilibrium: {observables: [x], burn-in: 400, duration: 8000, sample-every: dt}"
                + claims(
                        order,
                        order + ", per: time",
                        order + ", per: transition",
                        order + ", per: gradient-call",
                        variance,
                        variance + ", per: transition",
                        "rule: tau-int-values, method: [a, b], observable: x, values: [18, 9.5], slack: 1.5, per: gradient-call");

        assertThat(outcomes(study.replace("STEP", "8")))
                .containsExactly(CANNOT_BE_TOLD, CANNOT_BE_TOLD, HOLDS, FAILS, CANNOT_BE_TOLD, HOLDS, HOLDS);
        assertThat(outcomes(study.replace("STEP", "1")))
                .containsExactly(HOLDS, HOLDS, HOLDS, FAILS, HOLDS, HOLDS, HOLDS);
    }

    /** Oracle: the two are the same chain, whose clocks differ by a factor of 100. */
    @Test
    void otherUnitsDoNotMakeAMethodFaster() {
        String study = HARMONIC
                + "start: 0\nmethods: {a: {dynamics: gradient, dt: 0.001, scales: 10, equilibrium: {burn-in: 0.2, duration: 4}}, b: {dynamics: gradient, dt: 0.1}}\n"
                + "equilibrium: {observables: [x], burn-in: 20, duration: 400, sample-every: dt}"
                + claims("rule: tau-int-order, method: [a, b], observable: x");

        assertThat(outcomes(study)).containsExactly(CANNOT_BE_TOLD);
    }

    /** Oracle: the mean of a falls by a half in each transition, and that of b by a tenth. */
    @Test
    void relaxationsOnDifferentClocksAreNotCompared() {
        String study = HARMONIC
                + "start: 20\nmethods: {a: {dynamics: lazy, every: 2, calls: 1, dt: STEP}, b: {dynamics: lazy, every: 10, calls: 1, dt: 1}}\n"
                + "relaxation: {observables: [x], duration: 4, window: 4, sample-every: 4}"
                + claims("rule: nearer-zero-at-the-end, method: a, against: b, observable: x");

        assertThat(judge(run(study.replace("STEP", "0.5"))).get(0).whyWithheld().orElseThrow())
                .contains("The dt of a is not a time");
        assertThat(outcomes(study.replace("STEP", "1"))).containsExactly(HOLDS);
    }
}
