package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Results;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run fails if it leaves its target's domain or runs away, and in no other case, whatever the unit of x. */
class DivergenceTest {
    @TempDir
    Path folder;

    private Cli run(String potential, String method, int duration, Object... options) throws IOException {
        Path study = Files.writeString(
                folder.resolve("s.yaml"),
                "seed: 1\nreplicas: 16\ntarget: {temperature: 1, potential: " + potential + "}\nmethods: {m: {" + method
                        + "}}\n" + (potential.startsWith("formula") ? "" : "observables: {a: x1}\n")
                        + "equilibrium: {observables: [a], burn-in: 300, duration: " + duration
                        + ", sample-every: dt}\n");
        return Cli.run(Stream.concat(Stream.of("run", study, "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
    }

    private void assertMean(double truth, double largestError) {
        Estimate mean = Results.read(folder.resolve("out/s")).measurements().average("m", "a");
        assertThat(mean.standardError()).isLessThan(largestError);
        assertThat(mean.value()).isCloseTo(truth, within(6 * mean.standardError()));
    }

    /** Oracle: each density lives on a > 0. Beyond that the first has a finite gradient, and the others have none. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a^2/2 - log(a) | dynamics: mclmc, length: 2, dt: 0.3",
                "a^2/2 - log(a) | dynamics: underdamped, dt: 0.3",
                "a^2/2 - log(a) | dynamics: hmc, metropolis: false, waiting-time: 0.3, dt: 0.3",
                "log(a)^2/2 + log(a) | dynamics: gradient, dt: 0.1",
                "a^1.5 - log(a) | dynamics: ohzeki-ichiki, gamma: 1, dt: 0.1"
            })
    void leavingTheDomainFailsTheRunAndNamesTheCoordinate(String ofA, String method) throws IOException {
        assertThat(run("formula, formula: b^2/2 + " + ofA + " + c^2/2", method + ", start: 1", 3000)
                        .exiting(1)
                        .text())
                .contains("diverged", "the energy is not defined at a = -", "Positive and bounded parameters");
        assertThat(Path.of("../docs/formulas.md")).content().contains("## Positive and bounded parameters");
    }

    /** Oracle: Rayleigh's density has the mean √(π/2). */
    @Test
    void aMetropolisTestKeepsAChainInside() throws IOException {
        run("formula, formula: a^2/2 - log(a)", "dynamics: mala, dt: 0.3, start: 1", 3000)
                .exiting(0);
        assertMean(Math.sqrt(Math.PI / 2), 0.01);
    }

    @Test
    void passingThroughAPlugInsWallFailsTheRun() throws IOException {
        Path wall = Files.writeString(folder.resolve("Wall.java"), """
                public class Wall implements ergobench.core.api.Potential {
                    public int dimension() { return 1; }
                    public void energy(double[] x, double[] u) { java.util.Arrays.setAll(u, i -> x[i] > 2 ? 1 / 0.0 : x[i] * x[i] / 2); }
                    public void gradient(double[] x, double[] g) { System.arraycopy(x, 0, g, 0, x.length); }
                }""");
        String rest = ", dt: 0.1, start: 0";
        assertThat(run("wall", "dynamics: gradient" + rest, 300, "--plugin", wall)
                        .exiting(1)
                        .text())
                .contains("not defined at x1 = 2");
        run("wall", "dynamics: mala" + rest, 300, "--plugin", wall).exiting(0);
    }

    /** Oracle: the step is unstable, and the polynomial or the exponential overflows on the way. */
    @ParameterizedTest
    @ValueSource(strings = {"a^4/4 - a^2/2", "a^10 - a^8", "exp(a^2)"})
    void anOverflowIsNotTakenForTheEndOfTheDomain(String formula) throws IOException {
        assertThat(run("formula, formula: " + formula, "dynamics: gradient, dt: 1, start: 1", 300)
                        .exiting(1)
                        .text())
                .contains("Try a smaller dt")
                .doesNotContain("domain");
    }

    /** Oracle: a normal density whose mean is 30 of its widths. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1, 1e12, 1e30})
    void aSoundRunIsSoundInAnyUnit(double width) throws IOException {
        Cli result = run("formula, formula: (a/" + width + " - 30)^2/2", "dynamics: nuts, dt: 1, start: 0", 1000)
                .exiting(0);
        assertThat(result.out() + result.err()).doesNotContain("confines", "stuck");
        assertMean(30 * width, 0.05 * width);
    }

    /** Oracle: leapfrog is stable for hω < 2. At 2.0002 it grows by 2.9% a step, and so by 10¹¹ in this run. The mass makes ω = 1 in any unit. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1, 1e20})
    void aSlowRunawayIsSeenInAnyUnit(double width) throws IOException {
        String method =
                "dynamics: underdamped, friction: 1e-6, start: " + width + ", mass: " + 1 / (width * width) + ", dt: ";
        for (String dt : List.of("1.9998", "2.0002")) {
            String time = new BigDecimal(dt).multiply(BigDecimal.valueOf(900)).toString();
            Path study = Files.writeString(
                    folder.resolve("s.yaml"),
                    "seed: 1\nreplicas: 16\ntarget: {temperature: 1, potential: formula, formula: (a/" + width
                            + ")^2/2}\nmethods: {m: {" + method + dt
                            + "}}\nrelaxation: {observables: [a], sample-every: dt, duration: " + time + ", window: "
                            + time + "}");
            Cli.run("run", study, "--out", folder.resolve("out")).exiting(dt.startsWith("1") ? 0 : 1);
        }
    }

    /** Oracle: Heun's scheme for y is unstable beyond dt = 2 mass. The lattice's own energy is bounded, so only H_y can show it. */
    @Test
    void aRunawayOfYCountsToo() throws IOException {
        String method = "dynamics: hybrid, gamma: 1, mass: 0.1, dt: 0.21, start: 0";
        Path study = Files.writeString(
                folder.resolve("s.yaml"),
                "seed: 1\nreplicas: 16\ntarget: {temperature: 1, potential: xy, side: 2}\nmethods: {m: {" + method
                        + "}}\nrelaxation: {observables: [energy], sample-every: dt, duration: 210, window: 210}");
        assertThat(Cli.run("run", study, "--out", folder.resolve("out"))
                        .exiting(1)
                        .text())
                .contains("diverged");
    }

    /** Oracle: from 35 the force is e³⁵, so one step throws the chain out to −10¹⁴. The second case is the first in another unit. */
    @ParameterizedTest
    @CsvSource({"exp(a) - 3*a, 0.1, 35", "exp(10*a) - 30*a, 0.001, 3.5"})
    void aChainThatIsThrownFarOutFromASteepStartHasDiverged(String formula, String dt, String start)
            throws IOException {
        assertThat(run(
                                "formula, formula: " + formula,
                                "dynamics: gradient, integrator: euler-maruyama, dt: " + dt + ", start: " + start,
                                1)
                        .exiting(1)
                        .text())
                .contains("diverged");
    }

    /** Oracle: without noise, the chain rolls down to the minimum at 1. Its energy is then 10²⁹ T. */
    @ParameterizedTest
    @ValueSource(strings = {"0", "2"})
    void aColdChainHasNotRunAway(String start) throws IOException {
        Path study = Files.writeString(
                folder.resolve("s.yaml"),
                "seed: 1\nreplicas: 16\ntarget: {temperature: 1e-30, potential: formula, formula: a^2/2 - a}\n"
                        + "methods: {m: {dynamics: hybrid, gamma: 1, dt: 0.01, start: " + start
                        + "}}\nrelaxation: {observables: [a], sample-every: 1, duration: 10, window: 1}");
        assertThat(Cli.run("run", study, "--out", folder.resolve("out")).text()).doesNotContain("diverged");
        assertThat(Results.read(folder.resolve("out/s"))
                        .measurements()
                        .curve("m", "a")
                        .get(9)
                        .mean()
                        .value())
                .isCloseTo(1, within(1e-3));
    }

    /** Oracle: a double resolves 10⁻⁴ of the width here. */
    @Test
    void aChainFarFromTheOriginIsNeitherStuckNorDiverged() throws IOException {
        assertThat(run("formula, formula: (a - 1e12)^2/2", "dynamics: gradient, dt: 0.1, start: 1e12", 300)
                        .exiting(0)
                        .text())
                .doesNotContain("stuck");
    }
}
