package ergobench.experiments.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.study.Target;
import org.junit.jupiter.api.Test;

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
        assertThat(truth.slow().get(0).name()).isEqualTo("z");
    }

    @Test
    void doNotConvergeBetweenWellsThatNoChainLeaves() {
        Truth truth = truthOf("40*(x^2 - 1)^2 + y^2 + z^2");
        assertThat(truth.converged()).isFalse();
        assertThat(truth.source()).contains("the chains disagree about x");
    }

    private static Truth truthOf(String formula) {
        Target target = new Target(PartSpec.of("formula").with("formula", new Value.Text(formula)), 1);
        return new LongRuns(new NamedTarget("test", target, Start.at(1, 0)), Catalog.builtIn()).run(2);
    }
}
