package ergobench.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.Runs;
import ergobench.core.api.Estimate;
import ergobench.core.api.Potential;
import ergobench.core.markov.Steps;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.DoubleWell;
import ergobench.core.potential.XyLattice;
import ergobench.core.sampling.Ensemble;
import ergobench.core.sampling.Samplers;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulationTest {
    @Test
    void aDivergedRunCountsItsReplicasAndHoldsNoMean() {
        Simulation simulation = Runs.simulation(Samplers.gradient(), new DoubleWell(1), 0.5, Start.at(30, 0), 13);
        BlockResult result = new RelaxationRun(10, 1)
                .measure(new Observer(simulation, List.of(BuiltInObservables.x()), 2, steps -> {}), 0);
        assertThat(result.divergence()).isEqualTo(new Divergence(2, 13, false));
        assertThat(result.windows()).isEmpty();
    }

    /** Oracle: each of 13 replicas has three trajectories of 20 steps, and one gradient and one energy at its start. */
    @Test
    void aTrajectoryThatOverflowsIsACountedRejection() {
        Simulation simulation = Runs.simulation(Samplers.hmc(100, 1), new DoubleWell(1), 5, Start.at(3, 0), 13);
        simulation.advance(60);
        assertThat(simulation.state().x()).containsOnly(3);
        assertThat(simulation.cost()).isEqualTo(new Cost(13 * 61, 13 * 4, 13 * 3, 13 * 3));
    }

    @Test
    void aReplicaMovesAlikeInBlocksOfAnySize() {
        Simulation small = Runs.simulation(Samplers.ohzekiIchiki(5), new XyLattice(3), 0.01, Start.at(1, 1), 3);
        Simulation large = Runs.simulation(Samplers.ohzekiIchiki(5), new XyLattice(3), 0.01, Start.at(1, 1), 24);
        small.advance(50);
        large.advance(50);
        assertThat(small.state().x()[8 * 4 + 2])
                .isEqualTo(large.state().x()[24 * 4 + 2])
                .isNotEqualTo(1);
    }

    @Test
    void stepsAreCountedDespiteRounding() {
        assertThat(Steps.count(0.3, 1e-4)).isEqualTo(3000);
        assertThat(Steps.fit(0.015, 0.01)).isFalse();
        assertThat(Steps.fit(1e-20, 0.01)).isFalse();
    }

    /** Oracle: ⟨x²⟩ = 1 in a spring. */
    @Test
    void aProgramMayLeaveOutAnEnergyThatItsSamplerNeverCalls() {
        Potential forceAlone = new Potential() {
            @Override
            public int dimension() {
                return 1;
            }

            @Override
            public void energy(double[] x, double[] energy) {
                throw new UnsupportedOperationException();
            }

            @Override
            public void gradient(double[] x, double[] gradient) {
                System.arraycopy(x, 0, gradient, 0, x.length);
            }
        };
        Estimate mean = new Ensemble(Samplers.gradient(), () -> forceAlone, 0.05)
                .equilibrium(BuiltInObservables::xSquared, 10, 200, 0.1)
                .average();

        assertThat(mean.value()).isCloseTo(1, within(5 * Math.min(0.02, mean.standardError())));
    }

    /** Oracle: the same points among the lanes of a whole block. */
    @Test
    void aSamplerMayAskAboutAnyNumberOfPoints() {
        Potential lattice = Runs.simulation(Samplers.gradient(), new XyLattice(2), 0.1, Start.at(0, 0), 8)
                .uncountedPotential();
        double[] block = IntStream.range(0, 32).mapToDouble(i -> 0.1 * i * i).toArray();
        double[] energy = new double[8];
        double[] gradient = new double[32];
        lattice.energyAndGradient(block, energy, gradient);
        UnaryOperator<double[]> firstThree = rows -> IntStream.range(0, rows.length)
                .filter(i -> i % 8 < 3)
                .mapToDouble(i -> rows[i])
                .toArray();

        double[] energyOfThree = new double[3];
        double[] gradientOfThree = new double[12];
        lattice.energyAndGradient(firstThree.apply(block), energyOfThree, gradientOfThree);
        assertThat(energyOfThree).containsExactly(firstThree.apply(energy));
        assertThat(gradientOfThree).containsExactly(firstThree.apply(gradient));
    }
}
