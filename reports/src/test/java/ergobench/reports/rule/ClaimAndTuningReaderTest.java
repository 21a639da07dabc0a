package ergobench.reports.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.experiments.part.Value;
import ergobench.experiments.study.Study;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.InputException;
import ergobench.reports.Studies;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake in a claim or under "tuning" is told at its line, before anything runs. */
class ClaimAndTuningReaderTest {
    private static final String STUDY = """
            seed: 1
            replicas: 64
            dt: 0.1
            start: 1
            target: &well {potential: double-well, temperature: 1}
            equilibrium: {observables: [x], burn-in: 0, duration: 10, sample-every: 1}
            methods: {a: {dynamics: hybrid, gamma: [1, 2]}, b: {dynamics: gradient}}
            tuning:
              targets:
                well:
                  target: *well
                  start: 0
                  methods:
                    t: {dynamics: generalized, dt: 0.1, gamma: 2, auxiliary: {formula: y^2/m, parameters: {m: 1}}, vary: {gamma: [4, 2], m: [1, 3]}}
            claims:
              - {number: 1, statement: s, rule: tau-int-spread, method: [a, b], observable: x, factor: 2}
            """;

    @Test
    void aFamilyStandsForItsMethodsAndListsAreSorted() {
        Study study = Studies.parse(STUDY);
        assertThat(study.claims().get(0).methods()).containsExactly("a[gamma=1]", "a[gamma=2]", "b");
        assertThat(study.tunings().get(0).first().name()).isEqualTo("t[target=well]");
        assertThat(study.tunings().get(0).varied())
                .containsExactly(
                        new Tuning.Varied(
                                "gamma",
                                Tuning.Owner.SAMPLER,
                                List.of(new Value.Real(2), new Value.Real(4)),
                                Optional.empty()),
                        new Tuning.Varied(
                                "m",
                                Tuning.Owner.AUXILIARY,
                                List.of(new Value.Real(1), new Value.Real(3)),
                                Optional.empty()));
    }

    @Test
    void aRangeNeedsNoStepAndNoValueToStartFrom() {
        Tuning tuning = Studies.parse(STUDY.replace("dt: 0.1, gamma: 2, ", "").replace("[4, 2]", "0.5..1e2"))
                .tunings()
                .get(0);
        assertThat(tuning.varied().get(0).values()).containsExactly(new Value.Real(0.5), new Value.Real(100));
        assertThat(tuning.varied().get(0).range()).isPresent();
    }

    @Test
    void everyMistakeIsToldOnceInOnePassAndNoneThatOnlyFollowsFromAnother() {
        String text = STUDY.replace("gamma: [1, 2]", "gama: [1, 2]").replace("seed: 1", "quick: {replicas: 0}") + """
                  - {number: 2, statement: s, rule: fastest, method: c}
                  - {number: 3, statement: s, rule: tau-int-order, method: ["a[gamma=1]", b], observable: x, sigmas: -1}
                  - {number: 3, statement: s, rule: checks-hold, method: b}
                """;
        assertThatThrownBy(() -> Studies.parse(text))
                .extracting(
                        refusal -> refusal.getMessage().lines().toList(), InstanceOfAssertFactories.list(String.class))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("seed"),
                        line -> assertThat(line).contains("replicas"),
                        line -> assertThat(line).contains("\"gamma\" is missing"),
                        line -> assertThat(line).contains("Did you mean \"gamma\"?"),
                        line -> assertThat(line).contains("unknown rule", "smaller-bias"),
                        line -> assertThat(line).contains("unknown method \"c\""),
                        line -> assertThat(line).contains("sigmas"),
                        line -> assertThat(line).contains("another claim has this number"),
                        line -> assertThat(line).contains("has no check"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ", factor: 2|| \"factor\" is missing",
                "factor: 2|factor: [2, 3]|one value for each threshold",
                "factor: 2|factor: 2, slack: 1|does not apply to this rule",
                "method: [a, b]|method: b|takes at least 2, not 1",
                "method: [a, b]|method: [a, t]|unknown method",
                "method: [a, b]|method: [a, b, b]|is named twice",
                "observable: x,|observable: energy,|unknown observable",
                "rule: tau-int-spread, method: [a, b], observable: x, factor: 2|rule: checks-hold, method: b|has no check",
                "rule: tau-int-spread, method: [a, b], observable: x, factor: 2|rule: nearer-zero-at-the-end, method: b, against: a, observable: x|has no relaxation run",
                "rule: tau-int-spread,||Choose from: tau-int-order",
                "factor: 2|factor: 2, reference: exact|does not apply to this rule",
                "rule: tau-int-spread, method: [a, b]|rule: smaller-bias, method: a, against: b|must be the word exact",
                "rule: tau-int-spread, method: [a, b], observable: x, factor: 2|rule: bias-order, method: a, observable: x, reference: exact, order: 1, slack: 1|differ in dt and in nothing else",
                "rule: tau-int-spread, method: [a, b], observable: x, factor: 2|rule: cheaper-on-lattices, method: a, against: b, observable: x, margin: 1|needs the potential xy",
                "gamma: [4, 2]|gama: [4, 2]|cannot be varied",
                "gamma: [4, 2]|dt: [4, 2]|the step is always searched",
                "gamma: [4, 2]|gamma: 4|give a range such as",
                "gamma: [4, 2]|gamma: 4..2|must rise from above 0",
                "dt: 0.1, gamma: 2|dt: 0.1, replicas: 3, gamma: 2|replicas",
                "target: *well|target: {potential: double-well, temperature: [1, 2]}|cannot be swept",
                "targets:|only: wel\\n  targets:|unknown target"
            })
    void refuses(String plain, @Nullable String wrong, String message) {
        String text = STUDY.replace(plain, wrong == null ? "" : wrong.replace("\\n", "\n"));
        assertThatThrownBy(() -> Studies.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("(?s).*\\.yaml:\\d+:\\d+: .+")
                .hasMessageContaining(message);
    }
}
