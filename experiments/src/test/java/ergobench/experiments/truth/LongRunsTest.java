package ergobench.experiments.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.Target;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongRunsTest {
    /** Oracle: equipartition gives U per coordinate a mean of T/2, and a deviation of T/√(2d). */
    @Test
    void findTheTruthOfThreeCoupledSprings() {
        Truth truth = truthOf("x^2 + (x - y)^2 + (y - z)^2 / 8");
        assertThat(truth.converged()).isTrue();
        assertThat(truth.energy().mean().value())
                .isCloseTo(0.5, within(4 * truth.energy().mean().standardError()));
        assertThat(truth.energy().mean().standardError()).isLessThan(0.01);
        assertThat(truth.energy().deviation()).isCloseTo(1 / Math.sqrt(6), within(0.01));
        // The three stretches are independent, with the variances 1/2, 1/2 and 4.
        assertThat(truth.deviations().get(2)).isCloseTo(Math.sqrt(5), within(0.05));
        assertThat(truth.quantities().get(5).mean().value()).isCloseTo(5, within(0.15));
    }

    /** Oracle: the widths that are written in the formula. */
    @ParameterizedTest
    @CsvSource({"1e-6, 30", "1e-15, 1e9"})
    void findCoordinatesInVeryDifferentUnits(double narrow, double wide) {
        Truth truth = truthOf(
                "(x - 1)^2/2 + (y - 1)^2/2/" + wide + "^2 + (z*" + 1 / narrow + ")^2/2", List.of(1.0, 1.0, 0.0));
        assertThat(truth.converged()).isTrue();
        assertThat(truth.deviations().get(0)).isCloseTo(1, withinPercentage(3));
        assertThat(truth.deviations().get(1)).isCloseTo(wide, withinPercentage(3));
        assertThat(truth.deviations().get(2)).isCloseTo(narrow, withinPercentage(3));
    }

    @Test
    void doNotConvergeBetweenWellsThatNoChainLeaves() {
        Truth truth = truthOf("40*(x^2 - 1)^2 + y^2 + z^2");
        assertThat(truth.converged()).isFalse();
        assertThat(truth.source()).contains("the chains disagree about x");
    }

    /** Oracle: Student's t has a fourth moment only with more than four degrees of freedom. Here they are 2.5 and 12. */
    @Test
    void giveNoTruthWhereASquareHasNoVariance() {
        Truth heavy = truthOf("2.75*log(1 + (x^2 + y^2 + z^2)/2.5)");
        assertThat(heavy.converged()).isFalse();
        assertThat(heavy.source()).contains("may have no variance");
        assertThat(truthOf("7.5*log(1 + (x^2 + y^2 + z^2)/12)").converged()).isTrue();
    }

    private static Truth truthOf(String formula) {
        return truthOf(formula, List.of(1.0));
    }

    private static Truth truthOf(String formula, List<Double> start) {
        Target target = new Target(PartSpec.of("formula").with("formula", new Value.Text(formula)), 1);
        return new LongRuns(NamedTarget.of("test", target, start), Catalog.builtIn()).run(2);
    }

    /** Oracle: each is the other's. The closed forms share no code with the chains. */
    @Test
    void agreeWithTheClosedFormsOfTheSkewedTarget() {
        List<Truth.Known> exact = SkewedTarget.truth().quantities();
        List<Truth.Known> measured =
                new LongRuns(SkewedTarget.TARGET, Catalog.builtIn()).run(2).quantities();
        assertThat(measured).hasSize(11);
        for (int i = 0; i < exact.size(); i++) {
            // A square about a centre that is a tenth of a deviation off has a mean 1% too large.
            double offCentre = i >= 5 && i < 10 ? 0.01 * exact.get(i).mean().value() : 0;
            assertThat(measured.get(i).mean().value())
                    .isCloseTo(
                            exact.get(i).mean().value(),
                            within(5 * measured.get(i).mean().standardError() + offCentre));
            assertThat(measured.get(i).deviation()).isCloseTo(exact.get(i).deviation(), withinPercentage(8));
        }
    }
}
