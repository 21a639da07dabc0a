package ergobench.experiments.chains;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ergobench.experiments.chains.mixing.Diagnosis;
import ergobench.experiments.python.Interpreter;
import ergobench.experiments.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are written by NumPy, xarray, h5py and emcee. Oracle: the same draws in a plain table. */
@Tag("python")
class BinaryChainsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void writeThem() throws IOException, InterruptedException {
        Path script = Path.of("src/test/resources/write_chains.py").toAbsolutePath();
        Process python = new ProcessBuilder(Interpreter.ofThisMachine().command(), script.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(python.getInputStream().readAllBytes(), UTF_8);
        assertThat(python.waitFor()).as(printed).isZero();
    }

    private static PooledChains read(String command) {
        String[] words = command.split(" ", -1);
        return Analysis.of(folder.resolve(words[0]), Arrays.copyOfRange(words, 1, words.length));
    }

    private static void assertAlike(PooledChains found, PooledChains plain) {
        assertThat(Analysis.shown(found).split("; ", -1))
                .containsExactlyInAnyOrder(Analysis.shown(plain).split("; ", -1));
        Function<PooledChains, List<List<OptionalDouble>>> figures =
                draws -> Diagnosis.of(new TreeMap<>(draws.variables()), 1).stream()
                        .map(each -> List.of(each.essMean(), each.rhat()))
                        .toList();
        assertThat(figures.apply(found)).isEqualTo(figures.apply(plain));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cube.npy",
                "fortran.npy",
                "big-endian.npy",
                "single.npy",
                "half.npy",
                "whole.npy",
                "unsigned.npy",
                "truth.npy",
                "table.npy",
                "line.npy",
                "named.npz",
                "netcdf4.nc",
                "h5netcdf.nc",
                "alone.nc",
                "stopped.h5",
                "long.csv"
            })
    void eachFormatGivesTheDrawsOfThePlainTable(String file) {
        assertAlike(read(file), read(file.replaceFirst("\\.\\w+$", ".plain")));
    }

    @Test
    void aLongTableMayBeInAnyOrder() {
        Map<String, List<double[]>> found = read("shuffled.csv").variables();
        Map<String, List<double[]>> plain = read("long.plain").variables();
        assertThat(found).hasSameSizeAs(plain);
        // Its keys are in the order column, row.
        assertThat(found.get("matrix[2, 1]")).containsExactlyElementsOf(plain.get("matrix[1, 2]"));
        assertThat(found.get("mu")).containsExactlyElementsOf(plain.get("mu"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "walkers.npy --axes draw,chain,variable",
                "on-its-side.npy --axes variable,chain,draw",
                "flat.npy --walkers 3"
            })
    void aFlagSaysWhatTheAxesAre(String command) {
        assertAlike(read(command), read("cube.plain"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"named.npz", "netcdf4.nc --variable theta", "h5netcdf.nc"})
    void theDivergentDrawsComeFirst(String command) {
        assertThat(read(command).understood().get(0)).startsWith("Warning: 7 of 210 draws diverged.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " -> ",
            value = {
                "walkers.npy -> the axes may be swapped",
                "objects.npy -> pickled objects",
                "records.npy -> an array of records",
                "nested.npz -> seems to weight the draws",
                "pickled.pkl -> not a text file",
                "foreign.h5 -> seems to be HDF5",
                "promising.h5 -> The limits are",
                "unwritten.h5 -> cut short or damaged",
                "prior.nc -> no posterior, but only prior",
                "filled.nc -> draw 10 of chain 1 is not a finite number",
                "line.npy --axes chain,draw -> more axes",
                "stopped.h5 --axes draw -> only for NumPy",
                "alone.nc --variable nu -> there is no variable"
            })
    void saysWhyAFileIsRefused(String command, String message) {
        assertThatThrownBy(() -> read(command))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube.npy", "named.npz", "netcdf4.nc", "h5netcdf.nc", "stopped.h5"})
    void aFileThatIsCutAnywhereIsRefused(String file, @TempDir Path scratch) throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve(file));
        for (int length = 8; length < whole.length; length += 1 + length / 8) {
            Path cut = Files.write(scratch.resolve(file), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Analysis.of(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut short or damaged");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube.npy", "named.npz", "netcdf4.nc", "h5netcdf.nc", "stopped.h5"})
    void aChangedByteGivesFiniteDrawsOrAClearError(String file, @TempDir Path scratch) throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = Files.readAllBytes(folder.resolve(file));
            bytes[(int) StrictMath.pow(bytes.length, random.nextDouble())] = (byte) random.nextInt();
            try {
                assertThat(Analysis.of(Files.write(scratch.resolve(trial + file), bytes)).variables().values().stream()
                                .flatMap(List::stream))
                        .allMatch(draws -> Arrays.stream(draws).allMatch(Double::isFinite));
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
