package ergobench.core.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.core.Runs;
import ergobench.core.api.Estimate;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.formula.Formula;
import ergobench.core.integrator.Heun;
import ergobench.core.integrator.LeimkuhlerMatthews;
import ergobench.core.integrator.Shark;
import ergobench.core.markov.Gradient;
import ergobench.core.markov.Hmc;
import ergobench.core.markov.Hybrid;
import ergobench.core.markov.Mala;
import ergobench.core.markov.Mclmc;
import ergobench.core.markov.Underdamped;
import ergobench.core.nuts.Nuts;
import ergobench.core.potential.BuiltInObservables;
import ergobench.core.potential.DoubleWell;
import ergobench.core.potential.Harmonic;
import ergobench.core.simulation.BlockResult;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Start;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Oracle: a plain sum over a fine grid, for a tilted well whose barrier is 17 T high. The chains start on its wrong side. */
class ReplicaExchangeTest {
    private static final double COLD = 0.015;
    private static final double TILT = 0.005;
    private static final List<Double> LADDER = List.of(0.04, 0.1, 0.3);

    private static double exactMean() {
        double weights = 0;
        double moment = 0;
        for (int i = -20_000; i <= 20_000; i++) {
            double x = i * 1e-4;
            double weight = Math.exp(-(x * x * x * x / 4 - x * x / 2 + TILT * x) / COLD);
            weights += weight;
            moment += weight * x;
        }
        return moment / weights;
    }

    private static BlockResult run(Sampler sampler, double dt) {
        Potential well = new Formula("x^4/4 - x^2/2 + tilt*x", Map.of("tilt", TILT)).potential(1);
        long transitions = Math.round(1500 / dt) / sampler.stepsPerTransition(dt);
        return Runs.equilibrium(
                sampler,
                well,
                new Conditions(COLD, dt, Start.at(1, 0), Math.round(300 / dt)),
                64,
                transitions,
                BuiltInObservables.x());
    }

    /** As a plug-in might be: it keeps what the sampler keeps, and has no resume. */
    private record WithoutResume(Sampler sampler) implements Sampler {
        @Override
        public Transition bind(Setting setting, State state) {
            Transition whole = sampler.bind(setting, state);
            return new Transition() {
                @Override
                public void advance() {
                    whole.advance();
                }
            };
        }
    }

    static Stream<Arguments> samplers() {
        return Stream.of(
                Arguments.of((Supplier<Sampler>) () -> new Hybrid(1, 1, new Heun()), 0.05),
                Arguments.of((Supplier<Sampler>) () -> new Gradient(new Shark()), 0.05),
                Arguments.of((Supplier<Sampler>) Underdamped::new, 0.1),
                Arguments.of((Supplier<Sampler>) Hmc::new, 0.25),
                Arguments.of((Supplier<Sampler>) Nuts::new, 1.0),
                Arguments.of((Supplier<Sampler>) () -> new WithoutResume(new Mala()), 0.25));
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void findsTheWeightsOfTwoWellsThatAPlainChainNeverCrossesBetween(Supplier<Sampler> sampler, double dt) {
        BlockResult result = run(new ReplicaExchange(sampler, LADDER, 1), dt);

        Runs.assertAgrees(Runs.average(result, 0), exactMean(), 0.025);
        assertThat(Runs.statistic(result, "round-trips").total()).isGreaterThan(64);
    }

    /** Oracle: equipartition. What a swap leaves behind in a sampler shows most when there is one after every step. */
    @ParameterizedTest
    @MethodSource("everyKind")
    void keepsTheWidthOfAGaussianWithASwapAfterEveryTransition(Supplier<Sampler> sampler, double dt) {
        Sampler exchange = new ReplicaExchange(
                sampler, List.of(1.5, 2.2), dt * (double) sampler.get().stepsPerTransition(dt));
        BlockResult result = Runs.equilibrium(
                exchange,
                new Harmonic(2, 1),
                new Conditions(1, dt, Start.at(1, 0), 400),
                64,
                4000,
                BuiltInObservables.xSquared());

        Runs.assertAgrees(Runs.average(result, 0), 1, 0.02);
    }

    static Stream<Arguments> everyKind() {
        return Stream.concat(samplers(), Stream.of(Arguments.of((Supplier<Sampler>) () -> new Mclmc(1.5), 0.2)));
    }

    @Test
    void refusesASchemeThatCarriesItsLastKick() {
        assertThatThrownBy(
                        () -> run(new ReplicaExchange(() -> new Gradient(new LeimkuhlerMatthews()), LADDER, 1), 0.05))
                .hasMessageContaining("its last kick");
    }

    @Test
    void refusesASamplerThatAdaptsAndCannotResume() {
        Sampler adapts = new WithoutResume(new Nuts());

        assertThatThrownBy(() -> run(new ReplicaExchange(() -> adapts, LADDER, 1), 1))
                .hasMessageContaining("adapts during the burn-in");
    }

    @Test
    void aPlainChainStaysWhereItStarted() {
        assertThat(Runs.average(run(new Hmc(), 0.25), 0).value()).isGreaterThan(0.9);
    }

    static Stream<ReplicaExchange.SwapRule> wrongRules() {
        return Stream.of(
                (coldness, energy) -> -coldness * energy,
                (coldness, energy) -> 0,
                (coldness, energy) -> coldness * energy / 4);
    }

    @ParameterizedTest
    @MethodSource("wrongRules")
    void aWrongSwapRuleFails(ReplicaExchange.SwapRule rule) {
        Estimate mean = Runs.average(run(new ReplicaExchange(Hmc::new, LADDER, 1, rule), 0.25), 0);

        assertThat(Math.abs(mean.value() - exactMean())).isGreaterThan(6 * mean.standardError());
    }

    /** Oracle: between Gaussians in two variables, a swap is refused with the chance (r − 1)/(r + 1) for the ratio r of the temperatures. */
    @Test
    void reportsTheBarrierAndChargesForAllCopies() {
        List<Double> ladder =
                IntStream.rangeClosed(1, 8).mapToObj(k -> Math.pow(10, k / 8.0)).toList();
        double ratio = ladder.get(0);
        BlockResult result = Runs.equilibrium(
                new ReplicaExchange(Hmc::new, ladder, 1),
                new Harmonic(2, 1),
                new Conditions(1, 0.5, Start.at(0, 0), 100),
                64,
                1000,
                BuiltInObservables.xSquared());

        Runs.assertAgrees(
                Runs.statistic(result, "swap-barrier").means().estimate(), 8 * (ratio - 1) / (ratio + 1), 0.005);
        Runs.assertAgrees(Runs.statistic(result, "swap-rate-3-4").means().estimate(), 2 / (ratio + 1), 0.004);
        // Two steps a transition, and one call each time that a copy is bound: at the start, and for the eight that
        // have a partner in a round.
        assertThat(result.cost().gradientCalls()).isEqualTo(64 * (9 * (2 * 1050 + 1) + 8 * 1050));
    }

    @Test
    void aHotCopyThatDivergesIsADivergence() {
        Sampler sampler = new ReplicaExchange(Gradient::new, List.of(1e4), 0.1);

        assertThat(Runs.equilibrium(
                                sampler,
                                new DoubleWell(1),
                                new Conditions(0.01, 0.1, Start.at(1, 0)),
                                8,
                                100,
                                BuiltInObservables.x())
                        .divergence())
                .isNotNull();
    }

    @Test
    void refusesASamplerThatHidesItsMomentum() {
        Sampler hidesItsMomentum =
                (setting, state) -> new Underdamped().bind(setting, new State(state.x(), new double[state.x().length]));

        assertThatThrownBy(() -> run(new ReplicaExchange(() -> hidesItsMomentum, LADDER, 1), 0.1))
                .hasMessageContaining("resume()");
    }
}
