package ergobench.reports.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Dynamics;
import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Order;
import ergobench.core.api.Potential;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.markov.Gradient;
import ergobench.core.markov.Mala;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.compare.Request;
import ergobench.experiments.compare.TargetChoice;
import ergobench.experiments.conformance.Correctness;
import ergobench.experiments.conformance.Examination;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.results.Environment;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Store;
import ergobench.experiments.standings.Comparison;
import ergobench.experiments.study.NamedTarget;
import ergobench.experiments.tuning.SearchSpace;
import ergobench.experiments.tuning.Workshop;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real tests of correctness, on methods with one fault each. Oracle: the fault that was planted, and the orders of Euler's scheme. */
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

    @TempDir
    Path folder;

    private <T> String finding(Class<T> role, T part, PartSpec sampler, List<NamedTarget> targets) {
        Catalog catalog =
                Catalog.builtIn().with(PartType.fixed(role, "mine", part).asPlugIn("code"));
        Store store = Store.in(folder, false);
        Examination tests =
                new Examination(SearchSpace.of("mine", sampler, List.of(), Map.of()), targets, Request.USUAL_TERMS);
        Correctness found =
                store.obtain(tests.task(new Workshop(catalog, Evaluator.local(catalog, 1), store)), Progress.NONE);
        Comparison.Entry entry = new Comparison.Entry(
                "mine", sampler.name(), true, found.fault(), found.paths(), found.flow(), found.ladders(), List.of());
        return SchemeAssessment.of(
                        entry,
                        new Comparison(
                                2,
                                1,
                                3,
                                0.02,
                                "test",
                                Environment.current(),
                                new Comparison.Budget(36, 5, false),
                                List.of(),
                                List.of(entry),
                                null))
                .finding();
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
                        TargetChoice.forCorrectness().subList(0, 1)))
                .contains(expected);
    }

    /** It would throw in one variable. That is no fault of a sampler which says so. */
    @ParameterizedTest
    @CsvSource({"2, is correct in every test", "10, it suits none of the targets"})
    void aSamplerIsTestedOnlyOnTargetsThatItSuits(int fewestVariables, String expected) {
        Sampler particular = new Sampler() {
            @Override
            public boolean suits(Potential target) {
                return target.dimension() >= fewestVariables;
            }

            @Override
            public Sampler.Transition bind(Setting setting, State state) {
                assertThat(suits(setting.potential())).isTrue();
                return new Mala().bind(setting, state);
            }
        };
        assertThat(finding(Sampler.class, particular, PartSpec.of("mine"), TargetChoice.forCorrectness()))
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
        assertThat(finding(Sampler.class, atOne, PartSpec.of("mine"), TargetChoice.WARM))
                .contains("has a wrong average on banana at T = 2");
    }
}
