package ergobench.core.wolff;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.Runs;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.exchange.ReplicaExchange;
import ergobench.core.integrator.Heun;
import ergobench.core.markov.Hmc;
import ergobench.core.markov.Hybrid;
import ergobench.core.markov.InOtherUnits;
import ergobench.core.markov.Mala;
import ergobench.core.nuts.Nuts;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.XyLattice;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Cost;
import ergobench.core.simulation.Scales;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Oracle: the energy per spin of the 4 × 4 lattice at T = 1, from benchmarks/peers/metropolis.c, and a closed form. The runs are
 * at least ten times as noisy as that reference.
 */
class WolffTest {
    private static final double ENERGY = -1.41194;

    private static BlockResult run(Sampler sampler, int side, double temperature, double dt, long transitions) {
        Potential lattice = new XyLattice(side);
        long burnIn = 300 * sampler.stepsPerTransition(dt);
        return Runs.equilibrium(
                sampler,
                lattice,
                new Conditions(temperature, dt, Start.at(0, 0), burnIn),
                64,
                transitions,
                BuiltInObservables.energy(lattice));
    }

    static Stream<Arguments> samplers() {
        Supplier<Sampler> nuts = () -> new WithWolffMoves(Nuts::new, 3);
        return Stream.of(
                Arguments.of(new Wolff(), 1.0),
                Arguments.of(new InOtherUnits(new Wolff(), new Scales(List.of(1.0), 5)), 1.0),
                Arguments.of(new WithWolffMoves(() -> new Hybrid(1, 1, new Heun()), 0.01), 0.01),
                Arguments.of(new WithWolffMoves(Mala::new, 0.1), 0.1),
                Arguments.of(new WithWolffMoves(Hmc::new, 2), 0.25),
                Arguments.of(nuts.get(), 1.0),
                Arguments.of(new ReplicaExchange(nuts, List.of(1.3), 2), 1.0));
    }

    @ParameterizedTest
    @MethodSource("samplers")
    @Tag("long")
    void keepsTheDensityAloneAndBesideOtherSamplers(Sampler sampler, double dt) {
        Runs.assertAgrees(Runs.average(run(sampler, 4, 1, dt, 1500), 0), ENERGY, 0.004);
    }

    /** In the cold, aligned spins take ages to turn together by any other means. After a move they point anywhere, so ⟨cos x⟩ is 0 ± 0.09. */
    @ParameterizedTest
    @MethodSource("samplers")
    void aMoveTurnsAColdLatticeAndTheSamplerGoesOnFromThere(Sampler sampler, double dt) {
        Simulation cold = new Simulation(
                sampler,
                new XyLattice(4),
                new Conditions(1e-5, dt, Start.at(0, 0)),
                64,
                new Block(0, 64).noise(1, "test"));
        cold.advance(4 * Math.round(3 / dt));

        assertThat(Arrays.stream(cold.state().x()).map(Math::cos).average().orElseThrow())
                .isBetween(-0.45, 0.45);
    }

    /** Side 2 is a ring of four spins with double bonds, so Z = Σ Iₙ(K)⁴ with K = 2/T, and a spin's energy is −2 ∂ log Z / ∂K / 4. */
    @Test
    void countsEachOfTheDoubleBondsOfTheSmallestLattice() {
        DoubleUnaryOperator logZ = coupling -> Math.log(IntStream.rangeClosed(-12, 12)
                .mapToDouble(n -> Math.pow(bessel(Math.abs(n), coupling), 4))
                .sum());
        double exact = -(logZ.applyAsDouble(1.0001) - logZ.applyAsDouble(0.9999)) / 0.0002 / 2;

        Runs.assertAgrees(Runs.average(run(new Wolff(), 2, 2, 1, 8000), 0), exact, 0.004);
    }

    private static double bessel(int n, double argument) {
        return IntStream.range(0, 200)
                .mapToDouble(i -> Math.PI * (i + 0.5) / 200)
                .map(angle -> Math.exp(argument * Math.cos(angle)) * Math.cos(n * angle) / 200)
                .sum();
    }

    /** No bond forms where it is very hot, and every bond where it is very cold and the spins are aligned. */
    @Test
    void aMoveCostsTheShareOfAnEnergyCallThatItsClusterHas() {
        assertThat(run(new Wolff(), 4, 1e12, 1, 1600).measuredCost()).isEqualTo(new Cost(0, 64 * 100, 64 * 1600, 0));
        assertThat(run(new Wolff(), 4, 1e-18, 1, 1600).measuredCost()).isEqualTo(new Cost(0, 64 * 1600, 64 * 1600, 0));
    }
}
