package ergobench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Oracles: the orders that theory gives each scheme, and faults that were put in on purpose. */
class PlugInTest {
    private static final Path EXAMPLE = Path.of("../examples/RotateThenRelax.java");

    @TempDir
    Path folder;

    @Test
    @Tag("long")
    void comparesTheTutorialsSchemeAndTellsEachFaultyOneWhatIsWrong() {
        String text = Cli.run(
                        "compare",
                        EXAMPLE,
                        "src/test/resources/Faulty.java",
                        "--baselines",
                        "heun,hmc-omelyan",
                        "--effort",
                        "0.05",
                        "--target",
                        "double-well",
                        "--out",
                        folder)
                .exiting(1)
                .text();
        assertThat(text)
                .contains("rotate-then-relax is correct in every test.")
                .containsPattern(
                        "double-well \\d+ of \\d+ (\\(could be \\S+ )?(wins|ties|loses) \\S+ needs [\\d.]+ ± [\\d.]+ times the calls of ")
                .containsPattern("heun hybrid correct (0\\.9|1\\.0)\\d ± \\S+ \\(1\\) (1\\.9|2\\.[0-2])\\d ± ")
                .containsPattern("hmc-omelyan hmc correct – – (1\\.99|2\\.0\\d) ± ")
                .contains("too-cold is wrong: it does not solve the hybrid dynamics")
                .contains("boastful falls short: it has a lower weak order than it declares")
                .contains("throwing is wrong: it throws IllegalStateException at Faulty.java:")
                .contains("not-finite is wrong: it returns NaN")
                .contains("own-dice is wrong: it gives different results from the same seed")
                .contains("lopsided is wrong: it is not reversible")
                .contains("unadjusted-walk is wrong: it has a wrong average on double-well")
                .contains("one-sided is wrong: it has a wrong average on double-well")
                .contains("always-at-one is wrong: it has a wrong average on skewed-5")
                .contains("coupled-by-three is wrong: it does not solve the hybrid dynamics on a second target")
                .contains("baoab is wrong: it throws")
                .contains("fussy is correct in every test.");
        assertThat(folder.toFile().list())
                .contains("orders.svg", "bias.png", "work-precision.png", "efficiency.png", "comparison.json");
    }

    @Test
    @Tag("long")
    void theTutorialsSchemeGivesTheSameBytesFromSourceAndFromAJar() throws IOException {
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-encoding", "UTF-8", "-d", folder.toString(), EXAMPLE.toString()))
                .isZero();
        Path jar = folder.resolve("scheme.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("RotateThenRelax.class"));
            Files.copy(folder.resolve("RotateThenRelax.class"), out);
            out.putNextEntry(new JarEntry("META-INF/services/ergobench.core.api.Integrator"));
            out.write("RotateThenRelax".getBytes(UTF_8));
        }
        String study = "../examples/rotate-then-relax.yaml";
        Cli.run("run", study, "--plugin", EXAMPLE, "--out", folder.resolve("source"))
                .exiting(0);
        Cli.run("run", study, "--plugin", jar, "--out", folder.resolve("jar")).exiting(0);
        assertThat(Cli.tables(folder.resolve("jar/rotate-then-relax")))
                .isEqualTo(Cli.tables(folder.resolve("source/rotate-then-relax")));
        assertThat(Cli.run("validate", study).exiting(2).err()).contains("needs --plugin");
    }

    @Test
    void aPotentialAndASplittingWorkByName() throws IOException {
        Path potential = Files.writeString(folder.resolve("Stiff.java"), """
                class Stiff implements ergobench.core.api.Potential {
                    public int dimension() { return 1; }
                    public void energy(double[] x, double[] u) { java.util.Arrays.setAll(u, i -> 2 * x[i] * x[i]); }
                    public void gradient(double[] x, double[] g) { java.util.Arrays.setAll(g, i -> 4 * x[i]); }
                }""");
        Path study = Files.writeString(folder.resolve("s.yaml"), """
                {seed: 1, replicas: 256, dt: 0.5, start: 0, target: {potential: stiff, temperature: 1}, methods: {m: {dynamics: OBABO}},
                 equilibrium: {observables: [x-squared], burn-in: 20, duration: 1000, sample-every: dt},
                 checks: [{method: m, quantity: average, observable: x-squared, reference: {value: 0.333333}, tolerance: {max-error: 0.002}}]}""");
        Cli.run("run", study, "--plugin", potential, "--plugin", "OBABO", "--out", folder.resolve("out"))
                .exiting(0);
        Files.writeString(potential, Files.readString(potential).replace("4 * x[i]", "2 * x[i]"));
        assertThat(Cli.run("validate", study, "--plugin", potential, "--plugin", "OBABO")
                        .exiting(2)
                        .err())
                .contains("the gradient is not that of the energy");
    }

    @Test
    void showsTheCompilersMessagesPlainly() throws IOException {
        Path broken = Files.writeString(folder.resolve("Broken.java"), "class Broken {\n  int x = y;\n}");
        assertThat(Cli.run("compare", broken).exiting(2).err())
                .contains("Broken.java:2:11: cannot find symbol", "int x = y;");
    }
}
