package ergobench.core.formula.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.formula.FormulaException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: a plain {@link Formula} for each row, with the row's values as its constants. */
class DataSumTest {
    private static final String PRIOR = "a^2/8 + cos(a*b)";

    /** t is real, y is 0 or 1, and n is a whole number. */
    private static Map<String, double[]> table(int rows) {
        Random random = new Random(rows);
        return Map.of(
                "t", random.doubles(rows, 0.2, 2).toArray(),
                "y", random.ints(rows, 0, 2).asDoubleStream().toArray(),
                "n", random.ints(rows, -2, 5).asDoubleStream().toArray());
    }

    private static DataSum sum(String row, Map<String, double[]> table) {
        return new DataSum(row, Optional.empty(), Map.of(), table);
    }

    /** The energies of all lanes, and then the gradient. */
    private static double[] evaluate(Potential potential, double... x) {
        double[] energy = new double[x.length / potential.dimension()];
        double[] gradient = new double[x.length];
        potential.energy(x, energy);
        potential.gradient(x, gradient);
        return DoubleStream.concat(Arrays.stream(energy), Arrays.stream(gradient))
                .toArray();
    }

    private static void assertMatchesRowByRow(String row, int rows) {
        Map<String, double[]> table = table(rows);
        double[] x = new Random(1).doubles(16, 0.1, 0.9).toArray();
        double[] expected = evaluate(new Formula(PRIOR).potential(2), x);
        for (int i = 0; i < rows; i++) {
            Map<String, Double> values = new HashMap<>();
            for (Map.Entry<String, double[]> column : table.entrySet()) {
                values.put(column.getKey(), column.getValue()[i]);
            }
            double[] ofRow = evaluate(new Formula("0*a*b + " + row, values).potential(2), x);
            Arrays.setAll(expected, k -> expected[k] + ofRow[k]);
        }
        double[] found = evaluate(new DataSum(row, Optional.of(PRIOR), Map.of(), table).potential(), x);
        for (int k = 0; k < found.length; k++) {
            assertThat(found[k]).as(row).isCloseTo(expected[k], within(1e-10 * (1 + Math.abs(expected[k]))));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "log(1 + exp(a + b*t)) - y*(a + b*t)",
                "(y - a*t)^2/(2*b^2) + log(b)",
                "-y*log(a) - (1 - y)*log(1 - a)",
                "(a - 2)^n + (-b*t)^(2*n + 1) + (-1)^n*a + (t - 3)^n",
                "a^t + t^b + (a*t)^(b*t) + a^(-t) + 2^t",
                "sin(a*t)*cos(b + t) + tan(a*t/3) + tanh(b*n) + atan(a - t) + sinh(a*y) + cosh(b*t)",
                "sqrt(a + t) + abs(b - t)^1.5 + t/a + a/t + (a*t)^-3 + (a + t)/(b + t)",
                "3*a*b",
                "t*n",
                "t",
                "a",
                "a*t - a*t + 2"
            })
    void isTheSumOfItsRows(String row) {
        for (int rows : new int[] {1, 13, 531}) {
            assertMatchesRowByRow(row, rows);
        }
    }

    @Test
    void isTheSumOfItsRowsForRandomFormulas() {
        Random random = new Random(7);
        for (int i = 0; i < 400; i++) {
            assertMatchesRowByRow(randomFormula(random, 4), 5);
        }
    }

    private static String randomFormula(Random random, int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return List.of("a", "b", "t", "y", "n", "2").get(random.nextInt(6));
        }
        List<String> forms =
                List.of("(P + Q)", "(P - 3*Q)", "(P*Q)", "(P*Q)", "(P/(2 + Q^2))", "sin(P)", "(P)^2", "(2 + cos(P))^n");
        return forms.get(random.nextInt(forms.size()))
                .replace("P", randomFormula(random, depth - 1))
                .replace("Q", randomFormula(random, depth - 1));
    }

    /** Oracle: by hand. */
    @Test
    void aZeroInTheTableCancelsAnInfinity() {
        // At b = 50 the probability rounds to 1 in the first row, and is ½ in the second.
        String p = "(1/(1 + exp(-b*t)))";
        DataSum bernoulli = sum(
                "-y*log" + p + " - (1 - y)*log(1 - " + p + ")",
                Map.of("t", new double[] {1, 0}, "y", new double[] {1, 0}));
        assertThat(evaluate(bernoulli.potential(), 50)).containsExactly(new double[] {Math.log(2), 0}, within(1e-15));
        assertThat(evaluate(sum("x^n", Map.of("n", new double[] {0, 1, 2})).potential(), 0))
                .containsExactly(1, 1);
        Map<String, double[]> counts = Map.of("y", new double[] {0, 1});
        assertThat(evaluate(sum("y*log(y/a) + y*log(y)", counts).potential(), 2))
                .containsExactly(new double[] {-Math.log(2), -0.5}, within(1e-15));
        assertThat(evaluate(sum("y^b", counts).potential(), 2)).containsExactly(1, 0);
    }

    @Test
    void whatIsUndefinedStaysSo() {
        Map<String, double[]> table = Map.of("t", new double[] {0.5, 2});
        assertThat(evaluate(sum("x^t", table).potential(), -1)[0]).isNaN();
        assertThat(evaluate(sum("t*log(x)", table).potential(), -1)[0]).isNaN();
        assertThat(evaluate(sum("sin(x*t)/(x*t)", table).potential(), 0)[0]).isNaN();
    }

    @Test
    void aLanesBitsDoNotDependOnTheOthers() {
        Potential potential =
                sum("log(1 + exp(a + sin(b)*t)) - y*log(a)", table(700)).potential();
        int lanes = 101;
        double[] x = new Random(3).doubles(2L * lanes, 0.1, 2).toArray();
        x[4] = Double.NaN;
        double[] together = evaluate(potential, x);
        for (int lane = 5; lane < lanes; lane++) {
            assertThat(evaluate(potential, x[lane], x[lanes + lane]))
                    .containsExactly(together[lane], together[lanes + lane], together[2 * lanes + lane]);
        }
    }

    /** Oracle: a plain loop. The five derived columns are too long to be stored. */
    @Test
    void takesAMillionRows() {
        double[] t = new Random(4).doubles(DataSum.MOST_ROWS, 1, 2).toArray();
        double total =
                Arrays.stream(t).map(v -> Math.log(1 + v * v) / Math.sqrt(v)).sum();
        assertThat(evaluate(sum("a*(log(1 + t^2)/sqrt(t))", Map.of("t", t)).potential(), 3))
                .containsExactly(new double[] {3 * total, total}, within(1e-6));
    }

    @Test
    void namesItsCoordinatesAndKeepsItsOwnTable() {
        double[] t = {1, 2};
        DataSum sum = new DataSum(
                "k*b10*t + b2", Optional.of("s*z"), Map.of("k", 2.0, "s", 5.0, "unused", 0.0), Map.of("t", t));
        t[0] = 100;
        assertThat(sum.variables()).containsExactly("z", "b2", "b10");
        assertThat(evaluate(sum.potential(), 1, 1, 1)).containsExactly(13, 5, 2, 6);
    }

    @Test
    void columnsHaveALimitOfTheirOwn() {
        Map<String, double[]> wide =
                IntStream.range(0, 257).boxed().collect(Collectors.toMap(i -> "c" + i, i -> new double[] {1}));
        String row =
                IntStream.range(0, 256).mapToObj(i -> "b" + i % 64 + "*c" + i).collect(Collectors.joining("+"));
        assertThat(evaluate(sum(row, wide).potential(), new double[64])).startsWith(0, 4, 4);
        assertThatThrownBy(() -> sum(row + "+c256", wide)).hasMessageContaining("more than 256 columns");
        assertThatThrownBy(() -> sum(row + "+b64", wide)).hasMessageContaining("more than 64 variables");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a*t + | a | character 6 of the formula",
                "a*t | a + | in the prior, at character 4",
                "a*t | a*t | \"t\" is a column",
                "a*k | a | \"k\" is both a column and a constant",
                "a*e | a | \"e\" is both a column and a constant",
                "a*gap | a | \"gap\" holds a value that is not a finite number",
                "t | 1 | no variable"
            })
    void namesTheCauseOfAMistake(String row, String prior, String cause) {
        double[] one = {1};
        Map<String, double[]> table = Map.of("t", one, "k", one, "e", one, "gap", new double[] {Double.NaN});
        assertThatThrownBy(() -> new DataSum(row, Optional.of(prior), Map.of("k", 1.0), table))
                .isInstanceOf(FormulaException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesATableOfTheWrongShape() {
        assertThatThrownBy(() -> sum("a", Map.of())).hasMessageContaining("no columns");
        assertThatThrownBy(() -> sum("a", Map.of("t", new double[0]))).hasMessageContaining("0 rows");
        assertThatThrownBy(() -> sum("a", Map.of("t", new double[1_000_001]))).hasMessageContaining("1000001 rows");
        assertThatThrownBy(() -> sum("a", Map.of("t", new double[2], "y", new double[3])))
                .hasMessageContaining("\"y\" has 3 rows, but \"t\" has 2");
    }
}
