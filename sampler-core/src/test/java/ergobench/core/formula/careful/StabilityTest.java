package ergobench.core.formula.careful;

import static ergobench.core.formula.careful.SlowFormula.ONE;
import static ergobench.core.formula.careful.SlowFormula.X;
import static ergobench.core.formula.careful.SlowFormula.Y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.formula.Operation;
import ergobench.core.formula.data.DataSum;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas that overflow, underflow or cancel when they are computed as they are written. */
class StabilityTest {
    private static final int LANES = 8;

    /** Each is of a moderate size for any s and t, and never needs more digits than exp(−900) beside 1. */
    private static final List<BinaryOperator<SlowFormula>> FORMS = List.of(
            (s, t) -> ONE.plus(t.exp()).log(),
            (s, t) -> ONE.plus(t.exp()).log().log(),
            (s, t) -> s.exp().times(0.3).plus(t.exp()).log(),
            (s, t) -> s.power(2)
                    .times(-1)
                    .exp()
                    .plus(t.power(2).times(-0.5).exp())
                    .log()
                    .times(1e-3),
            (s, t) -> t.cosh().log(),
            (s, t) -> t.cosh().power(-2),
            (s, t) -> t.sinh().over(t.cosh()),
            (s, t) -> sigmoid(t),
            (s, t) -> sigmoid(t).log(),
            (s, t) -> ONE.minus(sigmoid(t)).log(),
            (s, t) -> ONE.minus(t.exp().over(ONE.plus(t.exp()))).log(),
            (s, t) -> ONE.minus(t.exp().times(ONE.plus(t.exp()).power(-1))).log(),
            (s, t) -> ONE.minus(t.times(0.5).tanh().power(2)).log(),
            (s, t) -> ONE.plus(t.times(0.5).tanh()).log(),
            (s, t) -> s.exp().over(s.exp().plus(t.exp()).plus(ONE)),
            (s, t) -> ONE.minus(sigmoid(t)).times(ONE.plus(t.exp())),
            (s, t) -> ONE.minus(t.exp().plus(ONE).power(-1).times(-1).exp()).log(),
            (s, t) -> ONE.plus(t.exp()).sqrt().log(),
            (s, t) -> t.exp().log(),
            (s, t) -> t.times(0.4).cosh().power(2).minus(t.times(0.4).sinh().power(2)),
            (s, t) -> s.times(t).times(1e-3));

    private static SlowFormula sigmoid(SlowFormula t) {
        return ONE.over(ONE.plus(t.times(-1).exp()));
    }

    /** For |x|, |y| ≤ 1 it is at most about 900 in size. */
    private static SlowFormula randomFormula(Random random, int depth) {
        if (depth == 0) {
            double size = List.of(2, 30, 60, 880, 880).get(random.nextInt(5));
            double share = random.nextBoolean() ? 0.9 : 1e-5;
            return X.times(size * share).plus(Y.times(size * (random.nextBoolean() ? 1 - share : share - 1)));
        }
        return FORMS.get(random.nextInt(FORMS.size()))
                .apply(randomFormula(random, random.nextInt(depth)), randomFormula(random, depth - 1));
    }

    /** The energy and then the gradient, at one point. */
    private static double[] evaluate(Potential potential, double... point) {
        double[] x = new double[point.length * LANES];
        Arrays.setAll(x, i -> point[i / LANES]);
        return inLane(0, potential, x);
    }

    private static double[] inLane(int lane, Potential potential, double[] x) {
        double[] energy = new double[x.length / potential.dimension()];
        double[] gradient = new double[x.length];
        potential.energy(x, energy);
        potential.gradient(x, gradient);
        return IntStream.rangeClosed(0, potential.dimension())
                .mapToDouble(k -> k == 0 ? energy[lane] : gradient[(k - 1) * energy.length + lane])
                .toArray();
    }

    /** Oracle: by algebra, each is eˣ to all the digits of a double, and so is its derivative. */
    @ParameterizedTest
    @CsvSource({
        "sinh(x+720)/cosh(720)",
        "exp(x+720)/exp(720)",
        "exp(x+800)/(exp(800)+exp(x+800))*(1+exp(x))",
        "(1+x/1e17)^1e17",
        "(1-x/1e14)^-1e14"
    })
    void computesWithHugeConstants(String formula) {
        for (double x : new double[] {-3, 0.5, 2}) {
            assertThat(evaluate(new Formula(formula).potential(1), x))
                    .containsExactly(new double[] {Math.exp(x), Math.exp(x)}, within(1e-8));
        }
    }

    private static void assertClose(double[] found, double[] expected, String what) {
        for (int k = 0; k < found.length; k++) {
            // The slopes carry the factor of up to 880 in front of x and y.
            double tolerance = 1e-8 * Math.abs(expected[k]) + (k == 0 ? 1e-9 : 1e-6);
            assertThat(found[k]).as("%s, result %d", what, k).isCloseTo(expected[k], within(tolerance));
        }
    }

    /** Oracle: the same formula in 480 digits, and its central differences. */
    @Property(seed = "1", tries = 130, shrinking = ShrinkingMode.OFF)
    void randomFormulasAgreeWithLongDecimals(@ForAll long seed) {
        Random random = new Random(seed);
        SlowFormula formula = randomFormula(random, 1 + random.nextInt(2));
        double x = (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.5, 1);
        double y = (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.5, 1);
        double[] expected = formula.valueAndSlopes(x, y);
        String what = formula + " at " + x + ", " + y;
        assertClose(evaluate(new Formula(formula.text()).potential(2), x, y), expected, what);

        // The same as a prior, as a row that depends on a column, and with y itself as the column.
        Map<String, double[]> weights = Map.of("w", new double[] {1, 1});
        DataSum prior = new DataSum("0*w", Optional.of(formula.text()), Map.of(), weights);
        assertClose(evaluate(prior.potential(), x, y), expected, "the prior " + what);
        String row = formula.text().replaceAll("\\bx\\b", "(w*x)") + "/2";
        DataSum rows = new DataSum(row, Optional.empty(), Map.of(), weights);
        assertClose(evaluate(rows.potential(), x, y), expected, "the rows " + what);
        DataSum column = new DataSum(formula.text(), Optional.empty(), Map.of(), Map.of("y", new double[] {y}));
        assertClose(evaluate(column.potential(), x), expected, "the column " + what);
    }

    /** Oracle: the same point with no other beside it. */
    @Property(seed = "2", tries = 60, shrinking = ShrinkingMode.OFF)
    void aLanesBitsDoNotDependOnItsNeighbours(@ForAll long seed) {
        Random random = new Random(seed);
        String text = randomFormula(random, 2).text();
        Map<String, double[]> table = Map.of("w", random.doubles(11, -1, 1).toArray());
        DataSum sum = new DataSum(text.replaceAll("\\bx\\b", "(w*x)"), Optional.of(text), Map.of(), table);
        int lanes = 40;
        double[] x = random.doubles(2L * lanes, -1, 1).toArray();
        for (Potential potential : List.of(new Formula(text).potential(2), sum.potential())) {
            int lane = random.nextInt(lanes);
            assertThat(inLane(lane, potential, x)).as(text).isEqualTo(evaluate(potential, x[lane], x[lanes + lane]));
        }
    }

    /** Oracle: the leading term, by hand. */
    @ParameterizedTest
    @CsvSource({
        "log(1+exp(400*x))/400, 5, 5, 1",
        "log(1+e^x), 1e20, 1e20, 1",
        "log(1+2^x)/log(2), 5000, 5000, 1",
        "-log(0.3*exp(-(x-40)^2/0.01) + exp(-x^2/2)), 60, 1800, 60",
        "x + 0.01/(1+exp(-300*x)), -3, -3, 1",
        "log(1 - 1/(1+exp(-x))), 1e6, -1e6, -1",
        "log(1 - tanh(x)^2) - log(4), -5000, -1e4, 2",
        "log((1+exp(x))^-0.5), 2000, -1000, -0.5",
        "exp(-log(1+exp(x))/1000)*e, 1000, 1, -0.001",
        "log(2*(sqrt(1+x^2) - x)) + log(x) + x, 1e9, 1e9, 1",
        "log(pi/2 - atan(exp(x))), 900, -900, -1",
        "log(2 - 2*cos(exp(x))), -900, -1800, 2",
        "log(exp(exp(x)))/exp(x) + x, 10, 11, 1",
        "log(1 - (exp(3*x) + exp(2*x))/(1 + exp(2*x) + exp(3*x))), 300, -900, -3",
        "sqrt(x^2), -1e-200, 1e-200, -1",
        "(1e200*x)*(1e200*x)/1e300, 3, 9e100, 6e100",
        "(1e-200*x)*(1e-200*x)*1e300*1e100, 3, 9, 6",
        "exp(-800)*exp(x), 800, 1, 1",
        "log(10^-400*x)/log(10), 1, -400, 0.4342944819032518"
    })
    void farTailsFollowTheirAsymptotes(String text, double x, double value, double slope) {
        DataSum sum = new DataSum(
                text.replaceAll("\\bx\\b", "(w*x)"), Optional.empty(), Map.of(), Map.of("w", new double[] {1}));
        for (Potential potential : List.of(new Formula(text).potential(1), sum.potential())) {
            double[] found = evaluate(potential, x);
            assertThat(found[0]).isCloseTo(value, within(1e-9 * Math.abs(value)));
            assertThat(found[1]).isCloseTo(slope, within(1e-9 * Math.abs(slope)));
        }
    }

    /** Oracle: a row costs log(1 + exp(∓t b)), which is 0 or |t b| for large b, and log 2 for t = 0. */
    @Test
    void aMisclassifiedRowCostsItsMargin() {
        Map<String, double[]> table = Map.of("t", new double[] {1, 2, -3, -4, 0}, "y", new double[] {1, 0, 1, 0, 1});
        for (String p : List.of("(1/(1 + exp(-b*t)))", "(exp(b*t)/(1 + exp(b*t)))", "((1 + tanh(b*t/2))/2)")) {
            DataSum sum = new DataSum("-y*log" + p + " - (1-y)*log(1-" + p + ")", Optional.empty(), Map.of(), table);
            for (double b : new double[] {30, 300, 3000}) {
                assertClose(evaluate(sum.potential(), b), new double[] {5 * b + Math.log(2), 5}, p + " at " + b);
            }
        }
    }

    /** Oracle: the definitions. */
    @ParameterizedTest
    @CsvSource({
        "log(x), -1, NaN",
        "sqrt(x), -1, NaN",
        "x^1.5, -1, NaN",
        "log(-exp(x)), -800, NaN",
        "log(1/(1+exp(-x)) - 1), 800, NaN",
        "sin(x)/x, 0, NaN",
        "log(x), 0, -Infinity",
        "exp(exp(x)), 10, Infinity",
        "-exp(exp(x)), 1000, -Infinity",
        "exp(x) - exp(2*x), 800, -Infinity"
    })
    void whatIsUndefinedOrBeyondADoubleStaysSo(String text, double x, Double expected) {
        assertThat(Double.valueOf(evaluate(new Formula(text).potential(1), x)[0]))
                .isEqualTo(expected);
    }

    /** Oracle: the kernels, applied by hand to sums that are small enough to be doubted. */
    @Test
    void aDoubtedResultThatIsRightKeepsItsBits() {
        double[] x = new Random(5).doubles(64, -600, -300).toArray();
        double[] growth = new double[64];
        double[] expected = new double[64];
        Operation.EXP.apply(x, x, 0, growth, expected);
        Operation.LOG.apply(growth, growth, 0, expected, growth);
        double[] found = new double[64];
        new Formula("log(exp(x))").potential(1).energy(x, found);
        assertThat(found).isEqualTo(expected);
    }

    @Test
    void refusesANumberThatWouldBeReadAsZero() {
        assertThatThrownBy(() -> new Formula("1e-400*x")).hasMessageContaining("too small for a double");
        assertThat(new Formula("0.0e-400*x").variables()).containsExactly("x");
    }
}
