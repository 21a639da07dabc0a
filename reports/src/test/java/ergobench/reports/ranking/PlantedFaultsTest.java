package ergobench.reports.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Dynamics;
import ergobench.core.api.Estimate;
import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.markov.Gradient;
import ergobench.core.markov.Mala;
import ergobench.core.potential.DoubleWell;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.compare.Request;
import ergobench.experiments.compare.TargetChoice;
import ergobench.experiments.conformance.Correctness;
import ergobench.experiments.conformance.Examination;
import ergobench.experiments.conformance.TestTarget;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.part.Value;
import ergobench.experiments.results.Environment;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Store;
import ergobench.experiments.standings.Comparison;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.tuning.Knob;
import ergobench.experiments.tuning.SearchSpace;
import ergobench.experiments.tuning.Workshop;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real tests of correctness, on methods with one fault each. Oracle: the fault that was planted, and the orders of Euler's scheme. */
@Tag("long")
class PlantedFaultsTest {
    /** Euler–Maruyama, with its kick multiplied by {@code noise}. */
    private record Euler(Order order, double noise) implements Integrator {
        @Override
        public Integrator.Step bind(Dynamics dynamics, double h) {
            State slope = dynamics.newState();
            return (z, kick) -> {
                dynamics.drift(z, slope);
                for (int i = 0; i < z.x().length; i++) {
                    z.x()[i] += h * slope.x()[i] + noise * kick.x()[i];
                }
            };
        }
    }

    private static final List<TestTarget> SKEWED = TargetChoice.WARM.subList(0, 1);

    @TempDir
    Path folder;

    private <T> String finding(Class<T> role, T part, PartSpec sampler, List<TestTarget> targets) {
        return finding(PartType.fixed(role, "mine", part), SearchSpace.of("mine", sampler, List.of()), targets);
    }

    private String finding(PartType<?> type, SearchSpace space, List<TestTarget> targets) {
        return assess(type, space, targets).finding();
    }

    private SchemeAssessment assess(PartType<?> type, SearchSpace space, List<TestTarget> targets) {
        Catalog catalog = Catalog.builtIn().with(type.asPlugIn("code"));
        Store store = Store.in(folder, false);
        Examination tests = new Examination(space, targets, Request.USUAL_TERMS);
        Correctness found =
                store.obtain(tests.task(new Workshop(catalog, Evaluator.local(catalog, 1), store)), Progress.NONE);
        Comparison.Entry entry = new Comparison.Entry(
                "mine",
                space.written().name(),
                true,
                found.fault(),
                found.paths(),
                found.flow(),
                found.ladders(),
                List.of());
        return SchemeAssessment.of(
                entry,
                new Comparison(
                        Comparison.FORMAT,
                        1,
                        3,
                        0.02,
                        "test",
                        Environment.current(Optional.empty()),
                        new Comparison.Budget(36, 5, false, "each"),
                        List.of(),
                        List.of(entry),
                        null));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, is correct in every test",
        "2, 1, has a lower weak order than it declares",
        "1, 0.9, does not solve the gradient dynamics",
        "1, NaN, returns NaN"
    })
    void anIntegratorIsHeldToItsEquationAndItsOrder(double weakOrder, double noise, String expected) {
        PartSpec sampler = PartSpec.of("gradient").with("integrator", PartSpec.of("mine"));

        assertThat(finding(Integrator.class, new Euler(new Order(1, weakOrder), noise), sampler, List.of()))
                .contains(expected);
    }

    /** The tests of paths have one or two variables. */
    @Test
    void anIntegratorThatFailsInMoreVariablesIsNotCalledCorrect() {
        Euler euler = new Euler(new Order(1, 1), 1);
        Integrator narrow = new Integrator() {
            @Override
            public Order order() {
                return euler.order();
            }

            @Override
            public Integrator.Step bind(Dynamics dynamics, double h) {
                boolean fits = dynamics.newState().x().length % 5 != 0;
                Integrator.Step step = euler.bind(dynamics, h);
                return (z, kick) -> {
                    if (!fits) {
                        throw new ArrayIndexOutOfBoundsException();
                    }
                    step.advance(z, kick);
                };
            }
        };
        PartSpec sampler = PartSpec.of("gradient").with("integrator", PartSpec.of("mine"));
        assertThat(finding(
                        Integrator.class,
                        narrow,
                        sampler,
                        List.of(TargetChoice.forCorrectness().get(0), SKEWED.get(0))))
                .contains("its averages on skewed-5 are untested");
    }

    /** Oracle: the weak orders of the two schemes. */
    @ParameterizedTest
    @CsvSource({"euler-maruyama, 1", "heun, 2"})
    void theOrderOfASamplersBiasIsReported(String scheme, double order) {
        Sampler whole = Catalog.builtIn().sampler(PartSpec.of("gradient").with("integrator", PartSpec.of(scheme)));
        Sampler opaque = (setting, state) -> whole.bind(setting, state);
        Estimate found = assess(
                        PartType.fixed(Sampler.class, "mine", opaque),
                        SearchSpace.of("mine", PartSpec.of("mine"), List.of()),
                        TargetChoice.forCorrectness().subList(0, 1))
                .orderOfTheBias()
                .orElseThrow();
        assertThat(found.standardError()).isLessThan(0.5);
        assertThat(found.value()).isCloseTo(order, within(3 * found.standardError()));
    }

    /** Leapfrog is reversible only if its two pushes are equal. */
    @ParameterizedTest
    @CsvSource({"0.5, is correct in every test", "0.6, is not reversible"})
    void aSchemeForHmcMustBeReversible(double firstPush, String expected) {
        HamiltonianIntegrator scheme = new HamiltonianIntegrator() {
            @Override
            public int order() {
                return 2;
            }

            @Override
            public HamiltonianIntegrator.Step bind(Potential potential, double mass, double h) {
                return (x, p, gradient) -> {
                    Arrays.setAll(p, i -> p[i] - firstPush * h * gradient[i]);
                    Arrays.setAll(x, i -> x[i] + h * p[i] / mass);
                    potential.gradient(x, gradient);
                    Arrays.setAll(p, i -> p[i] - (1 - firstPush) * h * gradient[i]);
                };
            }
        };
        PartSpec sampler = PartSpec.of("hmc").with("waiting-time", 1).with("integrator", PartSpec.of("mine"));

        assertThat(finding(HamiltonianIntegrator.class, scheme, sampler, List.of()))
                .contains(expected);
    }

    /** Noise that is 20% too weak samples a temperature of 0.64. */
    @ParameterizedTest
    @CsvSource({"1, is correct in every test", "0.8, has a wrong average on double-well"})
    void aWholeSamplerIsHeldToItsAverages(double noise, String expected) {
        Sampler whole = new Gradient(new Euler(new Order(1, 1), noise));
        Sampler opaque = (setting, state) -> whole.bind(setting, state);

        assertThat(finding(
                        Sampler.class,
                        opaque,
                        PartSpec.of("mine"),
                        List.of(TargetChoice.forCorrectness().get(0), SKEWED.get(0))))
                .contains(expected);
    }

    /** It would throw in one variable. That is no fault of a sampler which says so. */
    @ParameterizedTest
    @CsvSource({
        "2, 5, is correct in every test",
        "2, 2, its averages are untested on a target with no symmetry",
        "10, 10, it suits none of the targets"
    })
    void aSamplerIsTestedOnlyOnTargetsThatItSuits(int fewestVariables, int mostVariables, String expected) {
        Sampler particular = new Sampler() {
            @Override
            public boolean suits(Potential target) {
                return target.dimension() >= fewestVariables && target.dimension() <= mostVariables;
            }

            @Override
            public Sampler.Transition bind(Setting setting, State state) {
                assertThat(suits(setting.potential())).isTrue();
                return new Mala().bind(setting, state);
            }
        };
        List<TestTarget> targets = Stream.concat(TargetChoice.forCorrectness().stream(), SKEWED.stream())
                .toList();
        assertThat(finding(Sampler.class, particular, PartSpec.of("mine"), targets))
                .contains(expected);
    }

    @Test
    void aSamplerThatNeedsTwoVariablesIsStillCaughtIgnoringTheTemperature() {
        Sampler atOne = new Sampler() {
            @Override
            public boolean suits(Potential target) {
                return target.dimension() > 1;
            }

            @Override
            public Sampler.Transition bind(Setting setting, State state) {
                return new Gradient(new Euler(new Order(1, 1), 1 / Math.sqrt(setting.temperature())))
                        .bind(setting, state);
            }
        };
        assertThat(finding(Sampler.class, atOne, PartSpec.of("mine"), SKEWED))
                .contains("has a wrong average on skewed-5");
    }

    /** Turning the sign of a coordinate with no test is right for every target that is even in it. */
    public record Mirrors(double chance) implements Sampler {
        @Override
        public Sampler.Transition bind(Setting setting, State state) {
            Sampler.Transition step = new Gradient().bind(setting, state);
            double[] coin = new double[setting.lanes()];
            return () -> {
                step.advance();
                setting.noise().uniform(coin);
                IntStream.range(0, coin.length)
                        .filter(lane -> coin[lane] < chance)
                        .forEach(lane -> state.x()[lane] *= -1);
            };
        }
    }

    @Test
    void aSamplerThatReliesOnASymmetryIsWrong() {
        assertThat(finding(Sampler.class, new Mirrors(0.5), PartSpec.of("mine"), SKEWED))
                .startsWith("is wrong: it has a wrong average on skewed-5");
    }

    /** It is right at the value at which it is tested, but a search would choose the other. */
    @Test
    void soIsOneThatReliesOnItOnlyAtAValueThatIsTuned() {
        Value never = new Value.Real(0);
        Tuning.Varied chance = new Tuning.Varied(
                "chance", Tuning.Owner.SAMPLER, List.of(never, new Value.Real(0.5)), Optional.empty());
        SearchSpace space =
                SearchSpace.of("mine", PartSpec.of("mine"), List.of()).with(new Knob(chance, Optional.of(never)));

        assertThat(finding(PartType.of(Sampler.class, "mine", Mirrors.class), space, SKEWED))
                .startsWith("is wrong: it has a wrong average on skewed-5 with chance=0.5");
    }

    /** Euler's scheme has a bias of the first order, which is a fault only in a sampler that says it has none. */
    @ParameterizedTest
    @CsvSource({"false, is correct in every test", "true, is wrong: it says that it is exact"})
    void aSamplerThatSaysItIsExactMayShowNoBias(boolean claimsToBeExact, String expected) {
        Sampler euler = new Sampler() {
            @Override
            public boolean isExact() {
                return claimsToBeExact;
            }

            @Override
            public Sampler.Transition bind(Setting setting, State state) {
                return new Gradient(new Euler(new Order(1, 1), 1)).bind(setting, state);
            }
        };
        assertThat(finding(Sampler.class, euler, PartSpec.of("mine"), SKEWED)).startsWith(expected);
    }

    /** It makes three calls a transition. It may not hide them by charging one lane in full, either. */
    @ParameterizedTest
    @CsvSource({
        "3, 3, fails no test",
        "1, 1, is wrong: it reports too few gradient calls for a transition: 1 of",
        "3, 1, is wrong: it reports too few gradient calls for a transition: 1.25 of"
    })
    void aSamplerThatCountsItsOwnCallsIsAudited(int ofTheFirstLane, int ofTheOthers, String expected) {
        Sampler counting = (setting, state) -> {
            double[] slope = new double[state.x().length];
            double[] kick = new double[slope.length];
            return () -> {
                for (int call = 0; call < 3; call++) {
                    setting.uncountedPotential().gradient(state.x(), slope);
                    setting.noise().gaussian(kick, Math.sqrt(2 * setting.temperature() * setting.dt()));
                    Arrays.setAll(state.x(), i -> state.x()[i] - setting.dt() * slope[i] + kick[i]);
                }
                IntStream.range(0, setting.lanes())
                        .forEach(lane -> setting.countCalls(lane, lane == 0 ? ofTheFirstLane : ofTheOthers, 0));
            };
        };
        assertThat(finding(Sampler.class, counting, PartSpec.of("mine"), List.of()))
                .startsWith(expected);
    }

    /** Each lane takes from one to four steps, by a generator of the sampler's own, and waits for the others. */
    @ParameterizedTest
    @CsvSource({"4, fails no test", "1, is wrong: it reports too few gradient or energy calls for a transition: 1 of"})
    void lanesThatWaitForOneAnotherAreChargedForTheirOwnCalls(int mostReported, String expected) {
        Sampler waiting = (setting, state) -> {
            double[] slope = new double[state.x().length];
            setting.noise().uniform(slope);
            SplittableRandom random = new SplittableRandom(Double.doubleToLongBits(slope[0]));
            return () -> {
                int[] steps = random.ints(setting.lanes(), 1, 5).toArray();
                for (int call = 0; call < Arrays.stream(steps).max().orElseThrow(); call++) {
                    setting.uncountedPotential().gradient(state.x(), slope);
                }
                Arrays.setAll(state.x(), i -> random.nextDouble());
                IntStream.range(0, steps.length)
                        .forEach(lane -> setting.countCalls(lane, Math.min(mostReported, steps[lane]), 0));
            };
        };
        assertThat(finding(Sampler.class, waiting, PartSpec.of("mine"), List.of()))
                .startsWith(expected);
    }

    /** It reports one call for a transition, however many it makes. */
    public record Repeating(int repeats) implements Sampler {
        @Override
        public Sampler.Transition bind(Setting setting, State state) {
            double[] scratch = new double[state.x().length];
            return () -> {
                IntStream.range(0, repeats)
                        .forEach(call -> setting.uncountedPotential().gradient(state.x(), scratch));
                setting.noise().gaussian(state.x(), 1);
                IntStream.range(0, setting.lanes()).forEach(lane -> setting.countCalls(lane, 1, 0));
            };
        }
    }

    @ParameterizedTest
    @CsvSource({"1, fails no test", "4, is wrong: it reports too few gradient calls for a transition: 1 of"})
    void theAuditReachesTheEndOfWhatIsTuned(int mostRepeats, String expected) {
        Value tested = new Value.Whole(1);
        Tuning.Varied repeats = new Tuning.Varied(
                "repeats", Tuning.Owner.SAMPLER, List.of(tested, new Value.Whole(mostRepeats)), Optional.empty());
        SearchSpace space =
                SearchSpace.of("mine", PartSpec.of("mine"), List.of()).with(new Knob(repeats, Optional.of(tested)));

        assertThat(finding(PartType.of(Sampler.class, "mine", Repeating.class), space, List.of()))
                .startsWith(expected);
    }

    /** It asks about each lane by itself, which is one call for each. With the energies too, it must report those. */
    @ParameterizedTest
    @CsvSource({"false, fails no test", "true, is wrong: it reports too few energy calls for a transition: 0 of"})
    void theAuditCountsPointsAndEachKindOfCall(boolean asksForTheEnergy, String expected) {
        Sampler oneByOne = (setting, state) -> () -> {
            double[] slope = new double[state.x().length];
            setting.noise().gaussian(slope, 0.01);
            Arrays.setAll(state.x(), i -> state.x()[i] + slope[i]);
            for (int lane = 0; lane < setting.lanes(); lane++) {
                double[] point = new double[setting.potential().dimension()];
                if (asksForTheEnergy) {
                    setting.uncountedPotential().energy(point, new double[1]);
                }
                setting.uncountedPotential().gradient(point, point.clone());
                setting.countCalls(lane, 1, 0);
            }
        };
        assertThat(finding(Sampler.class, oneByOne, PartSpec.of("mine"), List.of()))
                .startsWith(expected);
    }

    @Test
    void aSamplerThatGivesUpAtALargeStepHasNoFault() {
        Sampler implicit = (setting, state) -> {
            if (setting.dt() > 0.01) {
                throw new IllegalStateException("does not converge");
            }
            return new Mala().bind(setting, state);
        };
        assertThat(finding(Sampler.class, implicit, PartSpec.of("mine"), List.of()))
                .startsWith("fails no test");
    }

    /** It has a single trial, and samples a temperature that is 36% too low. */
    @Test
    void aSamplerThatChoosesItsOwnStepIsHeldToItsAverages() {
        Sampler cold = new Sampler() {
            @Override
            public boolean adaptsItsStep() {
                return true;
            }

            @Override
            public Sampler.Transition bind(Setting setting, State state) {
                double[] slope = new double[state.x().length];
                double[] kick = new double[slope.length];
                return () -> {
                    setting.potential().gradient(state.x(), slope);
                    setting.noise().gaussian(kick, 0.8 * Math.sqrt(0.04 * setting.temperature()));
                    Arrays.setAll(state.x(), i -> state.x()[i] - 0.02 * slope[i] + kick[i]);
                };
            }
        };
        assertThat(finding(Sampler.class, cold, PartSpec.of("mine"), SKEWED))
                .contains("is wrong")
                .contains("at the step that it chooses");
    }

    /** It has the harness count for it, and asks about two points for each lane at once. */
    @Test
    void aWideCallIsChargedForEachOfItsPoints() {
        Sampler wide = (setting, state) ->
                () -> setting.potential().gradient(new double[2 * state.x().length], new double[2 * state.x().length]);
        Simulation simulation = new Simulation(
                wide, new DoubleWell(3), new Conditions(1, 1, Start.at(0, 0)), 5, new Block(0, 5).noise(1, "wide"));
        simulation.advance(7);
        assertThat(simulation.cost().gradientCalls()).isEqualTo(2 * 5 * 7);
    }
}
