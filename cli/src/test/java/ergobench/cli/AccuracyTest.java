package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.text.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The accuracy run, NUTS and replica exchange as a study has them. Oracles: the published figures of the study "baselines", and closed forms. */
class AccuracyTest {
    private static final String STUDY = """
            seed: 1
            replicas: 128
            start: 0
            dt: 12.3
            target: {potential: gaussian, dimension: 100, temperature: 1}
            methods: {m: {dynamics: mclmc, length: 8.3}}
            accuracy: {burn-in: 1230, duration: 24600, sample-every: dt}
            checks: [{method: m, quantity: gradients-to-low-error, observable: b2-max, reference: {value: 1956, standard-error: 40}}]
            """;

    @TempDir
    Path folder;

    @Test
    void refusesAnExchangeThatNeverSwapsAndWarnsOfAJitterWithoutEffect() throws IOException {
        Path never = Files.writeString(
                folder.resolve("never.yaml"),
                Cli.STUDY.replace("gamma: 2", "gamma: 2, exchange: {temperatures: [2], every: 50}"));
        Path still = Files.writeString(
                folder.resolve("still.yaml"), Cli.STUDY.replace("waiting-time: 1,", "waiting-time: 1, jitter: 0.01,"));

        assertThat(Cli.run("validate", never).exiting(2).err()).contains("at most half of each run's duration");
        assertThat(Cli.run("run", still, "--out", folder.resolve("out"))
                        .exiting(0)
                        .text())
                .contains("The jitter of hmc has no effect");
    }

    private Cli run(String study) throws IOException {
        return Cli.run("run", Files.writeString(folder.resolve("s.yaml"), study), "--out", folder.resolve("out"));
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve("out/s").resolve(file));
    }

    @Test
    @Tag("long")
    void mclmcNeedsThePublishedCallsAndTheFilesAreThePromisedOnes() throws IOException {
        Cli first = run(STUDY).exiting(0);
        long[] calls = Csv.rows(read("accuracy.csv"))
                .mapToLong(row -> Long.parseLong(row.get(1)))
                .toArray();

        assertThat(read("accuracy.csv")).startsWith("method,gradient_calls,b2_max,b2_mean\n");
        assertThat(IntStream.range(1, calls.length).mapToDouble(i -> (double) calls[i] / (double) calls[i - 1]))
                .isNotEmpty()
                .allMatch(ratio -> ratio > 1 && ratio <= 1.03);
        assertThat(calls).endsWith(4000);
        assertThat(folder.resolve("out/s/accuracy.png")).isNotEmptyFile();
        assertThat(Cli.run("report", folder.resolve("out")).exiting(0).out()).isEqualTo(first.out());

        run(STUDY.replaceAll(
                        "(?s)accuracy.*",
                        "equilibrium: {observables: [x], burn-in: 0, duration: 123, sample-every: dt}"))
                .exiting(0);
        assertThat(folder.resolve("out/s").toFile().list())
                .doesNotContain("accuracy.csv", "low-error.csv", "accuracy.png");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "length: 8.3 | length: 8.3, dt: 1.23 | fail",
                "dynamics: mclmc, length: 8.3 | dynamics: gradient, dt: 0.82 | fail",
                "duration: 24600 | duration: 6150 | inconclusive",
                "dynamics: mclmc, length: 8.3 | dynamics: mala | inconclusive",
                "dynamics: mclmc, length: 8.3 | dynamics: gradient | inconclusive"
            })
    @Tag("long")
    void aSlowOrBiasedRunFailsAndAShortStuckOrDivergedOneGetsNoVerdict(String plain, String typed, String verdict)
            throws IOException {
        run(STUDY.replace("replicas: 128", "replicas: 32").replace(plain, typed))
                .exiting(1);

        assertThat(read("checks.csv")).contains("," + verdict + ",");
    }

    /** Oracle: for a standard normal, x² has the mean 1 and the variance 2. */
    @Test
    @Tag("long")
    void aTableOfMomentsScoresLikeTheKnownOnes() throws IOException {
        String small = STUDY.replace("dimension: 100", "dimension: 3")
                .replace("length: 8.3", "length: 2, dt: 0.615")
                .replaceAll("checks.*", "");
        run(small).exiting(0);
        String known = read("low-error.csv");
        Files.writeString(folder.resolve("m.csv"), "observable,mean,variance\na^2,1,2\nb^2,1,2\nc^2,1,2\n");
        String formula = small.replace("gaussian, dimension: 3", "formula, formula: (a^2 + b^2 + c^2)/2");

        assertThat(run(formula).exiting(2).err())
                .contains("s.yaml:7:11", "the moments of this target are not known", "moments: {file");
        run(formula.replace("sample-every: dt", "sample-every: dt, moments: {file: m.csv}"))
                .exiting(0);
        assertThat(read("low-error.csv")).isEqualTo(known);
    }

    @Test
    @Tag("long")
    void theReportShowsDivergentTransitionsAndSwaps() throws IOException {
        String text = run("""
                {seed: 1, replicas: 16, start: 0, dt: 1, target: {potential: funnel, dimension: 4, temperature: 1},
                 methods: {m: {dynamics: nuts, exchange: {temperatures: [1.1], every: 5}}},
                 equilibrium: {observables: [x1], burn-in: 200, duration: 500, sample-every: dt}}""").exiting(0).text();

        assertThat(text)
                .containsPattern("of m, [\\d,]+ transitions diverged")
                .contains("swap-rate-0-1", "round-trips", "depth-limit");
        assertThat(read("sampler-statistics.csv"))
                .startsWith("method,phase,statistic,mean,standard_error,total\nm,equilibrium,step,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dimension: 100 | dimension: 1 | s.yaml:6:25: methods.m.dynamics: mclmc turns a velocity of unit length",
                "length: 8.3 | length: 8.3, exchange: {temperatures: [2, 1.5], every: dt} | must be above 2",
                "length: 8.3 | length: 8.3, exchange: {temperatures: [1], every: dt} | must be above 1",
                "length: 8.3 | length: 8.3, exchange: {temperatures: [2], every: 5} | not a whole multiple of the time of one transition",
                "{value: 1956, standard-error: 40} | exact | there is no exact gradients-to-low-error"
            })
    void mistakesAreFoundBeforeAnyWork(String plain, String typed, String message) throws IOException {
        assertThat(run(STUDY.replace(plain, typed)).exiting(2).err()).contains(message);
    }
}
