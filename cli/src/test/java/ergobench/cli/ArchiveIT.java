package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.results.Results;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracles: the stored fingerprints, and the bytes of an undisturbed run. */
class ArchiveIT {
    /** Seventy-two blocks of a lattice, which exercise every kernel. */
    private static final String LATTICE = """
            seed: 3
            replicas: 190
            dt: 0.01
            target: {potential: xy, side: 7, temperature: 0.8}
            start: 1
            methods:
              oi: {dynamics: ohzeki-ichiki, gamma: 1, start-y: uniform}
              formula: {dynamics: generalized, gamma: 1, auxiliary: {formula: y^2/2 + exp(-y^2) + log(2 + sin(y))}}
              hmc: {dynamics: hmc, waiting-time: 0.1}
            equilibrium: {observables: [magnetization, energy], burn-in: 1, duration: 20, sample-every: 0.1}
            """;

    @TempDir
    static Path folder;

    private static Installation installed;
    private static Map<String, String> expected;

    @BeforeAll
    static void install() throws Exception {
        installed = Installation.unpack(folder);
        Files.writeString(folder.resolve("s.yaml"), LATTICE);
        installed.run(0, "\"$E\" run s.yaml --out plain");
        expected = Cli.tables(folder.resolve("plain/s"));
    }

    private static void assertSameBytes(String out) throws IOException {
        assertThat(Cli.tables(folder.resolve(out).resolve("s"))).isEqualTo(expected);
    }

    @Test
    void carriesTheLicenceOfEveryLibrary() throws IOException {
        String notices = Files.readString(installed.home().resolve("THIRD-PARTY.txt"));
        assertThat(installed
                        .home()
                        .resolve("lib")
                        .toFile()
                        .list((parent, jar) -> !jar.matches("(cli|exact|experiments|reports|sampler-core)-.*")))
                .isNotEmpty()
                .allSatisfy(jar -> assertThat(notices).contains(jar.replaceFirst("-(\\d[\\d.]*)\\.jar", ":$1")));
        assertThat(installed.home().resolve("licenses/LGPL-2.1.txt"))
                .content()
                .contains("GNU LESSER GENERAL PUBLIC LICENSE");
        assertThat(installed.home().resolve("licenses/commons-csv/META-INF/NOTICE.txt"))
                .isNotEmptyFile();
    }

    /**
     * Turning off one intrinsic imitates JDK 17 on ARM with SVE, which does not compile the reading of doubles as bits. The
     * program finds that out by racing its kernels, and the vector ones then lose by a factor of several.
     */
    @ParameterizedTest
    @CsvSource({
        "-XX:+UnlockDiagnosticVMOptions -XX:DisableIntrinsic=_VectorConvert, does not compile vector code",
        "-XX:TieredStopAtLevel=1, optimising compiler is off"
    })
    @Tag("long")
    void aJvmThatIsSlowWithVectorsGetsThePlainKernels(String options, String reason) throws Exception {
        assertThat(installed.run(
                        0,
                        "JAVA_OPTS='" + options
                                + "' \"$E\" run hamiltonian-limit --quick --fresh --shard 1/4 --out slow"))
                .contains("The plain kernels run", reason);
    }

    /** A file in place of the folder for the build refuses even a superuser. */
    @Test
    void aCheckoutThatCannotBeWrittenSaysSo() throws Exception {
        Path script = Path.of("../bin/build-if-stale").toAbsolutePath();
        assertThat(installed.run(
                        3,
                        "mkdir -p locked/cli; (cd locked; mkdir sampler-core exact experiments reports examples; touch examples/logistic.csv pom.xml cli/target); sh '"
                                + script + "' locked"))
                .contains("is not writable");
    }

    @Test
    @Tag("long")
    void reproducesThePaperWithNoSourcesAndNoSpark() throws Exception {
        assertThat(installed.run(0, "\"$(dirname \"$E\")/../reproduce.sh\" --quick --out paper"))
                .containsPattern("double-well \\(quick\\) .* matches")
                .containsPattern("xy \\(quick\\) .* matches")
                .doesNotContain("no Vector API", "is off");
        assertThat(folder.resolve("paper/junit.xml"))
                .content()
                .containsPattern("<testsuite name=\"xy\" .* time=\"\\d+\\.\\d{3}\"");
        assertThat(installed.run(0, "\"$E\" --version")).containsPattern("ergobench \\d+\\.\\d+\\.\\d+");
        assertThat(installed.home().resolve("lib").toFile().list()).noneMatch(jar -> jar.contains("spark"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-XX:MaxVectorSize=32",
                "-XX:MaxVectorSize=16 -XX:+UnlockDiagnosticVMOptions -XX:-UseLibmIntrinsic",
                "-Duser.language=de -Duser.country=DE",
                "-Duser.language=tr -XX:+UseG1GC"
            })
    @Tag("long")
    void theBytesDoNotDependOnTheJvmsSettings(String options) throws Exception {
        installed.run(
                0,
                "JAVA_OPTS='-XX:+IgnoreUnrecognizedVMOptions " + options
                        + "' \"$E\" run s.yaml --threads 3 --fresh --out settings");
        assertSameBytes("settings");
    }

    @Test
    @Tag("long")
    void thePlainKernelsGiveTheSameBytes() throws Exception {
        assertThat(
                        installed.run(
                                0,
                                "\"$JAVA_HOME/bin/java\" -cp \"$(dirname \"$E\")/../lib/*\" ergobench.cli.Main run s.yaml --out scalar"))
                .contains("plain kernels");
        assertSameBytes("scalar");
    }

    @Test
    @Tag("long")
    void pathsWithAccentsWorkInTheCLocale() throws Exception {
        installed.run(
                0,
                "d=$(printf 'caf\\303\\251 1'); mkdir \"$d\"; cp s.yaml \"$d\"; LC_ALL=C \"$E\" run \"$d/s.yaml\" --out \"$d/out\" && mv \"$d/out\" accents && rm -r \"$d\"");
        assertSameBytes("accents");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @Tag("long")
    void goesOnAfterBeingKilled(boolean forcibly) throws Exception {
        String out = "killed-" + forcibly;
        // Without the JIT's best tier the run is slow enough to be caught midway on any machine.
        Process process = installed.start(
                "JAVA_OPTS=-XX:TieredStopAtLevel=1 exec \"$E\" run s.yaml --threads 1 --out " + out,
                folder.resolve(out + ".log"));
        File blocks = folder.resolve(out + "/s/blocks").toFile();
        while (process.isAlive()
                && !(blocks.isDirectory() && blocks.list((parent, name) -> name.endsWith(".block")).length >= 2)) {
            Thread.sleep(10);
        }
        if (forcibly) {
            process.destroyForcibly();
        } else {
            process.destroy();
        }
        assertThat(process.waitFor()).isGreaterThan(128);
        installed.run(0, "\"$E\" run s.yaml --out " + out);
        assertThat(Results.read(folder.resolve(out + "/s")).manifest().cost().reused())
                .isBetween(2, 71);
        assertSameBytes(out);
    }

    @Test
    @Tag("long")
    void goesOnAfterAWriteHasFailed() throws Exception {
        installed.run(0, "\"$E\" run s.yaml --shard 1/2 --out full");
        // A limit on the size of files stands in for a full disk.
        assertThat(installed.run(3, "ulimit -f 20; JAVA_OPTS=-XX:-UsePerfData \"$E\" run s.yaml --out full"))
                .contains("cannot write", "Finished blocks are kept");
        assertThat(installed.run(0, "\"$E\" run s.yaml --out full")).contains("36 of 72");
        assertSameBytes("full");
    }

    @Test
    @Tag("long")
    void twoRunsShareAFolder() throws Exception {
        installed.run(0, "\"$E\" run s.yaml --out both & first=$!; \"$E\" run s.yaml --out both && wait $first");
        assertSameBytes("both");
    }

    @Test
    void refusesWhatIsTooLargeEvenInASmallHeap() throws Exception {
        Files.writeString(folder.resolve("wide.yaml"), LATTICE.replace("side: 7", "side: 1024"));
        Files.writeString(folder.resolve("long.yaml"), "a: [" + "1,".repeat(500_000) + "]");
        Files.writeString(folder.resolve("large.yaml"), "#".repeat(2_000_000));
        assertThat(installed.run(2, "JAVA_OPTS=-Xmx256m \"$E\" run wide.yaml long.yaml large.yaml --out never"))
                .contains("wide: needs about", "limit of 100,000 values", "limit of 1 MB");
        assertThat(folder.resolve("never")).doesNotExist();
    }

    @Test
    void saysWhenJavaIsMissingOrTooOld() throws Exception {
        assertThat(installed.run(3, "JAVA_HOME=absent \"$E\" list")).contains("Java was not found");
        Path old = Files.writeString(
                Files.createDirectories(folder.resolve("old/bin")).resolve("java"),
                "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
        assertThat(old.toFile().setExecutable(true)).isTrue();
        assertThat(installed.run(3, "JAVA_HOME=old \"$E\" list")).contains("JDK 17 or newer is needed", "1.8.0_402");
    }
}
