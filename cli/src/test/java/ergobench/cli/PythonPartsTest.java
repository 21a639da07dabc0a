package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Estimate;
import ergobench.core.api.Sampler;
import ergobench.core.potential.Rosenbrock;
import ergobench.core.simulation.Block;
import ergobench.core.simulation.Conditions;
import ergobench.core.simulation.Cost;
import ergobench.core.simulation.Simulation;
import ergobench.core.simulation.Start;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.results.Manifest;
import ergobench.experiments.results.Optimum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracles: the built-in schemes on the same noise, closed forms, and counts that follow from the text of a sampler. */
@Tag("python")
class PythonPartsTest {
    private static final String SPRING = """
            import numpy as np
            coordinates = ["a", "b"]
            def energy_and_gradient(x, *, stiffness=1.0):
                k = np.array([stiffness, 4])
                return (k * x**2).sum(axis=1) / 2, k * x
            """;

    private PythonFolder folder;

    @BeforeEach
    void makeTheFolder(@TempDir Path path) {
        folder = new PythonFolder(path);
    }

    @AfterEach
    void endTheChildren() {
        PythonFolder.endTheChildren();
    }

    private static Simulation simulation(Sampler sampler, String seed) {
        return new Simulation(
                sampler,
                new Rosenbrock(4),
                new Conditions(0.7, 0.002, Start.at(1, 0.5)),
                16,
                new Block(0, 16).noise(1, seed));
    }

    private static Sampler under(String dynamics, String integrator, Catalog catalog) {
        return catalog.sampler(PartSpec.of(dynamics).with("gamma", 2).with("integrator", PartSpec.of(integrator)));
    }

    private static void assertTheSamePaths(Sampler ours, Sampler builtIn) {
        Simulation python = simulation(ours, "path");
        Simulation java = simulation(builtIn, "path");
        python.advance(200);
        java.advance(200);
        assertThat(python.state().x())
                .containsExactly(java.state().x(), Offset.offset(1e-12))
                .doesNotContain(1.0);
        assertThat(python.state().y()).containsExactly(java.state().y(), Offset.offset(1e-12));
        assertThat(python.cost()).isEqualTo(java.cost());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gradient", "ohzeki-ichiki", "hybrid"})
    void heunsSchemeFollowsTheBuiltInOnesPathsAtItsCost(String dynamics) {
        Catalog catalog = PlugIns.load(List.of("../examples/numpy_heun.py"));
        assertTheSamePaths(under(dynamics, "numpy-heun", catalog), under(dynamics, "heun", catalog));
    }

    @Test
    void soDoesSharkWhichNeedsTheAreaAndIsWrittenWithTheTwoGradients() throws IOException {
        Catalog catalog = PlugIns.load(List.of(folder.write("my_shark.py", """
                import numpy as np
                order = (1.5, 2)
                def bind(dynamics, h):
                    def drift(z):
                        of_x, of_y = dynamics.gradient_x(z[0]), dynamics.gradient_y(z[1])
                        return np.array([dynamics.gamma * of_y - of_x, -dynamics.gamma * of_x - of_y])
                    def step(z, kick):
                        shifted = z + dynamics.area()
                        first = drift(shifted)
                        return z + h * (0.4 * first + 0.6 * drift(shifted + 5 / 6 * (h * first + kick))) + kick
                    return step
                """).toString()));
        assertTheSamePaths(under("hybrid", "my-shark", catalog), under("hybrid", "shark", catalog));
    }

    @Test
    void aSamplerIsChargedForWhatItAsksInEachTransitionAndARowThatStaysIsARejection() throws IOException {
        Catalog catalog = PlugIns.load(List.of(folder.write("asking.py", """
                import numpy as np
                def sample(target, x, rng, dt):
                    first_three = np.arange(len(x)) < 3
                    while True:
                        all_rows = target.gradient(x)
                        some = target.gradient(x, where=first_three)
                        assert (some[:3] == all_rows[:3]).all() and np.isnan(some[3:]).all()
                        target.energy(x, where=first_three & False)
                        target.energy(np.vstack([x, x]))
                        x[:5, 1] += 0.01
                        yield x
                        yield x
                """).toString()));
        Simulation simulation = simulation(catalog.sampler(PartSpec.of("asking")), "cost");
        simulation.advance(4);
        assertThat(simulation.cost()).isEqualTo(new Cost(2 * (16 + 3), 2 * 32, 4 * 16, 2 * (11 + 16)));
    }

    @Test
    void twoGeneratorsThatTakeTurnsInOneProcessDoNotDisturbEachOther() {
        Sampler sampler = PlugIns.load(List.of(PythonFolder.MALA.toString())).sampler(PartSpec.of("numpy-mala"));
        Simulation alone = simulation(sampler, "one");
        alone.advance(600);
        Simulation inTurns = simulation(sampler, "one");
        // There are more of the others than the adapter keeps.
        for (int turn = 0; turn < 300; turn++) {
            inTurns.advance(1 + turn % 3);
            simulation(sampler, "other " + turn).advance(2);
        }
        assertThat(inTurns.state().x()).isEqualTo(alone.state().x()).doesNotHaveDuplicates();
    }

    @Test
    void everyBuiltInSamplerAndOneInPythonFindTheVariancesOfATargetInPython() throws IOException {
        Path study = folder.write("s.yaml", """
                seed: 1
                replicas: 256
                dt: 0.05
                start: 0.5
                target: {potential: spring, stiffness: 2, temperature: 0.5}
                methods:
                  gradient: {dynamics: gradient}
                  hybrid: {dynamics: hybrid, gamma: 0.5}
                  ohzeki-ichiki: {dynamics: ohzeki-ichiki, gamma: 0.5}
                  generalized: {dynamics: generalized, gamma: 0.5, auxiliary: spring}
                  underdamped: {dynamics: underdamped, friction: 2}
                  hmc: {dynamics: hmc, waiting-time: 0.5, jitter: 0.5}
                  mala: {dynamics: mala}
                  numpy-mala: {dynamics: numpy-mala}
                  nuts: {dynamics: nuts}
                  mclmc: {dynamics: mclmc, length: 1}
                  mams: {dynamics: mams, length: 0.5}
                  exchanged: {dynamics: mala, exchange: {temperatures: [1], every: 1}}
                observables: {aa: a^2}
                equilibrium: {observables: [aa], burn-in: 10, duration: 60, sample-every: dt}
                """);
        folder.run(study, folder.write("spring.py", SPRING), "--plugin", PythonFolder.MALA)
                .exiting(0);
        // ⟨a²⟩ = T/k. A step of 0.05 biases it by under 1%.
        assertThat(folder.results().measurements().averages()).hasSize(12).allSatisfy(row -> {
            assertThat(row.mean().standardError()).isLessThan(0.01);
            assertThat(row.mean().value())
                    .isCloseTo(0.25, Offset.offset(0.0025 + 4.5 * row.mean().standardError()));
        });
        assertThat(folder.results().manifest().environment().python()).matches("Python 3\\S+, NumPy \\S+");
    }

    @Test
    void threadsAndShardsGiveTheSameBytesEvenWithNumPysGlobalGeneratorAndPrinting() throws IOException {
        Path sampler = folder.write("noisy.py", """
                import numpy as np
                print("loading")
                def sample(target, x, rng, dt):
                    print("starting", end="")
                    while True:
                        x += np.sqrt(dt) * (rng.normal(size=x.shape) + np.random.normal(size=x.shape)) - dt * target.gradient(x)
                        yield x
                """);
        Path study = folder.study("harmonic", "dynamics: noisy", 3000);
        folder.run(study, sampler, "--threads", 1).exiting(0);
        Manifest first = folder.results().manifest();
        assertThat(first.cost().blocks()).isEqualTo(3);
        FileUtils.deleteDirectory(folder.path().resolve("out").toFile());
        folder.run(study, sampler, "--shard", "2/3").exiting(0);
        folder.run(study, sampler, "--threads", 3).exiting(0);
        assertThat(folder.results().manifest().cost().reused()).isEqualTo(1);
        assertThat(folder.results().manifest().files()).isEqualTo(first.files());
    }

    @Test
    void aChangeToTheFileOrWhatItImportsOrReadsRerunsItsBlocksAndNoOtherDoes() throws IOException {
        Path target = folder.write("code/well.py", """
                from pathlib import Path
                import tools.shape
                CENTRE = float((Path(__file__).parent / "../centre.txt").read_text())
                dimension = 1
                def energy_and_gradient(x):
                    from late import STIFFNESS
                    return tools.shape.spring(x - CENTRE, STIFFNESS)
                """);
        List<Path> used = List.of(
                target,
                folder.write("code/tools/shape.py", "def spring(x, k): return k * x[:, 0]**2 / 2, k * x\n"),
                folder.write("code/late.py", "from later import STIFFNESS\n"),
                folder.write("code/later.py", "STIFFNESS = 1\n"),
                folder.write("centre.txt", "0.5\n"));
        Path study = folder.study("well", "dynamics: mala", 8);
        folder.run(study, target).exiting(0);
        folder.write("code/unrelated.py", "pass\n");
        folder.run(study, target, "--plugin", used.get(2)).exiting(0);
        assertThat(folder.results().manifest().cost().reused()).isEqualTo(1);
        for (Path file : used) {
            Files.writeString(file, Files.readString(file) + "\n");
            folder.run(study, target).exiting(0);
            assertThat(folder.results().manifest().cost().reused())
                    .as(file.toString())
                    .isZero();
        }
    }

    @Test
    void keywordArgumentsAreParametersOfTheKindOfTheirDefault() throws IOException {
        Path sampler = folder.write("My_Walk.py", """
                from pathlib import Path
                def sample(target, x, rng, dt, *, table: Path, jump_size: float = 1, leaps=3, lazy=False, mode="a", other=(1, 2)):
                    assert (table.read_text(), jump_size, lazy, mode, other) == ("t", 0.5, True, "b'\\"é", (1, 2))
                    assert type(leaps) is int and target.burn_in in (0, 20)
                    while True:
                        yield x + leaps + 0 * target.gradient(x)
                """);
        folder.write("t.txt", "t");
        assertThat(Cli.run("list", "--plugin", sampler).exiting(0).text())
                .contains("my-walk table (required), jump-size = 1, leaps = 3, lazy = false, mode = a ");
        folder.run(
                folder.study(
                        "harmonic",
                        "dynamics: my-walk, table: t.txt, jump-size: 0.5, leaps: [2, 4], lazy: true, mode: \"b'\\\"é\"",
                        8),
                sampler);
        assertThat(folder.results().measurements().averages())
                .filteredOn(row -> row.observable().equals("x"))
                .extracting(row -> row.mean().value())
                .containsExactly(3.0, 5.0);
    }

    @Test
    @Tag("long")
    void aCopyOfABaselineIsTunedToTheSameFigures() throws IOException {
        Path study = folder.write("s.yaml", """
                seed: 1
                tuning:
                  targets:
                    well:
                      target: {potential: double-well, temperature: 1}
                      start: 0
                      methods: {java: {dynamics: mala}, python: {dynamics: numpy-mala}}
                """);
        folder.run(study, PythonFolder.MALA).exiting(0);
        for (Optimum.Goal goal : Optimum.Goal.values()) {
            List<Estimate> calls = folder.results().measurements().tuned().stream()
                    .filter(row -> row.goal() == goal)
                    .map(row -> row.best().orElseThrow().calls())
                    .toList();
            double error =
                    StrictMath.hypot(calls.get(0).standardError(), calls.get(1).standardError());
            assertThat(error).isLessThan(0.2 * calls.get(0).value());
            assertThat(calls.get(1).value()).isCloseTo(calls.get(0).value(), Offset.offset(4 * error));
        }
    }
}
