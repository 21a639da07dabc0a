package ergobench.core.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.CorrelatedGaussian;
import ergobench.core.potential.Gaussian;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Cost;
import ergobench.core.simulation.EquilibriumRun;
import ergobench.core.simulation.Observer;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import java.util.List;
import org.junit.jupiter.api.Test;

class MamsTest {
    private static BlockResult run(Sampler sampler, Potential target, double temperature, double dt, long samples) {
        Block block = new Block(0, 64);
        Simulation simulation = new Simulation(
                sampler,
                target,
                new Conditions(temperature, dt, Start.at(1, 0)),
                block.replicas(),
                block.noise(1, "mams"));
        List<Observable> observables = List.of(BuiltInObservables.energy(target), BuiltInObservables.x());
        return new EquilibriumRun(200, samples).measure(new Observer(simulation, observables, 1, steps -> {}), 0);
    }

    /** Oracle: the acceptance of 0.907 that a program which shares nothing with this one measured, equipartition, and the mean of the number of steps. */
    @Test
    void acceptsAsOftenAsAnIndependentProgramOnTheRoundGaussian() {
        BlockResult result = run(new Mams(10.29), new Gaussian(100, 1), 1, 5.596, 600);
        Cost cost = result.measuredCost();
        assertThat(1 - (double) cost.rejections() / (double) cost.transitions()).isCloseTo(0.907, within(0.008));
        assertThat((double) cost.gradientCalls() / (double) cost.transitions()).isCloseTo(10.29 / 5.596, within(0.02));
        Estimate energy = result.series().get(0).timeAverages().estimate();
        assertThat(energy.value()).isCloseTo(0.5, within(4.5 * energy.standardError()));
    }

    /** Oracle: equipartition. At this step a third of the proposals or more are rejected, so a wrong ΔK would show. */
    @Test
    void hasNoBiasAtALargeStepAndAnotherTemperature() {
        BlockResult result = run(new Mams(4), new CorrelatedGaussian(new Gaussian(3, 4), 0.6), 2, 2.5, 8000);
        Estimate energy = result.series().get(0).timeAverages().estimate();
        assertThat(result.cost().rejections()).isGreaterThan(result.cost().transitions() / 5);
        assertThat(energy.standardError()).isLessThan(0.01);
        assertThat(energy.value()).isCloseTo(1, within(4.5 * energy.standardError()));
    }
}
