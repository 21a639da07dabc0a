package ergobench.exact.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Potential;
import ergobench.core.formula.Formula;
import ergobench.core.formula.bounds.EnergyBounds;
import ergobench.core.formula.bounds.HasEnergyBounds;
import ergobench.core.formula.data.DataSum;
import ergobench.core.potential.BuiltInObservables;
import ergobench.exact.Edge;
import ergobench.exact.EdgeSearch;
import ergobench.exact.Evidence;
import ergobench.exact.Problem;
import ergobench.exact.Quadrature;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: where a sigmoid saturates its logarithm is linear, and x²/2 + k x is a Gaussian with the mean −k. */
class RoundedEnergiesTest {
    private static Problem meanOf(Potential target) {
        return new Problem(target, null, 1, 0, BuiltInObservables.x(), false, new Evidence(List.of(), false));
    }

    private static Potential potential(String formula) {
        return new Formula(formula).potential(1);
    }

    @ParameterizedTest
    @CsvSource({
        "x^2/2-log(1-1/(1+exp(-x-50))), -1",
        "x^2/2-log(1-1/(1+exp(-x-40))), -1",
        "x^2/2-log(1-exp(x+50)/(1+exp(x+50))), -1",
        "x^2/2-log(1-tanh(x/2+25)), -1",
        "x^2/2-log(1-tanh(x/2+25)^2), -1",
        "x^2/2-log(1+tanh(x/2-25)), 1",
        "(x-50)^2/2-log(1-1/(1+exp(-x))), 49",
        "x^2/2-log(1-exp(-exp(x-50))), 1",
        "x^2/2-log(log(1+exp(x-50))), 1",
        "x^2/2-log(sinh(x+720)/cosh(720)+exp(x)), 1"
    })
    @Tag("long")
    void solvesASaturatedSigmoid(String formula, double mean) {
        assertThat(Quadrature.average(meanOf(potential(formula))).value()).isCloseTo(mean, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 750})
    void solvesOneInATable(double t) {
        DataSum sum = new DataSum(
                "-k*log(1/(1+exp(-x-t)))-(1-k)*log(1-1/(1+exp(-x-t)))",
                Optional.of("x^2/2"),
                Map.of(),
                Map.of("t", new double[] {t}, "k", new double[] {0}));
        assertThat(Quadrature.average(meanOf(sum.potential())).value()).isCloseTo(-1, within(1e-8));
    }

    @Test
    @Tag("long")
    void refusesOneThatTheBoundsCannotFollow() {
        Potential target = potential("x^2/2-log(1-3/(3+exp(-x-50)))");
        assertThatThrownBy(() -> Quadrature.average(meanOf(target))).hasMessageContaining("cannot be sure");
    }

    private record WronglyBounded(Potential actual, Optional<EnergyBounds> bounds)
            implements Potential, HasEnergyBounds {
        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public void energy(double[] x, double[] energy) {
            actual.energy(x, energy);
        }

        @Override
        public void gradient(double[] x, double[] gradient) {
            actual.gradient(x, gradient);
        }
    }

    @Test
    void refusesBoundsThatContradictAPoint() {
        Potential target = new WronglyBounded(potential("x^2/2"), Survey.boundsOf(potential("(x-40)^2/2")));
        assertThatThrownBy(() -> Quadrature.average(meanOf(target))).hasMessageContaining("contradict");
    }

    /** Oracle: the spacing of doubles. */
    @ParameterizedTest
    @CsvSource({"x^2/2+1e15, 0.125", "x^2/2+1e17, 16", "x^2/2-1e17, 16", "x^2/2+1e20, 16384"})
    @Tag("long")
    void refusesAnEnergyWithCoarseSteps(String formula, String step) {
        assertThatThrownBy(() -> Quadrature.average(meanOf(potential(formula))))
                .hasMessageContaining("rounded to steps of " + step);
        Edge edge =
                EdgeSearch.find(potential(formula), 1, List.of(List.of(0.5))).orElseThrow();
        assertThat(edge.what()).contains("rounded to steps of " + step);
        assertThat(edge.wall()).isFalse();
    }

    @Test
    void takesAFarStartOrAModerateOffsetForNoEdge() {
        assertThat(EdgeSearch.find(potential("x^2/2"), 1, List.of(List.of(1e10))))
                .isEmpty();
        assertThat(EdgeSearch.find(potential("x^2/2+1e9"), 1, List.of())).isEmpty();
    }
}
