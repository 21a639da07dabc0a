package ergobench.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.api.State;
import ergobench.core.formula.Formula;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.CorrelatedGaussian;
import ergobench.core.potential.DoubleWell;
import ergobench.core.potential.Funnel;
import ergobench.core.potential.Gaussian;
import ergobench.core.potential.Rosenbrock;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownMomentsTest {
    private static final int DRAWS = 200_000;

    private static Potential target(String name, int dimension) {
        return switch (name) {
            case "round" -> new Gaussian(dimension, 1);
            case "gaussian" -> new Gaussian(dimension, 100);
            case "rosenbrock" -> new Rosenbrock(dimension);
            default -> new Funnel(dimension);
        };
    }

    private static KnownMoments moments(String name, int dimension, double temperature) {
        return KnownMoments.of(target(name, dimension), temperature).orElseThrow();
    }

    private static int rowOf(String name) {
        return Integer.parseInt(name.substring(1)) - 1;
    }

    private static Estimate average(KnownMoments moments, String formula) {
        return moments.ofCoordinates(new Formula(formula), KnownMomentsTest::rowOf);
    }

    /** The value of a formula without variables. */
    private static double number(String text) {
        double[] values = new double[8];
        new Formula(text).ofCoordinates(name -> 0).measure(new State(new double[8], new double[0]), values);
        return values[0];
    }

    private static void assertWithinItsError(Estimate found, double expected) {
        assertThat(found.value()).isCloseTo(expected, within(found.standardError() + 1e-13 * Math.abs(expected)));
        assertThat(found.standardError()).isLessThan(1e-7 * Math.max(1, Math.abs(expected)));
    }

    /** Oracle: the moments of normal and log-normal variables, by hand. */
    @ParameterizedTest
    @CsvSource({
        "rosenbrock, 36, 1, x1^2, 2",
        "rosenbrock, 36, 1, (x1^2 - 2)^2, 6",
        "rosenbrock, 36, 1, x19^2, 10.1",
        "rosenbrock, 36, 1, (x19^2 - 10.1)^2, 668.02",
        "rosenbrock, 36, 1, x1*x19, 4",
        "rosenbrock, 36, 1, x2*x19, 2",
        "rosenbrock, 1000000, 3, (x1 - x2)^2, 6",
        "rosenbrock, 2, 1e-9, (x2 - x1^2)^4, 3e-20",
        "gaussian, 3, 2, x1^2*x3^4 + x2 + 1, 0.2*3*400 + 1",
        "gaussian, 1, 1, x1^66, 65*63*61*59*57*55*53*51*49*47*45*43*41*39*37*35*33*31*29*27*25*23*21*19*17*15*13*11*9*7*5*3",
        "round, 4, 1, (x1 + x2 + x3 + x4)^4, 48",
        "funnel, 20, 1, x2^2*x3^2, exp(18)",
        "funnel, 20, 1, x1*x2^2, 9*exp(4.5)",
        "funnel, 1000000, 2, (x1 - 4499995.5)^4 + x2, 3*18^2",
        "funnel, 2, 1, 7, 7"
    })
    void aPolynomialHasAClosedForm(String target, int dimension, double temperature, String formula, String expected) {
        Estimate found = average(moments(target, dimension, temperature), formula);
        assertWithinItsError(found, number(expected));
        assertThat(found.standardError()).isZero();
    }

    /** Oracle: Gaussian integrals, by hand; ⟨|ξ − 1|⟩ is from the error function, and ⟨log |ξ|⟩ from Euler's constant. */
    @ParameterizedTest
    @CsvSource({
        "round, 2, 3, abs(x1), sqrt(6/pi)",
        "round, 2, 3, abs(x1 - x2), sqrt(12/pi)",
        "round, 2, 1, log(abs(x1)), -(0.5772156649015329 + log(2))/2",
        "round, 2, 1, exp(0.4*x1^2), sqrt(5)",
        "round, 2, 1e12, exp(-x1^2), 1/sqrt(1 + 2e12)",
        "rosenbrock, 2, 1, abs(x1), 1.1666309411753726",
        "rosenbrock, 4, 0.5, sin(x2), sin(1)*exp(-0.25)",
        "rosenbrock, 4, 0.1, exp(x3), exp(0.005 + 1/0.8)/sqrt(0.8)",
        "funnel, 20, 1, x2*exp(-x1/2), 0",
        "funnel, 20, 2, (x2*exp(-x1/2))^2, 2",
        "funnel, 20, 1, exp(x1), exp(4.5)",
        "funnel, 20, 1, exp(5*x1), exp(112.5)",
        "funnel, 3, 2, exp(x1), exp(18)",
        "funnel, 20, 1, abs(x2), sqrt(2/pi)*exp(9/8)",
        "funnel, 20, 2, sin(x2), 0"
    })
    void anotherFormulaIsIntegrated(String target, int dimension, double temperature, String formula, String expected) {
        assertWithinItsError(average(moments(target, dimension, temperature), formula), number(expected));
    }

    @Test
    void theErrorCoversAKinkWhereverItLies() {
        // ⟨|ξ − a| exp(ξ²/2 − |ξ|)⟩ = 2 (a + exp(−a))/√(2π).
        KnownMoments moments = moments("round", 1, 1);
        for (double a : new Random(1).doubles(200, 0, 4).toArray()) {
            assertWithinItsError(
                    average(moments, "abs(x1 - " + a + ")*exp(x1^2/2 - abs(x1))"),
                    2 * (a + Math.exp(-a)) / Math.sqrt(2 * Math.PI));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "round, 3, 1, sin(x1*x2*x3), more than two coordinates",
        "funnel, 3, 1, abs(x2*x3), more than two coordinates",
        "round, 3, 1, x4, not a coordinate",
        "round, 3, 1, 1/x1, singularity",
        "round, 3, 1, 1/(x1 - 0.3)^2, singularity",
        "round, 3, 1, tan(x1), singularity",
        "round, 3, 1, x1/x2, singularity",
        "round, 3, 1, sqrt(x1), undefined",
        "round, 3, 1, x1*exp(x1^2/2), not converged",
        "round, 3, 1, cos(1e6*x1), not converged",
        "rosenbrock, 2, 1, exp(x2), overflows",
        "funnel, 2, 1, exp(x2), overflows",
        "funnel, 1000, 2, x2^2, too large or too small",
        "funnel, 1000, 0.5, x2^2, too large or too small",
        "funnel, 1000, 0.5, abs(x2), too wide or too narrow"
    })
    void refusesWhatIsDoubtful(String target, int dimension, double temperature, String formula, String reason) {
        assertThatThrownBy(() -> average(moments(target, dimension, temperature), formula))
                .isInstanceOf(NoExactAnswer.class)
                .hasMessageContaining(reason);
    }

    @Test
    void knowsOnlyItsOwnTargetsAndMeansInOneVariable() {
        assertThat(KnownMoments.of(new DoubleWell(1), 1)).isEmpty();
        assertThatThrownBy(() -> moments("round", 2, 1).meanOverSites(new Formula("x*y")))
                .isInstanceOf(NoExactAnswer.class);
    }

    /** Oracle: a plain sum over the coordinates, of ⟨x⁴⟩ = 3v² and ⟨cos x⟩ = exp(−v/2). */
    @ParameterizedTest
    @CsvSource({"1", "2", "33", "1000000"})
    void meansOverTheSitesOfAGaussian(int dimension) {
        Gaussian target = new Gaussian(dimension, 1e4);
        double[] variances = IntStream.range(0, dimension)
                .mapToDouble(i -> 2 * target.variance(i))
                .toArray();
        KnownMoments moments = KnownMoments.of(target, 2).orElseThrow();
        assertWithinItsError(
                moments.meanOverSites(new Formula("x^4 + x + 1")),
                Arrays.stream(variances).map(v -> 3 * v * v + 1).average().orElseThrow());
        assertWithinItsError(
                moments.meanOverSites(new Formula("cos(x)")),
                Arrays.stream(variances).map(v -> Math.exp(-v / 2)).average().orElseThrow());
        assertWithinItsError(moments.meanOverSites(new Formula("sin(x)")), 0);
    }

    /** Oracle: a grid over exp(−U/T), which knows only the potential. A cold funnel is narrow enough for it. */
    @ParameterizedTest
    @CsvSource({"gaussian, 2.5", "rosenbrock, 0.4", "funnel, 0.03"})
    @Tag("long")
    void agreesWithAGridInTwoVariables(String name, double temperature) {
        Potential target = target(name, 2);
        KnownMoments moments = moments(name, 2, temperature);
        Function<Observable, Double> onGrid = observable -> Quadrature.average(
                        new Problem(target, null, temperature, 0, observable, false, Evidence.NONE))
                .value();
        assertThat(moments.meanEnergyPerCoordinate().value())
                .isCloseTo(onGrid.apply(BuiltInObservables.energy(target)), within(1e-7));
        for (String text : List.of("x1", "x1*x2^2", "(x1 - x2)^2", "cos(x1 + x2)")) {
            Observable observable = new Formula(text).ofCoordinates(KnownMomentsTest::rowOf);
            assertThat(average(moments, text).value()).as(text).isCloseTo(onGrid.apply(observable), within(1e-7));
        }
        assertThat(moments.meanOverSites(new Formula("x^2")).value())
                .isCloseTo(onGrid.apply(BuiltInObservables.xSquared()), within(1e-7));
    }

    /** Oracle: independent draws. Each of the 18 comparisons would fail by chance with 6 in 100,000 seeds. */
    @ParameterizedTest
    @CsvSource({"gaussian, 1.7", "rosenbrock, 0.6", "funnel, 0.8"})
    void agreesWithIndependentDraws(String name, double temperature) {
        Potential target = target(name, 4);
        KnownMoments moments = moments(name, 4, temperature);
        State draws = draw(name, temperature);
        assertAgrees(moments.meanEnergyPerCoordinate(), BuiltInObservables.energy(target), draws);
        for (String text : List.of("x1*x3 + x2", "tanh(x1 + x3)", "exp(-x3^2)")) {
            assertAgrees(average(moments, text), new Formula(text).ofCoordinates(KnownMomentsTest::rowOf), draws);
        }
        for (String text : List.of("x", "sin(x)")) {
            assertAgrees(moments.meanOverSites(new Formula(text)), new Formula(text).ofSites("x"), draws);
        }
    }

    private static State draw(String name, double temperature) {
        Random random = new Random(5);
        double[] x = new double[4 * DRAWS];
        for (int i = 0; i < x.length; i++) {
            int row = i / DRAWS;
            double kick = Math.sqrt(temperature) * random.nextGaussian();
            x[i] = switch (name) {
                case "gaussian" -> kick * Math.pow(10, row / 3.0 - 0.5);
                case "rosenbrock" -> row < 2 ? 1 + kick : Math.pow(x[i - 2 * DRAWS], 2) + Math.sqrt(0.1) * kick;
                default -> row == 0 ? 13.5 * (temperature - 1) + 3 * kick : Math.exp(x[i % DRAWS] / 2) * kick;
            };
        }
        return new State(x, new double[0]);
    }

    private static void assertAgrees(Estimate known, Observable observable, State draws) {
        double[] values = new double[DRAWS];
        observable.measure(draws, values);
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
        assertThat(known.value()).isCloseTo(mean, within(4 * Math.sqrt(variance / DRAWS)));
    }

    /** Oracles: ⟨xy⟩ = r, ⟨x²y²⟩ = 1 + 2r² and ⟨cos(x − y)⟩ = exp(r − 1) for standard normals with the correlation r, which is ρ² two places apart. */
    @Test
    void knowsTheCorrelatedGaussian() {
        KnownMoments known = KnownMoments.of(new CorrelatedGaussian(new Gaussian(6, 1), 0.8), 1)
                .orElseThrow();
        ToDoubleFunction<String> mean = text -> known.ofCoordinates(new Formula(text), name -> name.equals("a") ? 2 : 4)
                .value();
        assertThat(mean.applyAsDouble("a*b")).isCloseTo(0.64, within(1e-14));
        assertThat(mean.applyAsDouble("a^2*b^2 + a*b^2")).isCloseTo(1 + 2 * 0.64 * 0.64, within(1e-14));
        assertThat(mean.applyAsDouble("cos(a - b)")).isCloseTo(Math.exp(-0.36), within(1e-9));
    }
}
