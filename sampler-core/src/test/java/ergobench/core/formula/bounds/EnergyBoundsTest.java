package ergobench.core.formula.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.formula.data.DataSum;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnergyBoundsTest {
    private static final int LANES = 8;

    private static Optional<Enclosure> over(Potential potential, Interval... box) {
        return ((HasEnergyBounds) potential)
                .bounds()
                .orElseThrow()
                .over(List.of(box))
                .map(EnergyBounds.OverBox::everywhere);
    }

    /** Oracle: the potential's own energy and gradient, at random points of random boxes. */
    private static void assertBoundsHold(Potential potential) {
        Random random = new Random(7);
        int finitePoints = 0;
        for (int trial = 0; trial < 1000; trial++) {
            double[] point = {2 * random.nextGaussian(), 2 * random.nextGaussian()};
            Interval[] box = new Interval[2];
            for (int axis = 0; axis < 2; axis++) {
                double size = Math.pow(10, random.nextDouble(-4, 1));
                box[axis] = new Interval(
                        point[axis] - size * random.nextDouble(), point[axis] + size * random.nextDouble());
            }
            double[] block = new double[2 * LANES];
            Arrays.setAll(block, i -> point[i / LANES]);
            double[] energy = new double[LANES];
            double[] gradient = new double[2 * LANES];
            potential.energy(block, energy);
            potential.gradient(block, gradient);
            if (Double.isFinite(energy[0] + gradient[0] + gradient[LANES])) {
                Enclosure bounds = over(potential, box).orElseThrow();
                assertHolds(bounds.value(), energy[0]);
                assertHolds(bounds.byFirst(), gradient[0]);
                assertHolds(bounds.bySecond(), gradient[LANES]);
                finitePoints++;
            }
        }
        assertThat(finitePoints).isGreaterThan(100);
    }

    private static void assertHolds(Interval bound, double value) {
        double rounding = 1e-9 * (1 + Math.abs(value));
        assertThat(value).isBetween(bound.low() - rounding, bound.high() + rounding);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^4/4 - x^2/2",
                "y^2 + x^2 - 1.9*x*y + x^3",
                "sin(3*x)*cos(y) + tan(x/3)",
                "-log(exp(-x^2) + 3*exp(-(y-1)^2/0.1) + x^2*exp(-y^2))",
                "log(1 + exp(5*x)) + 1/(1 + exp(-3*y)) + log(cosh(x - y))",
                "sinh(x) - exp(2*y) + exp(y) + sqrt(exp(x) + 2) + log(exp(x) - exp(y))",
                "abs(x)^1.5 + sqrt(y) + tanh(x*y) + atan(x/y) + y^-0.5 + y^x + (x/4)^65"
            })
    void holdTheEnergyAndGradientOfAFormula(String formula) {
        assertBoundsHold(new Formula(formula).potential(2));
    }

    /** Oracle: the stable values at points, which {@code StabilityTest} holds to long decimals. */
    @Test
    void holdTheEnergyOfRandomFormulasThatSaturate() {
        List<String> pieces = List.of(
                "log(1 - 1/(1 + exp(-U)))",
                "log(1 - exp(U)/(1 + exp(U)))",
                "log(1 - 3/(3 + exp(U)))",
                "log(1 - tanh(U))",
                "log(1 - tanh(U)^2)",
                "log(1 - exp(-1/(1 + exp(U))))",
                "log(1 - 1/(1 + exp(U))/(1 + exp(U/2)))",
                "log(1 - 1/(1 + exp(U))*tanh(U)^2)",
                "log(log(1 + exp(U)))",
                "log(sqrt(1 + exp(U)) - 1)",
                "(1 - 1/(1 + exp(-U)))*exp(U)");
        Random random = new Random(11);
        for (int trial = 0; trial < 300; trial++) {
            StringBuilder formula = new StringBuilder("x^2/2");
            for (int term = 0; term < 2; term++) {
                int shift = List.of(0, 20, 37, 50, 750).get(random.nextInt(5)) * (random.nextBoolean() ? 1 : -1);
                String argument = "(" + random.nextDouble(-2, 2) + "*x + " + shift + ")";
                formula.append(random.nextBoolean() ? " + " : " - ")
                        .append(pieces.get(random.nextInt(pieces.size())).replace("U", argument));
            }
            Potential potential = new Formula(formula.toString()).potential(1);
            double[] x = random.doubles(LANES, -10, 10).toArray();
            double[] energy = new double[LANES];
            potential.energy(x, energy);
            for (int lane = 0; lane < LANES; lane++) {
                double size = Math.pow(10, random.nextDouble(-6, 3));
                Interval box = new Interval(x[lane] - size * random.nextDouble(), x[lane] + size * random.nextDouble());
                Interval bound = over(potential, box).orElseThrow().value();
                double rounding = 1e-8 * (1 + Math.abs(energy[lane]));
                assertThat(energy[lane])
                        .as("%s at %s", formula, x[lane])
                        .isBetween(bound.low() - rounding, bound.high() + rounding);
            }
        }
    }

    @Test
    void holdThoseOfASumOverRows() {
        Map<String, double[]> table = Map.of("t", new double[] {-1, 0, 2}, "n", new double[] {0, 1, 3});
        assertBoundsHold(
                new DataSum("log(1 + exp(b + a*t)) - n*log(a) + b^n", Optional.of("a^2"), Map.of(), table).potential());
    }

    @Test
    void stayTightWhereEveryExponentialUnderflows() {
        // Near x = 1000 the first term is all that counts, and U = x²/2.
        Potential mixture = new Formula("-log(exp(-x^2/2) + 20*exp(-(x-18)^2/0.005))").potential(1);
        Interval energy = over(mixture, new Interval(1000, 1002)).orElseThrow().value();
        assertThat(energy.low()).isCloseTo(500_000, within(1e-6));
        assertThat(energy.high()).isCloseTo(502_002, within(1e-6));
    }

    @Test
    void areEmptyOutsideTheDomain() {
        assertThat(over(new Formula("x - log(x)").potential(1), new Interval(-2, -1)))
                .isEmpty();
    }
}
