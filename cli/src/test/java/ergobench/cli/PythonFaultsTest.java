package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Oracle: faults that were put in on purpose. {@link Cli} sees to it that none shows a trace of Java's. */
@Tag("python")
class PythonFaultsTest {
    private static final String SAMPLE = "import numpy as np\ndef sample(target, x, rng, dt):\n    ";
    private static final String BIND = "order = (1, 1)\ndef bind(dynamics, h):\n    ";
    private static final String TARGET =
            "import numpy as np\ncoordinates = ['x', 'b']\ndef energy_and_gradient(x):\n    ";

    private PythonFolder folder;

    @BeforeEach
    void makeTheFolder(@TempDir Path path) {
        folder = new PythonFolder(path);
    }

    @AfterEach
    void endTheChildren() {
        PythonFolder.endTheChildren();
    }

    static Stream<List<String>> mistakes() {
        return Stream.of(
                List.of(
                        SAMPLE + "while True: yield x[:, 0]",
                        "the x that sample yields has the shape (8,), and must have (8, 1)"),
                List.of(SAMPLE + "while True: yield x.astype('float32')", "holds float32, and must hold float64"),
                List.of(
                        SAMPLE + "while True: yield target.gradient(x[0])",
                        "part.py:3: the x that the target is given has the shape (1,)"),
                List.of(
                        SAMPLE + "while True: yield target.gradient(x, where=[0, 1])",
                        "where must hold True or False for each chain"),
                List.of(SAMPLE + "for _ in range(30): yield x + 1", "sample ended after 30 transitions"),
                List.of(SAMPLE + "while True: yield x, x[:, 0]", "must be one array, and is a tuple"),
                List.of(
                        SAMPLE + "while True: yield x + rng.normal(size=x.shape[1])",
                        "gives every chain the same noise"),
                List.of(
                        SAMPLE + "rng = np.random.default_rng(0)\n    while True: yield rng.normal(size=x.shape)",
                        "the same results from another seed"),
                List.of(
                        SAMPLE + "while True: yield R.normal(size=x.shape)\nR = np.random.default_rng(0)",
                        "different results from the same seed"),
                List.of(
                        BIND + "import random\n    return lambda z, kick: z + kick * random.random()",
                        "different results from the same seed"),
                List.of("def sample(target, x, rng, dt, n: int = 1e3): yield x", "does not fit its annotation"),
                List.of(SAMPLE + "return x - target.gradient(x)", "sample must be a generator"),
                List.of(SAMPLE + "yield exit(0)", "SystemExit at part.py:3"),
                List.of(SAMPLE + "yield input()", "EOFError at part.py:3"),
                List.of(SAMPLE + "yield x +", "SyntaxError"),
                List.of(SAMPLE + "yield x\nexact = 'yes'", "exact must be True or False"),
                List.of(SAMPLE + "yield x\nfewest_variables = 2", "does not suit this target"),
                List.of(SAMPLE + "yield x\ndef bind(dynamics, h): pass", "both sample and bind"),
                List.of("def sample(target, x): yield x", "must begin with the arguments (target, x, rng, dt)"),
                List.of("def sampel(target, x, rng, dt): yield x", "defines no part"),
                List.of("import no_such_module", "ModuleNotFoundError at part.py:1"),
                List.of(BIND + "return lambda z, kick: None", "the z that the step returns is None"),
                List.of(BIND + "return lambda z, kick: z[0]", "has the shape (8, 1), and must have (2, 8, 1)"),
                List.of(BIND + "pass", "bind must return the function step"),
                List.of(BIND + "pass\norder = 2", "its strong and its weak order"),
                List.of(BIND + "pass\ngradient_dynamics_only = True", "refuses this dynamics"),
                List.of(TARGET + "return (x**2).sum(), 2 * x", "the energy has the shape (), and must have (8,)"),
                List.of(TARGET + "return (x**2).sum(axis=1)", "must return two arrays"),
                List.of(
                        TARGET + "return (x**2).sum(axis=1), x * [2, 1]",
                        "the gradient is not that of the energy. Along b"),
                List.of(
                        TARGET + "return (x**2).sum(axis=1), x * ([1] + [2] * 4999)\ndel coordinates\ndimension = 5000",
                        "Along x1 it is"),
                List.of(TARGET + "return np.log(-x[:, 0]), x", "the energy is not finite at the start"),
                List.of(TARGET + "return ((x - x.mean())**2).sum(axis=1), 2 * x", "depends on the others"),
                List.of(
                        TARGET + "return ((x - m)**2).sum(axis=1), 2 * (x - m)\nm = np.random.default_rng().random()",
                        "give that a fixed seed"),
                List.of(TARGET + "pass\ncoordinates = ['theta[1]']", "a coordinate cannot be named \"theta[1]\""),
                List.of("def energy_and_gradient(x): pass", "a target must declare its variables"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void eachMistakeIsNamed(List<String> codeAndMessage) throws IOException {
        String code = codeAndMessage.get(0);
        Path study = code.contains("def energy")
                ? folder.study("part", "dynamics: mala", 8)
                : folder.study(
                        "harmonic",
                        code.startsWith(BIND) ? "dynamics: hybrid, gamma: 1, integrator: part" : "dynamics: part",
                        8);
        assertThat(folder.run(study, folder.write("part.py", code)).exiting(2).err())
                .contains(codeAndMessage.get(1))
                .doesNotContain("ergobench_adapter");
    }

    @Test
    void anExceptionShowsTheUsersOwnTracebackInARunAndInAComparison() throws IOException {
        folder.write("helper.py", "def ratio(x):\n    return 1 / 0\n");
        Path sampler = folder.write("part.py", "import helper\n" + SAMPLE + "yield helper.ratio(x)");
        Cli comparison = Cli.run(
                        "compare",
                        sampler,
                        "--baselines",
                        "mala",
                        "--target",
                        "double-well",
                        "--out",
                        folder.path().resolve("c"))
                .exiting(1);
        assertThat(comparison.text())
                .contains("part is wrong: it throws ZeroDivisionError at part.py:4: division by zero.");
        for (Cli command : List.of(
                comparison,
                folder.run(folder.study("harmonic", "dynamics: part", 8), sampler)
                        .exiting(2))) {
            assertThat(command.err())
                    .containsSubsequence(
                            "Traceback (most recent call last):\n",
                            "part.py\", line 4, in sample\n",
                            "helper.py\", line 2, in ratio\n    return 1 / 0")
                    .doesNotContain("ergobench_adapter");
        }
    }

    @Test
    void aNaNIsADivergence() throws IOException {
        Path sampler = folder.write("part.py", SAMPLE + "while True: yield x * np.nan");
        assertThat(folder.run(folder.study("harmonic", "dynamics: part", 8), sampler)
                        .exiting(1)
                        .text())
                .contains("diverged");
    }

    @Test
    void movesThatReplaceXAreRefusedAroundAGeneratorAndNotAroundAnIntegrator() throws IOException {
        String ladder = ", exchange: {temperatures: [2], every: 1}";
        assertThat(folder.run(folder.study("harmonic", "dynamics: numpy-mala" + ladder, 8), PythonFolder.MALA)
                        .exiting(2)
                        .err())
                .contains("cannot use \"exchange\": a Python sampler keeps its x inside its generator");
        folder.run(
                        folder.study("harmonic", "dynamics: gradient, integrator: numpy-heun" + ladder, 8),
                        Path.of("../examples/numpy_heun.py"))
                .exiting(0);
    }

    @Test
    void aChildThatIsKilledEndsARunWhichThenGoesOnFromItsFinishedBlocks() throws IOException {
        Path sampler = folder.write("part.py", "import os\n" + SAMPLE + """
                if len(x) == 16 and os.path.exists(__file__ + ".doomed"):
                        os.kill(os.getpid(), 9) if os.fork() else __import__("time").sleep(1000)
                    while True: yield x + rng.normal(size=x.shape) - target.gradient(x)
                """);
        Path doomed = folder.write("part.py.doomed", "");
        Path study = folder.study("harmonic", "dynamics: part", 1024 + 16);
        assertThat(folder.run(study, sampler, "--threads", 1).exiting(3).err())
                .contains("was killed by signal 9", "Finished blocks are kept");
        Files.delete(doomed);
        folder.run(study, sampler).exiting(0);
        assertThat(folder.results().manifest().cost().reused()).isEqualTo(1);
    }

    /** The first is met as the sampler is screened, and the second in a trial. */
    @ParameterizedTest
    @CsvSource({"'True: os.kill(os.getpid(), 9)'", "dt > 1: raise MemoryError"})
    void aChildThatIsKilledOrOutOfMemoryGivesNoVerdictOnItsMethod(String fault) throws IOException {
        Path sampler = folder.write(
                "part.py",
                "import os\n"
                        + Files.readString(PythonFolder.MALA)
                                .replace("    temperature = ", "    if " + fault + "\n    temperature = "));
        assertThat(Cli.run(
                                "compare",
                                sampler,
                                "--baselines",
                                "mala",
                                "--target",
                                "double-well",
                                "--out",
                                folder.path().resolve("c"))
                        .exiting(3)
                        .err())
                .contains("It may have crashed, or run out of memory");
    }

    @Test
    void aFileThatChangesUnderARunIsNotMixedWithItsEarlierSelf() throws IOException {
        Path sampler = folder.write("part.py", SAMPLE + "open(__file__, 'a').write('#')\n    while True: yield x\n");
        assertThat(folder.run(folder.study("harmonic", "dynamics: part", 8), sampler)
                        .exiting(3)
                        .err())
                .contains("part.py has changed since this command began");
    }
}
