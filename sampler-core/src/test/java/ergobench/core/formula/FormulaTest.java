package ergobench.core.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Potential;
import ergobench.core.api.State;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource({
        "-x^2, -9",
        "2^x^2/512, 1",
        "x**2 - 2*x - 1, 2",
        "12/x/2, 2",
        "x² − 2×x, 3",
        "x^-1*6, 2",
        "cos(pi*x), -1",
        "log(e^x), 3",
        "1e1*.5*x, 15",
        "x - x, 0",
        "(x - x)*x + 2, 2"
    })
    void followsTheRulesOfArithmetic(String text, double atThree) {
        double[] x = new double[8];
        Arrays.fill(x, 3);
        double[] value = new double[8];
        new Formula(text).potential(1).energy(x, value);
        assertThat(value[7]).isCloseTo(atThree, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2x | character 2 of the formula: expected an operator",
                "x + | found the end",
                "(x | \")\"",
                "x/0 | not a finite number",
                "exit(1) | unknown function \"exit\"",
                "sin x | needs brackets",
                "x; y | unexpected \";\"",
                "System.exit | unexpected \".\""
            })
    void namesTheCauseOfAMistake(String text, String cause) {
        assertThatThrownBy(() -> new Formula(text))
                .isInstanceOf(FormulaException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesWhatIsPastItsLimits() {
        assertThatThrownBy(() -> new Formula("(".repeat(2000))).hasMessageContaining("nested more than 100 deep");
        assertThatThrownBy(() -> new Formula("x+".repeat(3000))).hasMessageContaining("the limit is 4000");
    }

    @Test
    void numbersItsVariablesInTheirNaturalOrder() {
        assertThat(new Formula("x10 + x2*y + x1").variables()).containsExactly("y", "x1", "x2", "x10");
    }

    /** Oracle: the same formula with the numbers written out. */
    @Test
    void aConstantIsFoldedLikeItsNumber() {
        Formula named = new Formula("a*x^n + A", Map.of("a", 0.3, "n", 3.0, "unused", 1.0));
        Formula written = new Formula("0.3*x^3 + A");
        assertThat(named.variables()).containsExactly("A", "x");
        assertThat(named.size()).isEqualTo(written.size());
        double[] x = new Random(1).doubles(16, -2, 2).toArray();
        double[][] gradients = new double[2][16];
        named.potential(2).gradient(x, gradients[0]);
        written.potential(2).gradient(x, gradients[1]);
        assertThat(gradients[0]).containsExactly(gradients[1]);
        assertThatThrownBy(() -> new Formula("e*x", Map.of("e", 2.0))).hasMessageContaining("\"e\" is built in");
    }

    @Test
    void knowsItsNames() {
        assertThat(Formula.namesIn("1e5*b + sin(pi*θ_1) - 2e + b² + ((")).containsExactly("b", "pi", "θ_1", "e");
        assertThat(List.of("x", "θ_1", "sin")).allMatch(Formula::isName);
        assertThat(List.of("", "1x", "_x", "a b", "a.b")).noneMatch(Formula::isName);
        assertThat(List.of("pi", "π", "e", "ln")).allMatch(Formula::isReserved);
        assertThat(List.of("E", "x")).noneMatch(Formula::isReserved);
    }

    @Test
    void readsCoordinatesFromTheRowsItIsGiven() {
        double[] values = new double[8];
        new Formula("x3 - 2*x1")
                .ofCoordinates(name -> Integer.parseInt(name.substring(1)) - 1)
                .measure(new State(IntStream.range(0, 24).asDoubleStream().toArray(), new double[0]), values);
        assertThat(values).startsWith(16, 15);
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        return Arbitraries.of(
                        "x", "y", "x", "+", "-", "*", "/", "^", "(", ")", "sin(", "log(", "0", "2", ".5", "1e999", "²",
                        " ", "é", "\0")
                .list();
    }

    /** Any other exception, in reading the text or in evaluating it, fails the test. */
    @Property(seed = "1", tries = 5000)
    void anyTextGivesAPotentialOrAClearError(@ForAll("pieces") @Size(max = 7) List<String> pieces) {
        try {
            Formula formula = new Formula(String.join("", pieces));
            int dimension = formula.variables().size();
            if (dimension > 0) {
                Potential potential = formula.potential(dimension);
                potential.gradient(new double[8 * dimension], new double[8 * dimension]);
                potential.energy(new double[8 * dimension], new double[8]);
            }
        } catch (FormulaException e) {
            assertThat(e).hasMessageMatching("(?s)at character \\d+ of the formula: .+");
        }
    }
}
