package ergobench.core.nuts;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.Runs;
import ergobench.core.api.Estimate;
import ergobench.core.api.Observable;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.exchange.ReplicaExchange;
import ergobench.core.integrator.Bcss3;
import ergobench.core.markov.Hmc;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.DoubleWell;
import ergobench.core.potential.Funnel;
import ergobench.core.potential.Gaussian;
import ergobench.core.potential.Harmonic;
import ergobench.core.potential.Rosenbrock;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Oracle, unless a test names another: Stan 2.21, as benchmarks/peers/nuts.R runs it. */
class NutsTest {
    private static final Observable FIRST_COORDINATE =
            (state, values) -> System.arraycopy(state.x(), 0, values, 0, values.length);
    private static final Nuts FIXED_STEP = new Nuts(false, 0.8, 10);

    private static BlockResult run(Nuts nuts, Potential target, double dt, int burnIn, int draws) {
        return Runs.equilibrium(
                nuts,
                target,
                new Conditions(1, dt, Start.at(0, 0), burnIn),
                32,
                draws,
                FIRST_COORDINATE,
                BuiltInObservables.xSquared());
    }

    private static void assertLikeStan(BlockResult result, String statistic, double value, double error) {
        Runs.assertAgrees(Runs.statistic(result, statistic).means().estimate(), new Estimate(value, error));
    }

    private static Estimate rhoAtLagOne(BlockResult result) {
        return result.series().get(0).correlations().analyse(1).curve().get(1).value();
    }

    @Test
    void aFixedStepOnAGaussianInAHundredVariables() {
        BlockResult result = run(FIXED_STEP, new Gaussian(100, 1), 0.4, 50, 600);

        assertLikeStan(result, "gradient-calls-a-draw", 14.10, 0.01);
        assertLikeStan(result, "acceptance", 0.8900, 0.0005);
        Runs.assertAgrees(rhoAtLagOne(result), new Estimate(-0.334, 0.009));
        Runs.assertAgrees(Runs.average(result, 1), 1, 0.003);
    }

    @Test
    void aFixedStepInTheDoubleWell() {
        BlockResult result = run(FIXED_STEP, new DoubleWell(1), 0.3, 50, 10_000);

        assertLikeStan(result, "gradient-calls-a-draw", 7.589, 0.007);
        assertLikeStan(result, "acceptance", 0.9822, 0.0001);
        Runs.assertAgrees(rhoAtLagOne(result), new Estimate(0.713, 0.002));
        Runs.assertAgrees(Runs.average(result, 1), 1.0417973, 0.004);
    }

    @Test
    void adaptsToAGaussianWithUnequalVariances() {
        BlockResult result = run(new Nuts(), new Gaussian(100, 100), 1, 1000, 500);

        assertLikeStan(result, "step", 0.453, 0.006);
        assertLikeStan(result, "gradient-calls-a-draw", 8.9, 0.4);
        assertLikeStan(result, "acceptance", 0.853, 0.004);
    }

    @Test
    void adaptsToRosenbrock() {
        BlockResult result = run(new Nuts(), new Rosenbrock(36), 1, 1000, 200);

        assertLikeStan(result, "step", 0.044, 0.001);
        assertLikeStan(result, "gradient-calls-a-draw", 123, 2);
        assertLikeStan(result, "acceptance", 0.90, 0.01);
    }

    /** Oracle: the schedule in Stan's reference manual, and its rule for a short warm-up. */
    @Test
    void theMassesAreEstimatedInStansWindows() {
        assertThat(MassWindows.of(1000)).isEqualTo(new MassWindows(75, List.of(100L, 150L, 250L, 450L, 950L)));
        assertThat(MassWindows.of(100)).isEqualTo(new MassWindows(15, List.of(90L)));
        assertThat(MassWindows.of(19).ends()).isEmpty();
    }

    /** Oracle: ⟨x²⟩ = T in a harmonic well. */
    @Test
    void samplesAtAnyTemperature() {
        BlockResult result = Runs.equilibrium(
                new Nuts(),
                new Harmonic(3, 1),
                new Conditions(50, 1, Start.at(1e3, 0), 300),
                32,
                2000,
                BuiltInObservables.xSquared());

        Runs.assertAgrees(Runs.average(result, 0), 50, 0.4);
    }

    /** Oracles: three doublings are seven steps, far too few to turn at this step; and leapfrog is unstable past a step of 2. */
    @Test
    void countsTheDepthLimitAndDivergences() {
        BlockResult slow = run(new Nuts(false, 0.8, 3), new Harmonic(50, 1), 1e-3, 1, 100);
        BlockResult wild = run(FIXED_STEP, new Harmonic(50, 1), 100, 1, 100);

        assertThat(Runs.statistic(slow, "depth-limit").total()).isEqualTo(32 * 100);
        assertThat(slow.cost().gradientCalls()).isEqualTo(32 * (1 + 101 * 7));
        assertThat(Runs.statistic(slow, "divergent").total()).isZero();
        assertThat(Runs.statistic(wild, "divergent").total()).isEqualTo(32 * 100);
    }

    static Stream<Sampler> samplersWhoseLanesDiffer() {
        return Stream.of(
                new Nuts(),
                new Hmc(1, 5, true, Optional.of(1.0), new Bcss3()),
                new ReplicaExchange(Nuts::new, List.of(2.0), 3));
    }

    /** Oracle: the same replicas in blocks of another size. */
    @ParameterizedTest
    @MethodSource("samplersWhoseLanesDiffer")
    void aReplicasDrawsAndCostDoNotDependOnItsNeighbours(Sampler sampler) {
        Function<Block, Simulation> run = block -> {
            Simulation simulation = new Simulation(
                    sampler,
                    new Funnel(3),
                    new Conditions(1, 0.5, Start.at(0.1, 0), 200),
                    block.replicas(),
                    block.noise(1, "m"));
            simulation.advance(400);
            return simulation;
        };
        Simulation together = run.apply(new Block(0, 11));
        Simulation first = run.apply(new Block(0, 3));
        Simulation rest = run.apply(new Block(3, 8));

        assertThat(Arrays.copyOfRange(together.state().x(), 3, 11))
                .containsExactly(Arrays.copyOf(rest.state().x(), 8));
        assertThat(together.cost()).isEqualTo(first.cost().plus(rest.cost()));
    }
}
