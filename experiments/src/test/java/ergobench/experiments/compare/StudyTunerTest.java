package ergobench.experiments.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.core.api.Statistic;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.part.PartType;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.results.Results;
import ergobench.experiments.results.Rows;
import ergobench.experiments.run.Evaluator;
import ergobench.experiments.run.Progress;
import ergobench.experiments.run.Shard;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTunerTest {
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final Study STUDY = new StudyLoader(CATALOG, false).parse("""
            seed: 1
            tuning:
              effort: 0.1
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
        assertThatThrownBy(new StudyTuner(study, CATALOG)::rehearse)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"m[target=t]\" cannot use \"exchange\"");
    }

    @TempDir
    Path folder;

    private List<Rows.Tuned> run(Shard shard) {
        return new StudyTuner(STUDY, CATALOG).run(folder, true, Evaluator.local(CATALOG, 2), shard, Progress.NONE);
    }

    /**
     * Oracle: Euler's scheme on a spring is x′ = (1 − h) x + noise. Its variance is 1/(1 − h/2), so a bias of 0.02 standard
     * deviations of U allows h = 0.055, and an effective sample takes (2 − h)/h steps.
     */
    @Test
    @Tag("long")
    void findsTheLargestStepThatTheBiasAllowsAndCountsItsCalls() {
        List<Rows.Tuned> rows = run(Shard.ALL);
        Rows.Tuned.Best euler = rows.get(0).best().orElseThrow();
        assertThat(euler.dt()).isBetween(0.055 / 2.5, 0.055 * 2);
        assertThat(euler.calls().value())
                .isCloseTo(
                        (2 - euler.dt()) / euler.dt(), within(4 * euler.calls().standardError()));
        assertThat(euler.calls().standardError()).isLessThan(0.25 * (2 - euler.dt()) / euler.dt());
        Rows.Tuned.Best shaped = rows.get(2).best().orElseThrow();
        assertThat(List.of(shaped.parameters(), shaped.atTheEdge())).containsExactly(List.of("m=1"), List.of("m"));
        assertThat(run(new Shard(2, 2))).isEqualTo(rows.subList(2, 4));

        Measurements measured = Measurements.empty();
        measured.tuned().addAll(rows);
        Results.of(STUDY, measured, new Manifest.Work(0, 0, 0, 0, 0, 0), "", Map.of())
                .write(folder);
        assertThat(Results.read(folder).measurements().tuned()).isEqualTo(rows);
        assertThat(Results.read(folder).study()).isEqualTo(STUDY);
    }

    /** Independent draws of a standard normal, whatever its step. It reports a statistic named "step". */
    public record Reporting(boolean adapts) implements Sampler {
        @Override
        public boolean adaptsItsStep() {
            return adapts;
        }

        @Override
        public Transition bind(Setting setting, State state) {
            Statistic step = setting.statistic("step");
            return () -> {
                setting.potential().gradient(state.x(), new double[setting.lanes()]);
                setting.noise().gaussian(state.x(), 1);
                IntStream.range(0, setting.lanes()).forEach(lane -> step.add(lane, 777));
            };
        }
    }

    /** Oracle: no step that is searched in this well comes near 777. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStatisticNamedStepIsTheStepOnlyOfASamplerThatAdaptsIt(boolean adapts) {
        Catalog catalog = CATALOG.with(PartType.of(Sampler.class, Reporting.class));
        Study study = new StudyLoader(catalog, false)
                .parse(
                        "{seed: 1, tuning: {effort: 0.05, targets: {t: {target: {potential: harmonic, temperature: 1}, start: 0, methods: {m: {dynamics: reporting, dt: 1, adapts: "
                                + adapts + "}}}}}}",
                        Path.of("tuned.yaml"));

        List<Rows.Tuned> rows =
                new StudyTuner(study, catalog).run(folder, true, Evaluator.local(catalog, 1), Shard.ALL, Progress.NONE);
        assertThat(rows.get(0).best().orElseThrow().dt() == 777).isEqualTo(adapts);
    }
}
