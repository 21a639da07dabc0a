package ergobench.reports.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.experiments.study.Method;
import ergobench.experiments.study.Phase;
import ergobench.experiments.text.Numbers;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every outcome of every rule on relaxation curves. Oracle: curves in closed form, for which the answer is plain. */
class RelaxationRulesTest {
    /** exp(−rate t) for the methods a and b, at t = 1, 2, 3 and 4. */
    private static MadeUp decays(double rateOfA, double rateOfB, double error, String claim) {
        return MadeUp.inTheWell(Phase.RELAXATION, claim + ", observable: x")
                .curve("a", error, time -> Math.exp(-rateOfA * time), time -> 1)
                .curve("b", error, time -> Math.exp(-rateOfB * time), time -> 1);
    }

    @ParameterizedTest
    @CsvSource({"2, 1, HOLDS", "1, 2, FAILS", "1, 1, CANNOT_BE_TOLD"})
    void settlingOrder(double rateOfA, double rateOfB, Decision expected) {
        assertThat(decays(rateOfA, rateOfB, 1e-4, "rule: settling-order, method: [a, b], values: [0.1, 0.03]")
                        .outcome())
                .isEqualTo(expected);
    }

    /** a has not settled when its run ends at t = 2, and may yet do so before b, which settles at t = 4. */
    @ParameterizedTest
    @CsvSource({"'[a, b]'", "'[b, a]'"})
    void aRunThatEndsBeforeTheOtherSettlesDecidesNothing(String order) {
        MadeUp made = MadeUp.of(
                        Phase.RELAXATION,
                        "{potential: double-well, temperature: 1}",
                        "methods: {a: {dynamics: gradient, relaxation: {duration: 2}}, b: {dynamics: gradient}}",
                        "rule: settling-order, observable: x, values: [0.1], method: " + order)
                .curve("a", 1e-4, time -> 0.5, time -> 1)
                .curve("b", 1e-4, time -> time < 4 ? 0.5 : 0, time -> 1);
        assertThat(made.outcome()).isEqualTo(Decision.CANNOT_BE_TOLD);
    }

    @Test
    void anOrderThatTurnsOnTheThresholdCannotBeTold() {
        Function<String, Decision> at = thresholds -> MadeUp.inTheWell(
                        Phase.RELAXATION, "rule: settling-order, method: [a, b], observable: x, values: " + thresholds)
                .curve("a", 1e-4, time -> time < 4 ? 0.05 : 0, time -> 1)
                .curve("b", 1e-4, time -> time < 2 ? 0.5 : 0, time -> 1)
                .outcome();
        assertThat(Stream.of("[0.1]", "[0.03]", "[0.1, 0.03]").map(at))
                .containsExactly(Decision.HOLDS, Decision.FAILS, Decision.CANNOT_BE_TOLD);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.1, HOLDS", "0.1, 1, FAILS", "1, 1.01, CANNOT_BE_TOLD"})
    void nearerZeroAtTheEnd(double rateOfA, double rateOfB, Decision expected) {
        assertThat(decays(rateOfA, rateOfB, 0.001, "rule: nearer-zero-at-the-end, method: a, against: b")
                        .outcome())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "0.2, 0.1, 0.001, HOLDS",
        "0.1, 0.1, 0.001, FAILS",
        "0.1, 0.1, 0.02, CANNOT_BE_TOLD",
        "5, 0.1, 0.001, CANNOT_BE_TOLD",
        "0.1, -0.1, 0.001, CANNOT_BE_TOLD"
    })
    void fasterDecay(double rateOfA, double rateOfB, double error, Decision expected) {
        assertThat(decays(
                                rateOfA,
                                rateOfB,
                                error,
                                "rule: faster-decay, method: a, against: b, from: 1, worthwhile: 1.5")
                        .outcome())
                .isEqualTo(expected);
    }

    /** The variance of the mean angle is 2t over the relaxation time. */
    @ParameterizedTest
    @CsvSource({"0, HOLDS", "2, FAILS", "1, CANNOT_BE_TOLD"})
    void sizeExponent(double power, Decision expected) {
        MadeUp made = MadeUp.of(
                Phase.RELAXATION,
                "{potential: xy, side: [4, 32], temperature: 1}",
                "methods: {a: {dynamics: hybrid, gamma: 1}, b: {dynamics: gradient}}",
                "rule: size-exponent, method: a, against: b, from: 1, below: 1");
        for (Method method : made.study().methods()) {
            double relaxationTime = Math.pow(method.target().potential().number("side"), power);
            made.curve(method.name(), 0.01, time -> 0, time -> 2 * time / relaxationTime);
        }
        assertThat(made.outcome()).isEqualTo(expected);
        assertThat(made.judgement().evidence()).containsPattern("the power is -?" + Numbers.exact(power) + "\\.000");
    }

    @ParameterizedTest
    @CsvSource({"'gamma: [1, 2]'", "'gamma: 1, dt: [0.1, 0.5]'"})
    void sizeExponentRefusesMethodsThatDifferInMoreThanTheSide(String sweep) {
        assertThatThrownBy(() -> MadeUp.of(
                        Phase.RELAXATION,
                        "{potential: xy, side: 4, temperature: 1}",
                        "methods: {a: {dynamics: hybrid, " + sweep + "}, b: {dynamics: gradient}}",
                        "rule: size-exponent, method: a, against: b, from: 1, below: 1"))
                .hasMessageContaining("must differ in the side, and in nothing else");
    }

    @Test
    void sizeExponentRefusesAStepThatChangesWithTheSide() {
        assertThatThrownBy(() -> MadeUp.of(
                        Phase.RELAXATION,
                        "{potential: xy, side: 4, temperature: 1}",
                        "methods: {a: {dynamics: gradient}, b: {dynamics: gradient, dt: 0.5, target: {side: 8}}, c: {dynamics: gradient}}",
                        "rule: size-exponent, method: [a, b], against: c, from: 1, below: 1"))
                .hasMessageContaining("must differ in the side, and in nothing else");
    }

    /** The mean lies on the stored path, so the distance is the root of the variance, which is γ to a power. */
    @ParameterizedTest
    @CsvSource({"-1, HOLDS", "0, FAILS", "-0.602, CANNOT_BE_TOLD"})
    void hamiltonianLimit(double power, Decision expected) {
        MadeUp made = MadeUp.shipped("hamiltonian-limit");
        List<Double> path = HamiltonianLimit.storedPath();
        for (Method method : made.study().methods()) {
            double gamma = method.sampler().number("gamma");
            made.curve(
                    method.name(),
                    0.01,
                    time -> path.get((int) Math.round(10 * gamma * time) - 1),
                    time -> Math.pow(gamma, power));
        }
        assertThat(made.outcome()).isEqualTo(expected);
    }
}
