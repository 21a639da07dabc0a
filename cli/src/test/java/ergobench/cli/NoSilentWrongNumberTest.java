package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Estimate;
import ergobench.experiments.results.Measurements;
import ergobench.experiments.results.Results;
import ergobench.experiments.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies just beside the usual ones, whose numbers or verdicts could be wrong unnoticed. Each test names its oracle. */
class NoSilentWrongNumberTest {
    private static final String ONE_STEP =
            "relaxation: {observables: OBSERVED, duration: 0.01, window: 0.01, sample-every: dt}\n";
    private static final String EQUILIBRIUM =
            "equilibrium: {observables: [x], burn-in: 20, duration: 400, sample-every: 0.5}\n";

    @TempDir
    Path folder;

    private Cli run(String target, String method, String rest) throws IOException {
        String study = "seed: 1\nreplicas: 128\ntarget: {temperature: 1, potential: " + target + "}\nmethods: {m: {"
                + method + "}}\n" + rest;
        return Cli.run("run", Files.writeString(folder.resolve("s.yaml"), study), "--out", folder.resolve("out"));
    }

    private Measurements measured() {
        return Results.read(folder.resolve("out/s")).measurements();
    }

    /** Within 4.5 standard errors, and never further off than {@code largestGap}. */
    private static void assertAgrees(String name, Estimate found, double truth, double largestGap) {
        assertThat(found.standardError()).as(name).isLessThan(0.4 * largestGap);
        assertThat(found.value())
                .as(name)
                .isCloseTo(truth, within(4.5 * found.standardError()))
                .isCloseTo(truth, within(largestGap));
    }

    /** Oracle: one short step from x = 3, y = 2. */
    @Test
    void aMinusSignIsNeverTakenForAHyphen() throws IOException {
        String method = "dynamics: ohzeki-ichiki, gamma: 0, dt: 0.01, start: 3, start-y: 2";
        String observed = "observables: {xy: x*y}\n" + ONE_STEP.replace("OBSERVED", "[-x, x-y, XY]");
        run("harmonic", method, observed).exiting(0);

        Map.of("-x", -2.97, "x-y", 0.99, "xy", 5.88)
                .forEach((name, mean) ->
                        assertAgrees(name, measured().curve("m", name).get(0).mean(), mean, 0.25));
        assertThat(run(
                                "harmonic",
                                method,
                                observed
                                        + "checks: [{method: m, quantity: relaxation, observable: x, reference: exact}]")
                        .exiting(2)
                        .err())
                .contains("unknown observable of the relaxation run \"x\"");
    }

    /** Oracle: the solver's own table, whose rows differ in a sign alone. */
    @Test
    void signsAndExponentsKeepMethodsApart() throws IOException {
        String method = "dynamics: gradient, dt: 0.01, start: [-1, 1, 1e-5, 1e5]";
        String rest = ONE_STEP.replace("OBSERVED", "[x]");
        run("harmonic", method, rest).exiting(0);
        Files.writeString(
                folder.resolve("r.csv"),
                "method,observable,time,mean\n"
                        + Stream.of("-1", "1", "1e-5", "100000")
                                .map(start ->
                                        "M[Start=" + start + "],x,0.01," + 0.99005 * Double.parseDouble(start) + "\n")
                                .collect(Collectors.joining()));

        assertThat(run(
                                "harmonic",
                                method,
                                rest
                                        + "checks: [{method: m, quantity: relaxation, observable: x, reference: {file: r.csv}}]")
                        .exiting(0)
                        .text())
                .contains("All 4 checks hold");
        assertThat(Names.canonical("m[dt=1e-5]")).isNotEqualTo(Names.canonical("m[dt=1e5]"));
    }

    /** Oracle: erf(1/√8) = 0.383 of a standard normal lies within ±0.5. */
    @Test
    void aHistogramIsOfTheCoordinateXOrSaysThatItPools() throws IOException {
        String rest = EQUILIBRIUM.replace("}", ", histogram: {from: -0.5, to: 0.5, bins: 1}}");
        String method = "dynamics: hmc, dt: 0.05, waiting-time: 1.5, start: 0";

        assertThat(run("formula, formula: 50*a^2 + x^2/2", method, rest)
                        .exiting(0)
                        .text())
                .doesNotContain("pools");
        assertAgrees("density", measured().histogram("m").get(0).density(), 0.383, 0.012);
        assertThat(run("formula, formula: 50*a^2 + b^2/2", method, rest)
                        .exiting(0)
                        .text())
                .contains("the histogram pools all coordinates");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(sqrt(x^2 + y^2) - 1)^2 | the gradient is not finite at the start, where every coordinate of x is 0",
                "x - log(x) | the energy is not finite at the start"
            })
    void aStartWithNoFiniteEnergyOrGradientIsRefused(String formula, String message) throws IOException {
        assertThat(run("formula, formula: " + formula, "dynamics: mala, dt: 0.1, start: 0", EQUILIBRIUM)
                        .exiting(2)
                        .err())
                .contains("s.yaml:4:", message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** Oracle: x − log x is the gamma density of shape 2, which ends by itself and has the mean 2. The root cuts a density off. */
    @Test
    void aFormulaThatIsUndefinedBesideWeightGetsNoVerdict() throws IOException {
        String method = "dynamics: mala, dt: 0.5, start: 1";
        String checked = EQUILIBRIUM + "checks: [{method: m, quantity: average, observable: x, reference: {value: 2}}]";

        run("formula, formula: x - log(x)", method, checked).exiting(0);
        assertThat(run("formula, formula: x^2/2 + sqrt(x)", method, EQUILIBRIUM)
                        .exiting(1)
                        .text())
                .contains("m: the target", "where the density has weight");
        run("formula, formula: x^2/2 + sqrt(x)", method, checked).exiting(1);
        assertThat(Files.readString(folder.resolve("out/s/checks.csv"))).contains(",inconclusive,");
    }

    /** Oracles: every step of 50 is rejected, and six leapfrog steps of 1 are exactly one period of a harmonic well. */
    @ParameterizedTest
    @CsvSource({"double-well, 50, 500", "harmonic, 1, 6"})
    void chainsThatNeverMoveAreAnnouncedAndPassNoCheck(String potential, int dt, int trajectory) throws IOException {
        String method = "dynamics: hmc, start: 0, dt: " + dt + ", waiting-time: " + trajectory;
        String run = "equilibrium: {observables: [x], burn-in: 0, duration: " + 200 * trajectory + ", sample-every: "
                + trajectory + "}\n";

        assertThat(run(potential, method, run).exiting(0).text())
                .startsWith("Warnings - The equilibrium run of m is stuck")
                .contains("A run is stuck");
        assertThat(run(
                                potential,
                                method,
                                run + "checks: [{method: m, quantity: average, observable: x, reference: exact}]")
                        .exiting(1)
                        .text())
                .contains("inconclusive in s");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(d^2 + e^2 + x^2)/2 | d, x | e is the number 2.718",
                "x^2/2 + cos(2*Pi*x) | x, Pi | Pi is a coordinate, and is sampled. Did you mean pi?",
                "'x^2/sigma + x^4/sgima^2, parameters: {sigma: 2}' | x, sgima | Did you mean sigma?"
            })
    void theCoordinatesAreListedAndALikelySlipIsWarnedOf(String formula, String coordinates, String warning)
            throws IOException {
        Cli result = run("formula, formula: " + formula, "dynamics: mala, dt: 0.1, start: 1", EQUILIBRIUM)
                .exiting(0);

        assertThat(result.err()).contains(warning);
        assertThat(result.text()).contains(warning, "the coordinates are " + coordinates + ".");
    }

    @ParameterizedTest
    @CsvSource({"k*x^2, [x], Nothing confines k", "x^2/2, [log(x)], an observable was not a finite number"})
    void aDivergenceNamesItsLikelyCause(String formula, String observed, String cause) throws IOException {
        assertThat(run(
                                "formula, formula: " + formula,
                                "dynamics: gradient, dt: 0.01, start: 1",
                                EQUILIBRIUM.replace("[x]", observed))
                        .exiting(1)
                        .text())
                .contains(cause);
    }

    @Test
    void aFolderThatCannotBeReadCostsOnlyItsOwnSection() throws IOException {
        run("harmonic", "dynamics: mala, dt: 0.5, start: 0", EQUILIBRIUM).exiting(0);
        Cli.copy(folder.resolve("out/s"), folder.resolve("out/broken"));
        Path manifest = folder.resolve("out/broken/manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replace("\"title\" : \"s\"", "\"title\" : null"));

        assertThat(Cli.run("report", folder.resolve("out")).exiting(1).text())
                .contains("manifest.json: damaged", "1 of the studies cannot be read", "Average");
        assertThat(Files.readString(folder.resolve("out/junit.xml"))).contains("stored results");
    }
}
