package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What needs a process and an environment of its own. Oracle: faults that were put in on purpose. */
@Tag("python")
class PythonIT {
    private static final String RUN = "\"$E\" run s.yaml --plugin part.py";
    private static final String SAMPLE = "import os\ndef sample(target, x, rng, dt):\n    ";

    private Installation installed;
    private PythonFolder folder;

    @BeforeEach
    void install(@TempDir Path path) throws IOException, InterruptedException {
        installed = Installation.unpack(path);
        folder = new PythonFolder(path);
        folder.study("harmonic", "dynamics: part", 8);
    }

    @Test
    void aMissingInterpreterOrNumPyIsNamedAndOnlyAPythonFileNeedsThem() throws IOException, InterruptedException {
        folder.write("part.py", SAMPLE + "yield x");
        assertThat(installed.run(2, "ERGOBENCH_PYTHON=no-such-python " + RUN))
                .contains("\"no-such-python\" was not found", "set ERGOBENCH_PYTHON");
        assertThat(installed.run(2, "ERGOBENCH_PYTHON=true " + RUN)).contains("\"true\" did not run the adapter");
        folder.write("broken/numpy.py", "raise ImportError");
        assertThat(installed.run(2, "PYTHONPATH=broken " + RUN)).contains("is without NumPy");
        installed.run(0, "ERGOBENCH_PYTHON=no-such-python \"$E\" validate double-well");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pass", "target.gradient(x)"})
    void aHangIsEndedAndShownWhereItIs(String loop) throws IOException, InterruptedException {
        folder.write("part.py", SAMPLE + "while True: " + loop + "\n    yield x");
        assertThat(installed.run(2, "ERGOBENCH_PYTHON_SECONDS=3 " + RUN))
                .contains("part.py: it hangs", "part.py\", line 3, in sample");
    }

    @Test
    @Timeout(120)
    void noChildOutlivesAKillEvenIfItIsStuckInC() throws IOException, InterruptedException {
        folder.write("part.py", SAMPLE + "open('stuck', 'w').close()\n    yield sum(range(10**18))");
        Process program = installed.start("exec " + RUN, folder.path().resolve("log"));
        while (!Files.exists(folder.path().resolve("stuck"))) {
            assertThat(program.isAlive()).isTrue();
            Thread.sleep(50);
        }
        List<ProcessHandle> children = program.descendants().toList();
        assertThat(children).isNotEmpty();
        program.destroyForcibly().waitFor();
        // One that has ended has no command, even if nothing has collected its exit code.
        while (children.stream().anyMatch(child -> child.info().command().isPresent())) {
            Thread.sleep(50);
        }
    }
}
