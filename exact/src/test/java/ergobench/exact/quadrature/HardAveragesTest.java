package ergobench.exact.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.formula.data.DataSum;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.DoubleWell;
import ergobench.core.potential.Harmonic;
import ergobench.exact.Evidence;
import ergobench.exact.NoExactAnswer;
import ergobench.exact.Pointwise;
import ergobench.exact.Problem;
import ergobench.exact.Quadrature;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oracle: the closed-form moments of Gaussian mixtures, and of the Laplace, gamma, Student and Cauchy densities. */
class HardAveragesTest {
    private static final Evidence NO_WALLS = new Evidence(List.of(), false);
    private static final String NARROW_MODE = "-log(exp(-x^2/2) + 20*exp(-(x-18)^2/0.005))";

    private static Estimate average(Potential target, Observable observable, Evidence evidence) {
        return Quadrature.average(new Problem(target, null, 1, 0, observable, false, evidence));
    }

    private static Estimate average(String energy, String observable, boolean hidden) {
        Formula formula = new Formula(energy);
        Potential target = formula.potential(formula.variables().size());
        return average(
                hidden ? new Opaque(target) : target,
                new Formula(observable).ofCoordinates(formula.variables()::indexOf),
                NO_WALLS);
    }

    private static void assertRight(Estimate found, double truth) {
        assertThat(found.value()).isCloseTo(truth, within(3 * found.standardError() + 1e-10 * Math.abs(truth)));
        assertThat(found.standardError()).isLessThan(1e-4 * Math.abs(truth));
    }

    @ParameterizedTest
    @CsvSource({
        NARROW_MODE + ", x, 9",
        "(x-1e7)^2/2, (x-1e7)^2, 1",
        "(1e6*x)^2/2, x^2, 1e-12",
        "x^2/2, exp(10*x - 50), 1",
        "x^2/2, log(abs(x)), -0.6351814227307391",
        "sqrt(abs(x)), abs(x), 6",
        "x - 0.5*log(x), x, 1.5",
        "2*log(1 + x^2/3), x^2, 3",
        "log(1 + x^2), 1/(1 + x^2), 0.5",
        "abs(x) + abs(y - x), x^2, 2",
        "5*(y - x^2)^2 + (1 - x)^2, y, 1.5",
        "y^2/2 + y/2 + x^2*exp(-y)/2, y^2, 1",
        "-2*log(1 - x^2 - y^2), x^2, 0.125"
    })
    @Tag("long")
    void areSolvedWithOrWithoutTheFormula(String energy, String observable, double truth) {
        assertRight(average(energy, observable, false), truth);
        assertRight(average(energy, observable, true), truth);
    }

    @ParameterizedTest
    @CsvSource({
        "-log(exp(-x^2/2) + 1e4*exp(-(x-1e4)^2/2e-8)), x, 5000",
        "-log(exp(-x^2/2) + 1e6*exp(-(x-1.1)^2/2e-12)), x, 0.55",
        "-log(exp(-x^2/2 - y^2/2) + 1e4*exp(-((x-30)^2 + (y+7)^2)/2e-4)), x, 15",
        "(x-y)^2/2e-4 + (x+y)^2/2, x*y, 0.249975"
    })
    void noModeOfAFormulaCanHide(String energy, String observable, double truth) {
        assertRight(average(energy, observable, false), truth);
    }

    @ParameterizedTest
    @CsvSource({
        "log(1 + x^2), x^2, may not exist",
        "log(1 + x^2), x, may not exist",
        "x^2/2, exp(x^2), may not exist",
        "x^2/2, 1/x, not converged",
        "x^2/2, log(x), the observable is not finite near -",
        "x^2/2 + sqrt(x), x, the energy is not a number near 0",
        "x + 0.5*log(x), x, the energy is not a number near 0",
        "x^2/2 + sqrt(abs(x - 1.1) - 0.001), x, the energy is not a number near 1.",
        "x^2/2 + y^2/2 + sqrt(1 + x + y), x, the energy is not a number near (",
        "-log(exp(-x^2/2) + 1e20*exp(-(x-1)^2/2e-40)), x, double precision",
        "cos(x), x, does not confine"
    })
    @Tag("long")
    void areRefusedWithTheReason(String energy, String observable, String reason) {
        assertThatThrownBy(() -> average(energy, observable, false))
                .isInstanceOf(NoExactAnswer.class)
                .hasMessageStartingWith("cannot be sure: ")
                .hasMessageContaining(reason);
    }

    @Test
    void aVisitedPointShowsAModeThatNoScanFinds() {
        Potential target = new Opaque(new Formula("-log(exp(-x^2/2) + 1e4*exp(-(x-1e4)^2/2e-8))").potential(1));
        assertRight(average(target, BuiltInObservables.x(), new Evidence(List.of(List.of(1e4 + 3e-4)), true)), 5000);
    }

    @Test
    void aRightAnswerKeepsItsBitsWhateverWasVisited() {
        Observable square = BuiltInObservables.xSquared();
        Evidence scattered = new Evidence(
                IntStream.range(-1000, 1000).mapToObj(i -> List.of(i / 77.0)).toList(), true);
        assertThat(average(new DoubleWell(1), square, scattered))
                .isEqualTo(average(new DoubleWell(1), square, Evidence.NONE))
                .isEqualTo(GridAverage.of(
                                new DoubleWell(1),
                                1,
                                x -> Arrays.stream(x).map(v -> v * v).toArray())
                        .orElseThrow());
    }

    @Test
    void aWallIsAcceptedOnlyWhereItMayBeMeant() {
        Potential halfLine = new Pointwise(x -> x < 0.3 ? Double.POSITIVE_INFINITY : x, x -> 1);
        assertRight(average(halfLine, BuiltInObservables.x(), Evidence.NONE), 1.3);
        assertThatThrownBy(() -> average(halfLine, BuiltInObservables.x(), NO_WALLS))
                .hasMessageContaining("the energy is infinite near 0.3");
    }

    @Test
    void stepsInAnObservable() {
        // The normal table gives P(|x| > 1), and in the plane P(r > 1) = exp(−1/2).
        Observable outside = (state, values) -> {
            BuiltInObservables.xSquared().measure(state, values);
            Arrays.setAll(values, i -> values[i] * state.x().length / values.length > 1 ? 1 : 0);
        };
        assertRight(average(new Harmonic(1, 1), outside, Evidence.NONE), 0.3173105078629141);
        assertRight(average(new Harmonic(2, 1), outside, Evidence.NONE), Math.exp(-0.5));
    }

    @Test
    void aBinThatHoldsASpike() {
        // Half the weight is in the spike, and the normal table gives 0.2417303375 between 0.5 and 1.5.
        Potential target = new Formula("-log(exp(-x^2/2) + 1e6*exp(-(x-1.1)^2/2e-12))").potential(1);
        assertThat(Quadrature.density(target, 1, NO_WALLS).applyAsDouble(0.5, 1.5))
                .isCloseTo(0.5 + 0.2417303375 / 2, within(1e-8));
    }

    @Test
    void aNarrowModeOfY() {
        Potential auxiliary = new Formula(NARROW_MODE).potential(1);
        Observable product = new Formula("x^2*y").ofSites("x");
        assertRight(Quadrature.average(new Problem(new Harmonic(1, 1), auxiliary, 1, 1, product, true, NO_WALLS)), 9);
    }

    @Test
    void aNarrowModeInASumOverRows() {
        // The rows make a standard normal, which the prior turns into a mixture with half its weight at 3.
        DataSum sum = new DataSum(
                "(m - v)^2/4",
                Optional.of("-log(1 + 1e7*exp(m^2/2 - (m-3)^2/2e-14))"),
                Map.of(),
                Map.of("v", new double[] {-1, 1}));
        assertRight(average(sum.potential(), BuiltInObservables.x(), NO_WALLS), 1.5);
    }
}
