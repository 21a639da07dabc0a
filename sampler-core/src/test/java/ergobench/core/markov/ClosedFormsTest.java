package ergobench.core.markov;

import static ergobench.core.Runs.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.Runs;
import ergobench.core.api.Dynamics;
import ergobench.core.api.Sampler;
import ergobench.core.api.State;
import ergobench.core.dynamics.CoupledDynamics;
import ergobench.core.formula.Formula;
import ergobench.core.integrator.EulerMaruyama;
import ergobench.core.integrator.Heun;
import ergobench.core.integrator.Leapfrog;
import ergobench.core.integrator.LeimkuhlerMatthews;
import ergobench.core.integrator.Omelyan;
import ergobench.core.model.FormulaModel;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.DoubleWell;
import ergobench.core.potential.Harmonic;
import ergobench.core.sampling.Ensemble;
import ergobench.core.sampling.Samplers;
import ergobench.core.sampling.Summary;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.core.statistics.Moments;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Oracles: closed forms for U = x²/2, and quadrature for the double well. */
class ClosedFormsTest {
    private static final double H = 0.25;
    private static final double GAMMA = 1.5;
    private static final double TEMPERATURE = 0.7;

    static Stream<Arguments> variances() {
        // With z = h(−1 + iγ), Heun gives 2h |1 + z/2|² / (1 − |1 + z + z²/2|²).
        double re = -H;
        double im = H * GAMMA;
        double heun = 2 * H * norm(1 + re / 2, im / 2) / (1 - norm(1 + re + (re * re - im * im) / 2, im + re * im));
        return Stream.of(
                Arguments.of("Euler–Maruyama", new Gradient(new EulerMaruyama()), H, 1 / (1 - H / 2)),
                Arguments.of(
                        "coupled Euler–Maruyama",
                        new Hybrid(GAMMA, 1, new EulerMaruyama()),
                        H,
                        1 / (1 - H * (1 + GAMMA * GAMMA) / 2)),
                Arguments.of(
                        "Heun",
                        Samplers.gradient(),
                        H,
                        2 * H * norm(1 + re / 2, 0) / (1 - norm(1 + re + re * re / 2, 0))),
                Arguments.of("hybrid Heun", Samplers.hybrid(GAMMA, 1), H, heun),
                Arguments.of("Ohzeki-Ichiki Heun", Samplers.ohzekiIchiki(GAMMA), H, heun),
                Arguments.of("Leimkuhler–Matthews", new Gradient(new LeimkuhlerMatthews()), 0.5, 1.0),
                Arguments.of("BAOAB", new Underdamped(2, 1, "BAOAB"), 1.0, 1.0),
                Arguments.of("ABOBA", new Underdamped(1, 1, "ABOBA"), 1.0, 1.0),
                Arguments.of("OBABO", new Underdamped(1, 1, "OBABO"), 1.0, 4.0 / 3),
                Arguments.of("leapfrog HMC", Samplers.hmc(2, 2), 1.0, 1.0),
                Arguments.of("unadjusted HMC", new Hmc(1, 1, false, new Leapfrog()), 1.0, 4.0 / 3),
                Arguments.of("Omelyan HMC", new Hmc(1, 2, true, new Omelyan()), 2.0, 1.0),
                Arguments.of("MALA", new Mala(), 1.0, 1.0));
    }

    private static double norm(double re, double im) {
        return re * re + im * im;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("variances")
    void hasTheStationaryVarianceOfItsScheme(String name, Sampler sampler, double h, double variance) {
        Summary summary = new Ensemble(sampler, () -> new Harmonic(1, 1), h)
                .temperature(TEMPERATURE)
                .equilibrium(BuiltInObservables::xSquared, 40, 4000, 2);
        assertAgrees(summary.average(), TEMPERATURE * variance, 0.003);
    }

    @Test
    void findsTheIntegralOfAnOscillatingAutocorrelation() {
        // ρ(t) = exp(−t) cos γt, whose integral is 1 / (1 + γ²). Stopping at its first zero gives 0.095.
        Summary summary = new Ensemble(Samplers.hybrid(10, 1), () -> new Harmonic(1, 1), 0.001)
                .equilibrium(BuiltInObservables::x, 10, 400, 0.01);
        assertAgrees(summary.tauInt().estimate(), 1.0 / 101, 0.0005);
    }

    @Test
    void anyAuxiliaryPotentialLeavesTheGibbsDistribution() {
        Sampler sampler = new Generalized(3, FormulaModel.of("y^4/4 + sin(y)"), new Heun());
        assertAgrees(
                new Ensemble(sampler, () -> new DoubleWell(1), 0.002)
                        .equilibrium(BuiltInObservables::xSquared, 10, 200, 0.02)
                        .average(),
                1.0417973,
                0.003);
    }

    @Test
    void frictionActsOnceAStep() {
        // A free particle's mean momentum falls by exp(−friction h) in each step.
        Simulation free = Runs.simulation(
                new Underdamped(1, 0.8, "OBABO"), new Formula("0*x").potential(1), 0.5, Start.at(0, 10), 4096);
        free.advance(1);
        assertAgrees(Moments.of(free.state().y(), 4096).estimate(), 10 * Math.exp(-0.4), 0.02);
    }

    @Test
    void heunFollowsItsDefinitionWithTheSameKickTwice() {
        Simulation setting = Runs.simulation(Samplers.gradient(), new DoubleWell(1), H, Start.at(0, 0), 8);
        Dynamics dynamics = new CoupledDynamics(setting, new Harmonic(1, 2), GAMMA);
        State z = Runs.simulation(Samplers.hybrid(1, 1), new DoubleWell(1), H, Start.at(1.5, -1), 8)
                .state();
        State kick = z.blank();
        kick.x()[0] = 0.1;
        kick.y()[0] = 0.2;
        State f = z.blank();
        dynamics.drift(z, f);
        assertThat(new double[] {f.x()[0], f.y()[0]}).containsExactly(-1.875 - GAMMA * 0.5, 0.5 - GAMMA * 1.875);

        double x = 1.5 + H * f.x()[0] + 0.1;
        double y = -1 + H * f.y()[0] + 0.2;
        double force = x - x * x * x;
        new Heun().bind(dynamics, H).advance(z, kick);
        assertThat(z.x()[0]).isCloseTo(1.5 + H / 2 * (f.x()[0] + force + GAMMA * y / 2) + 0.1, within(1e-15));
        assertThat(z.y()[0]).isCloseTo(-1 + H / 2 * (f.y()[0] - y / 2 + GAMMA * force) + 0.2, within(1e-15));
    }
}
