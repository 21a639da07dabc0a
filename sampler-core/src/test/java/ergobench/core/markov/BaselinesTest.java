package ergobench.core.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.Runs;
import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Noise;
import ergobench.core.api.State;
import ergobench.core.dynamics.CoupledDynamics;
import ergobench.core.integrator.Bcss3;
import ergobench.core.integrator.Heun;
import ergobench.core.integrator.Leapfrog;
import ergobench.core.integrator.Shark;
import ergobench.core.integrator.Split;
import ergobench.core.noise.SharedPath;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.DoubleWell;
import ergobench.core.potential.Harmonic;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** MCLMC, ShARK, BCSS and the jittered trajectory. Each test names its oracle. */
class BaselinesTest {
    /** Oracle: ⟨x²⟩ = T. The start has no force, and the hot start's is so large that cosh δ would overflow. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 3000})
    void mclmcSamplesAGaussianFromAnyStart(double start) {
        BlockResult result = Runs.equilibrium(
                new Mclmc(3),
                new Harmonic(3, 1),
                new Conditions(2, 0.8, Start.at(start, 0), 10_000),
                64,
                5000,
                BuiltInObservables.xSquared());

        Runs.assertAgrees(Runs.average(result, 0), 2, 0.01);
        assertThat(result.cost().gradientCalls()).isEqualTo(64 * (1 + 2 * 15_000));
    }

    private static double[] endOfThePath(Integrator integrator, int level) {
        Block block = new Block(0, 512);
        Noise noise = new SharedPath(
                block.noise(1, "path"), block.noise(1, "areas"), block.noise(1, "other"), 1 << (13 - level));
        Simulation simulation = new Simulation(
                new Hybrid(3, 1, integrator),
                new DoubleWell(1),
                new Conditions(1, Math.scalb(1.0, -level), Start.at(1, 0)),
                512,
                noise);
        simulation.advance(1L << (level - 1));
        return simulation.state().x();
    }

    private static double distance(double[] a, double[] b) {
        return Math.sqrt(IntStream.range(0, a.length)
                .mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i]))
                .average()
                .orElseThrow());
    }

    /** Oracle: the published orders. Heun's path converges to the same limit, so the limit is the equation's. */
    @Test
    void sharkHasStrongOrderOneAndAHalf() {
        double[] truth = endOfThePath(new Shark(), 13);
        ToDoubleFunction<Integrator> order = integrator ->
                Math.log(distance(endOfThePath(integrator, 8), truth) / distance(endOfThePath(integrator, 11), truth))
                        / Math.log(8);

        assertThat(order.applyAsDouble(new Shark())).isBetween(1.35, 1.75);
        assertThat(order.applyAsDouble(new Heun())).isBetween(0.85, 1.15);
    }

    /** Oracle: the stationary covariance of the split scheme's linear recursion in (x, y and the last kicks), solved with NumPy. */
    @ParameterizedTest
    @CsvSource({"0.2, 4, 1, 0.895642", "0.05, 20, 3, 0.919211"})
    void theSplitSchemeHasTheVarianceOfItsRecursion(double h, double gamma, double mass, double variance) {
        BlockResult result = Runs.equilibrium(
                new Hybrid(gamma, mass, new Split()),
                new Harmonic(1, 1),
                new Conditions(1, h, Start.at(0, 0), 500),
                256,
                8000,
                BuiltInObservables.xSquared());
        Runs.assertAgrees(Runs.average(result, 0), variance, 0.005);
    }

    /** Oracle: for f = −x, ShARK is x' = (1 − h + h²/2) x + (1 − h/2) kick − (h − h²/2) area. */
    @Test
    void sharkHasTheVarianceOfItsRecursion() {
        double h = 1;
        double kept = 1 - h + h * h / 2;
        double added = 2 * h * ((1 - h / 2) * (1 - h / 2) + (h - h * h / 2) * (h - h * h / 2) / 12);
        BlockResult result = Runs.equilibrium(
                new Gradient(new Shark()),
                new Harmonic(1, 1),
                new Conditions(1, h, Start.at(0, 0), 50),
                256,
                8000,
                BuiltInObservables.xSquared());

        Runs.assertAgrees(Runs.average(result, 0), added / (1 - kept * kept), 0.002);
    }

    @Test
    void askingTwiceInAStepGivesTheSameArea() {
        CoupledDynamics dynamics =
                new CoupledDynamics(Runs.simulation(new Mala(), new Harmonic(1, 1), 1, Start.at(0, 0), 8), null, 0);
        List<State> areas = Stream.generate(dynamics::newState).limit(3).toList();
        dynamics.drawKick(dynamics.newState());
        dynamics.area(areas.get(0));
        dynamics.area(areas.get(1));
        dynamics.drawKick(dynamics.newState());
        dynamics.area(areas.get(2));

        assertThat(areas.get(1).x())
                .isEqualTo(areas.get(0).x())
                .isNotEqualTo(areas.get(2).x());
    }

    /** Oracle: the published limit of hω = 4.662. */
    @ParameterizedTest
    @CsvSource({"4.65, true", "4.67, false"})
    void bcssIsStableUpToItsLimit(double h, boolean stable) {
        double[] x = new double[8];
        double[] p = new double[8];
        double[] gradient = new double[8];
        Arrays.fill(p, 1);
        HamiltonianIntegrator.Step step = new Bcss3().bind(new Harmonic(1, 1), 1, h);
        IntStream.range(0, 1000).forEach(i -> step.advance(x, p, gradient));

        assertThat(Math.abs(x[0]) + Math.abs(p[0]) < 100).isEqualTo(stable);
    }

    /** Oracle: n leapfrog steps of 1 turn a harmonic well by n × 60°, so ρ(1) is the mean of cos(n × 60°) over n = 3, …, 9. */
    @Test
    void aJitteredTrajectoryDoesNotResonate() {
        Conditions conditions = new Conditions(1, 1, Start.at(1, 0), 600);
        BlockResult unadjusted = Runs.equilibrium(
                new Hmc(1, 6, false, Optional.of(0.5), new Leapfrog()),
                new Harmonic(1, 1),
                conditions,
                64,
                2000,
                BuiltInObservables.x());
        BlockResult adjusted = Runs.equilibrium(
                new Hmc(1, 6, true, Optional.of(0.5), new Leapfrog()),
                new Harmonic(1, 1),
                conditions,
                64,
                2000,
                BuiltInObservables.xSquared());

        Runs.assertAgrees(
                unadjusted
                        .series()
                        .get(0)
                        .correlations()
                        .analyse(1)
                        .curve()
                        .get(1)
                        .value(),
                -1.0 / 7,
                0.006);
        Runs.assertAgrees(Runs.average(adjusted, 0), 1, 0.012);
        // The steps of a trajectory have the standard deviation 2.
        assertThat((double) adjusted.cost().gradientCalls()
                        / (double) adjusted.cost().transitions())
                .isCloseTo(6, within(4.5 * 2 / Math.sqrt(64 * 2100)));
    }
}
