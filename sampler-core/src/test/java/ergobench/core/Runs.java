package ergobench.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.EquilibriumRun;
import ergobench.core.simulation.Observer;
import ergobench.core.simulation.SamplerStatistic;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import java.util.List;

/** Small simulations for tests, and the assertion that they share. */
public final class Runs {
    private Runs() {}

    public static Simulation simulation(Sampler sampler, Potential potential, double dt, Start start, int replicas) {
        return new Simulation(
                sampler, potential, new Conditions(1, dt, start), replicas, new Block(0, replicas).noise(1, "test"));
    }

    /** One block in equilibrium, sampled at every transition. The burn-in and the samples count transitions. */
    public static BlockResult equilibrium(
            Sampler sampler,
            Potential potential,
            Conditions conditions,
            int replicas,
            long samples,
            Observable... observables) {
        Simulation simulation =
                new Simulation(sampler, potential, conditions, replicas, new Block(0, replicas).noise(1, "test"));
        return new EquilibriumRun(conditions.burnInSteps(), samples)
                .measure(
                        new Observer(
                                simulation,
                                List.of(observables),
                                sampler.stepsPerTransition(conditions.dt()),
                                steps -> {}),
                        0);
    }

    public static Estimate average(BlockResult result, int observable) {
        return result.series().get(observable).timeAverages().estimate();
    }

    public static SamplerStatistic statistic(BlockResult result, String name) {
        return result.statistics().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** With an outside figure that has an error of its own. */
    public static void assertAgrees(Estimate measured, Estimate outside) {
        assertThat(measured.standardError()).isPositive().isLessThan(0.1 * Math.abs(outside.value()));
        assertThat(measured.value())
                .isCloseTo(
                        outside.value(), within(4.5 * Math.hypot(measured.standardError(), outside.standardError())));
    }

    /** The error must be small too, so that noise cannot pass the test. */
    public static void assertAgrees(Estimate measured, double exact, double largestError) {
        assertThat(measured.standardError()).isPositive().isLessThan(largestError);
        assertThat(measured.value()).isCloseTo(exact, within(4.5 * measured.standardError()));
    }
}
