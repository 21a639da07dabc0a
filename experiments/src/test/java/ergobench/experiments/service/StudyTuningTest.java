package ergobench.experiments.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.api.Statistic;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.part.PartType;
import ergobench.experiments.results.Optimum;
import ergobench.experiments.results.Results;
import ergobench.experiments.results.Rows;
import ergobench.experiments.run.Shard;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long")
class StudyTuningTest {
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final Study STUDY = new StudyLoader(CATALOG, false).parse("""
            seed: 1
            tuning:
              effort: 0.25
              targets:
                spring:
                  target: {potential: harmonic, temperature: 1}
                  start: 0
                  methods:
                    euler: {dynamics: gradient, integrator: euler-maruyama, dt: 0.5}
                    shaped: {dynamics: generalized, dt: 0.1, gamma: 1, auxiliary: {formula: y^2/(2*m), parameters: {m: 1}}, vary: {m: [0.001, 1]}}
            """, Path.of("tuned.yaml"));

    @Test
    void refusesExchangeAroundASchemeThatKeepsItsLastKick() {
        Study study = new StudyLoader(CATALOG, false)
                .parse(
                        "{seed: 1, tuning: {targets: {t: {target: {potential: harmonic, temperature: 1}, start: 0, methods: "
                                + "{m: {dynamics: hybrid, gamma: 1, integrator: split, dt: 0.1, exchange: {temperatures: [2], every: 1}}}}}}}",
                        Path.of("tuned.yaml"));
        assertThatThrownBy(() -> run(study, CATALOG))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"m[target=t]\" cannot use \"exchange\"");
    }

    /** Oracle: the manual, by which a search rounds both times to each step. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "dt: 0.2",
                "exchange: {temperatures: [2, 4], every: 1}",
                "dt: 0.2, exchange: {temperatures: [2], every: 0.5}"
            })
    void theTimesOfATunedMethodNeedNotFitAnyStep(String keys) {
        Study study = new StudyLoader(CATALOG, false)
                .parse(
                        "{seed: 1, tuning: {targets: {t: {target: {potential: harmonic, temperature: 1}, start: 0, methods: "
                                + "{m: {dynamics: hmc, vary: {waiting-time: 0.3..30}, " + keys + "}}}}}}",
                        Path.of("tuned.yaml"));
        assertThat(StudyRun.prepare(List.of("tuned"), any -> study, CATALOG, 1, true))
                .hasSize(1);
    }

    @TempDir
    Path folder;

    private List<Rows.Tuned> run(Study study, Catalog catalog) {
        return Executions.results(study, catalog, Executions.in(folder, 2, true, Optional.empty()))
                .measurements()
                .tuned();
    }

    /**
     * Oracle: Euler's scheme on a spring is x′ = (1 − h) x + noise. Its variance is 1/(1 − h/2), so a bias of 0.02 standard
     * deviations of U allows h = 0.055, and an effective sample takes (2 − h)/h steps.
     */
    @Test
    void findsTheLargestStepThatTheBiasAllowsAndCountsItsCalls() {
        assertThat(Executions.run(STUDY, CATALOG, Executions.in(folder, 2, true, Optional.of(new Shard(2, 2)))))
                .isEqualTo(1);
        List<Rows.Tuned> rows = run(STUDY, CATALOG);
        Optimum euler = rows.get(0).best().orElseThrow();
        assertThat(euler.setting().dt()).isBetween(0.055 / 1.5, 0.055 * 1.5);
        assertThat(euler.calls().value())
                .isCloseTo(
                        (2 - euler.setting().dt()) / euler.setting().dt(),
                        within(4 * euler.calls().standardError()));
        assertThat(euler.calls().standardError())
                .isLessThan(0.25 * (2 - euler.setting().dt()) / euler.setting().dt());
        Optimum shaped = rows.get(2).best().orElseThrow();
        assertThat(shaped.setting().parametersInWords()).isEqualTo("m=1 gamma=1 scales=1 energy-scale=1");
        assertThat(shaped.setting().atTheEdge()).containsExactly("m");
        assertThat(Results.read(folder.resolve("tuned")).study()).isEqualTo(STUDY);
    }

    /** Oracle: the same spring in three systems of units. In the search's own they differ only by rounding, and by the noise that their names seed. */
    @Test
    void neitherTheUnitNorTheOriginOfACoordinateNorTheUnitOfEnergyChangesAFigure() {
        Study study = new StudyLoader(CATALOG, false).parse("""
                seed: 1
                tuning:
                  effort: 0.1
                  targets:
                    plain: {target: {potential: formula, formula: x^2/2, temperature: 1}, start: 0, methods: &both {m: {dynamics: hmc, jitter: 0.5, vary: {waiting-time: 0.3..30}}}}
                    stretched: {target: {potential: formula, formula: (x - 3000)^2/2e4, temperature: 1}, start: 0, methods: *both}
                    cold: {target: {potential: formula, formula: 1e-9*x^2/2, temperature: 1e-9}, start: 0, methods: *both}
                """, Path.of("tuned.yaml"));
        List<Estimate> calls = run(study, CATALOG).stream()
                .map(row -> row.best().orElseThrow().calls())
                .toList();
        assertThat(calls).hasSize(6);
        for (int i = 2; i < calls.size(); i++) {
            Estimate plain = calls.get(i % 2);
            assertThat(calls.get(i).value())
                    .isCloseTo(
                            plain.value(),
                            within(4
                                    * Math.hypot(
                                            plain.standardError(), calls.get(i).standardError())));
            assertThat(calls.get(i).standardError()).isLessThan(0.25 * plain.value());
        }
    }

    /** Oracle: the spring's standard deviation is 10 at T = 4, and with hardly any friction its energy changes too slowly for any trial. */
    @Test
    void theStoredTableGivesTheUnitsOfASettingAndOnlyABoundForASlowMethod() {
        Study study = new StudyLoader(CATALOG, false).parse("""
                seed: 1
                tuning:
                  effort: 0.02
                  targets:
                    wide:
                      target: {potential: formula, formula: x^2/50, temperature: 4}
                      start: 0
                      methods: {quick: {dynamics: mala}, slow: {dynamics: underdamped, friction: 1e-5}}
                """, Path.of("tuned.yaml"));
        List<Rows.Tuned> rows = run(study, CATALOG);

        assertThat(rows.get(0).best().orElseThrow().setting().parametersInWords())
                .isEqualTo("scales=10 energy-scale=4");
        assertThat(rows.get(2).best()).isEmpty();
        assertThat(rows.get(2).atLeast()).isPresent();
        assertThat(Results.read(folder.resolve("tuned")).measurements().tuned()).isEqualTo(rows);
    }

    /** Oracle: the widths in the first formula. The second has wells that no chain leaves. */
    @Test
    void scalesAreNamedAndAnUnknownTargetHasItsReason() {
        Study study = new StudyLoader(CATALOG, false).parse("""
                seed: 1
                tuning:
                  effort: 0.02
                  targets:
                    oval: {target: {potential: formula, formula: t^2/18 + k^2/8, temperature: 1}, start: 0, methods: &m {m: {dynamics: mala}}}
                    split: {target: {potential: formula, formula: 40*(x^2 - 1)^2 + y^2 + z^2, temperature: 1}, start: 1, methods: *m}
                """, Path.of("tuned.yaml"));

        assertThat(run(study, CATALOG).get(0).best().orElseThrow().setting().parametersInWords())
                .isEqualTo("scales=k:2;t:3 energy-scale=1");
        assertThat(Results.read(folder.resolve("tuned")).manifest().notes().unknownTargets())
                .singleElement()
                .satisfies(target -> assertThat(target.why()).contains("the chains disagree about x"));
    }

    /** Independent draws of a standard normal, whatever its step. It reports a statistic named "step", and has the name of a built-in sampler. */
    public record Nuts(boolean adapts) implements Sampler {
        @Override
        public boolean adaptsItsStep() {
            return adapts;
        }

        @Override
        public Transition bind(Setting setting, State state) {
            Statistic step = setting.statistic("step");
            return () -> {
                setting.potential().gradient(state.x(), new double[setting.lanes()]);
                setting.noise().gaussian(state.x(), adapts ? 1 : setting.dt() <= 0.125 ? 1 : 2);
                IntStream.range(0, setting.lanes()).forEach(lane -> step.add(lane, 777));
            };
        }
    }

    /** Oracle: unless it adapts, the sampler is right only at steps up to 1/8. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSamplerAndNotItsNameSaysWhetherItsStepIsSearched(boolean adapts) {
        Catalog catalog = CATALOG.with(PartType.of(Sampler.class, Nuts.class).asPlugIn("code"));
        Study study = new StudyLoader(catalog, false)
                .parse(
                        "{seed: 1, tuning: {effort: 0.05, targets: {t: {target: {potential: harmonic, temperature: 1}, start: 0, methods: {m: {dynamics: nuts, dt: 1, adapts: "
                                + adapts + "}}}}}}",
                        Path.of("tuned.yaml"));

        assertThat(run(study, catalog).get(0).best().orElseThrow().setting().dt())
                .isBetween(adapts ? 777 : 0.01, adapts ? 777 : 0.125);
    }
}
