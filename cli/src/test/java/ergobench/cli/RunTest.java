package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.results.Results;
import ergobench.experiments.service.Backend;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oracle: the documented files, columns and exit codes. */
class RunTest {
    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private Cli run(String study) throws IOException {
        return Cli.run("run", Files.writeString(folder.resolve("small.yaml"), study), "--out", out());
    }

    private String read(String file) throws IOException {
        return Files.readString(out().resolve(file));
    }

    @Test
    void writesTheContractsFilesAndReportsAgainFromThemAlone() throws IOException {
        Cli first = run(Cli.STUDY).exiting(0);
        assertThat(read("small/relaxation.csv"))
                .startsWith("method,observable,time,mean,standard_error,variance\n")
                .contains("\nhybrid,x,0.3,");
        assertThat(read("small/averages.csv")).startsWith("method,observable,mean,standard_error\n");
        assertThat(read("small/tau-int.csv")).startsWith("method,observable,tau_int,standard_error,status");
        assertThat(read("small/checks.csv"))
                .startsWith("method,quantity,observable,measured,standard_error,reference,verdict")
                .contains(",pass,");
        String page = read("index.html");
        Files.delete(folder.resolve("small.yaml"));
        Files.delete(out().resolve("index.html"));
        assertThat(Cli.run("report", out()).exiting(0).out()).isEqualTo(first.out());
        assertThat(read("index.html")).isEqualTo(page);
    }

    @Test
    void aFailedCheckExitsWithOneAndIsAnnotated() throws IOException {
        run(Cli.STUDY.replace("reference: exact", "reference: {value: 2}")).exiting(1);
        assertThat(read("junit.xml")).contains("failures=\"1\"");
        assertThat(Cli.onGitHub("report", out()).exiting(1).err())
                .contains("::error title=small%3A hybrid%3A tau-int of x against the study file::measured ");
    }

    @Test
    void aStoredReferenceIsRefusedForOtherPhysics() throws IOException {
        assertThat(run(Cli.STUDY.replace("reference: exact", "reference: {stored: double-well}"))
                        .exiting(2)
                        .err())
                .contains("the stored references hold for the paper's");
    }

    @Test
    void aDivergedRunGivesNoMeanAndTheOthersStillReport() throws IOException {
        Cli result = run(Cli.STUDY
                        .replace("start: 1", "start: 3")
                        .replace(
                                "methods:",
                                "methods:\n  wild: {dynamics: gradient, dt: 0.5, relaxation: {window: 0.5, sample-every: 0.5}, equilibrium: {sample-every: 0.5}}"))
                .exiting(1);
        assertThat(result.text()).containsPattern("wild: relaxation run: diverged: \\d+ of 300 replicas by t = ");
        assertThat(read("small/relaxation.csv")).doesNotContain("wild").contains("hybrid");
        assertThat(read("small/averages.csv")).contains("wild,x,,\n");
        assertThat(read("small/tau-int.csv")).contains("wild,x,,,diverged");
        assertThat(out().resolve("small/relaxation.png")).isNotEmptyFile();
    }

    @Test
    void aUsersTextStaysText() throws Exception {
        List<String> names = List.of("<b>a,\"b\"</b>", "=1+1", "a|b", "../x", "::error::x");
        String methods = names.stream()
                .map(name -> "  '" + name + "': {dynamics: mala}\n")
                .collect(Collectors.joining());
        run(Cli.STUDY
                        .replace("Small", "'<script>*x*</script>'")
                        .replace("methods:\n", "methods:\n" + methods)
                        .replace("burn-in: 5", "burn-in: 5, draws: 1")
                        .replaceAll("(?s)checks:.*", ""))
                .exiting(0);
        assertThat(read("index.html")).doesNotContain("<b>", "<script>").contains("&lt;b&gt;a,&quot;b&quot;&lt;/b&gt;");
        assertThat(read("summary.md")).doesNotContain("<b>", "<script>", "*x*").contains("| a\\|b |");
        assertThat(read("small/averages.csv")).contains("\n'=1+1,", "\n\"<b>a,\"\"b\"\"</b>\",");
        assertThat(DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(out().resolve("small/relaxation.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains(names);
        assertThat(out().resolve("small/draws").toFile().list()).hasSize(names.size() + 2);
        assertThat(Cli.onGitHub("report", out()).out()).contains("error::x").doesNotContainPattern("(?m)^\\s*::");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("small.yaml", "out");
        assertThat(out().toFile().list())
                .containsExactlyInAnyOrder("small", "index.html", "summary.md", "junit.xml", ".ergobench.lock");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "small/averages.csv"})
    void neverReplacesAFileThatItDidNotWrite(String name) throws IOException {
        Files.createDirectories(out().resolve("small"));
        Files.writeString(out().resolve(name), "mine");
        assertThat(run(Cli.STUDY).exiting(2).err()).contains("is in the way");
        assertThat(read(name)).isEqualTo("mine");
    }

    @Test
    void neverReplacesAUsersPicture() throws IOException {
        run(Cli.STUDY).exiting(0);
        Files.writeString(out().resolve("small/histogram.png"), "mine");
        assertThat(run(Cli.STUDY.replace("burn-in: 5", "burn-in: 5, histogram: {from: 0, to: 1, bins: 2}"))
                        .exiting(2)
                        .err())
                .contains("histogram.png is in the way");
        assertThat(read("small/histogram.png")).isEqualTo("mine");
    }

    @Test
    void opensTheResultsOfFormatOneWhole() throws IOException {
        Path stored = Path.of("src/test/resources/format-1");
        Cli.copy(stored, out());
        Cli.run("report", out()).exiting(0);
        assertThat(Cli.tables(out().resolve("everything"))).isEqualTo(Cli.tables(stored.resolve("everything")));
        assertThat(new StudyLoader(Catalog.builtIn(), false)
                        .load(stored.resolve("everything.yaml").toString()))
                .isEqualTo(Results.read(stored.resolve("everything")).study());
    }

    @Test
    void opensAComparisonOfFormatOne() throws IOException {
        Cli.copy(Path.of("src/test/resources/comparison-1"), out());
        assertThat(Cli.run("report", out()).exiting(0).text()).contains("OBABO is correct in every test.");
    }

    @Test
    void refusesResultsOfANewerFormatAndLeavesThemAlone() throws IOException {
        run(Cli.STUDY).exiting(0);
        Files.writeString(
                out().resolve("small/manifest.json"),
                read("small/manifest.json").replace("\"format\" : 2", "\"format\" : 3"));
        assertThat(Cli.run("report", out()).exiting(2).err()).contains("format 3", "Upgrade ergobench");
        assertThat(run(Cli.STUDY).exiting(2).err()).contains("format 3");
    }

    @ParameterizedTest
    @CsvSource({
        "run, STUDY",
        "run dubble-well, Did you mean \"double-well\"?",
        "run xy --threads 0, --threads must be",
        "run xy --shard 0/2, from 1 to N",
        "run xy --seed x, --seed",
        "report absent, holds no results",
        "frobnicate, frobnicate",
        "compare BAB, is not a .java",
        "analyze absent.csv, no such file"
    })
    void misuseExitsWithTwo(String command, String message) {
        assertThat(Cli.run((Object[]) command.split(" ", -1)).exiting(2).err()).contains(message);
    }

    @Test
    @Tag("long")
    void theOtherCommandsAnswer() throws IOException {
        assertThat(Cli.run("validate", "xy").exiting(0).text())
                .contains("hybrid 100 relaxation 1,000 0.0001 300,000 125");
        assertThat(Cli.run("list").exiting(0).out()).contains("muller-brown", "omelyan");
        assertThat(Cli.run("completion").exiting(0).out()).contains("complete -F", "--shard");
        Cli.run("run", "../examples/tilted-well.yaml", "--out", out()).exiting(0);
        Path chain = Files.writeString(
                folder.resolve("chain.csv"),
                new Random(1).doubles(5000).mapToObj(x -> x + ",7\n").collect(Collectors.joining("", "u,c\n", "")));
        assertThat(Cli.run("analyze", chain, "--csv", "--out", folder.resolve("drawn"))
                        .exiting(0)
                        .out())
                .matches(
                        "variable,tau_int,standard_error,status,ess,ess_mean,rhat\nu,0\\.[45]\\d+,.*,ok,.*\nc,,,constant,,,\n");
        assertThat(folder.resolve("drawn/chains.png")).isNotEmptyFile();
    }

    @Test
    void printsTheTableOfEachStudyOnceAsSoonAsItIsDone(@TempDir Path scratch) throws IOException {
        for (String name : List.of("first", "second")) {
            Files.writeString(
                    Files.createDirectories(scratch.resolve("s/" + name)).resolve(name + ".yaml"),
                    Cli.STUDY.replace("Small", "The " + name));
        }
        StringWriter both = new StringWriter();
        Main.execute(
                new Terminal(
                        new PrintWriter(both),
                        new PrintWriter(both),
                        false,
                        false,
                        List.of("run", scratch + "/s/**/*.yaml", "--out", scratch + "/out")),
                Backend.LOCAL);
        assertThat(both.toString())
                .containsSubsequence(
                        "second.yaml\n",
                        "Running first",
                        "The first",
                        "hybrid",
                        "first: The check holds.",
                        "Running second",
                        "The second",
                        "All 2 checks hold.")
                .containsOnlyOnce("The first");
    }
}
