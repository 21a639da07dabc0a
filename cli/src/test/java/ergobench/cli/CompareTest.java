package ergobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.experiments.text.Csv;
import ergobench.experiments.text.Numbers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
    @TempDir
    Path folder;

    /** Oracle: the sampler has a Metropolis test, so it is exact by construction. */
    @Test
    @Tag("long")
    void theTutorialsSamplerIsTunedOnItsOwnTargetAndASecondCallRepeatsNoWork() throws IOException {
        Object[] command = {
            "compare",
            "../examples/PersistentHmc.java",
            "--tune",
            "friction=0.03..3",
            "--baselines",
            "mala,mclmc",
            "--target",
            "../examples/ring.yaml",
            "--out",
            folder
        };
        assertThat(Cli.run(command).exiting(0).text()).contains("persistent-hmc is correct in every test.");
        List<String> rows = Files.readAllLines(folder.resolve("ranking.csv"));
        assertThat(rows).filteredOn(row -> row.startsWith("ring,")).hasSize(3).allMatch(row -> row.contains(",false,"));
        assertThat(rows).anyMatch(row -> row.matches("ring,persistent-hmc,friction=[\\d.]+,[\\d.]+,0\\.\\d+,.*"));
        assertThat(rows).anyMatch(row -> row.startsWith("double-well,mala,") && row.contains(",true,"));
        assertThat(Cli.run(
                                "run",
                                folder.resolve("winners/ring.yaml"),
                                "--plugin",
                                "../examples/PersistentHmc.java",
                                "--out",
                                folder.resolve("again"))
                        .exiting(0)
                        .text())
                .contains("All 9 checks hold.");
        FileUtils.deleteDirectory(folder.resolve("again").toFile());

        Map<String, Long> kept = timesOfWriting();
        Cli.run(command).exiting(0);
        assertThat(timesOfWriting()).isEqualTo(kept).isNotEmpty();
        assertThat(Files.readAllLines(folder.resolve("ranking.csv"))).isEqualTo(rows);
    }

    /** Oracle: the flag. How long a call takes is a matter for the benchmarks. */
    @Test
    @Tag("long")
    void wallTimesAreTakenForEveryRankedMethod() throws IOException {
        Cli.run("compare", "mala", "--baselines", "BAOAB", "--target", "double-well", "--wall-times", "--out", folder)
                .exiting(0);
        assertThat(Files.readString(folder.resolve("comparison.json")).split("\"seconds-per-call\" ?: ?\\d"))
                .hasSize(3);
    }

    @Test
    void thePageOfTheManualHasTheStoredFigures() throws IOException {
        Cli.run("compare", "mala", "--target", "double-well", "--out", folder).exiting(0);
        String page =
                Files.readString(Path.of("../experiments/baselines/README.md")).replace("**", "");
        assertThat(Csv.rows(Files.readString(folder.resolve("ranking.csv"))))
                .hasSize(11)
                .allSatisfy(row -> assertThat(page)
                        .contains("| " + row.get(1) + " | "
                                + Numbers.exact(Numbers.round(1000 * Double.parseDouble(row.get(4)), 3)) + " ± "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--tune; frction=1,2; no candidate has a parameter",
                "--tune; friction; NAME=V1,V2",
                "--tune; friction=-1; friction",
                "--tune; friction=3..1; must rise",
                "--baselines; mla; Did you mean",
                "--scales; every; each or common",
                "--effort; 0; from 0.01 to 100",
                "--target; nowhere.yaml; there is no file"
            })
    void refusesAMistakeBeforeAnyWork(String flag, String value, String message) {
        assertThat(Cli.run("compare", "../examples/PersistentHmc.java", flag, value, "--out", folder)
                        .exiting(2)
                        .err())
                .contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void gammaCannotBeBothFixedAndVaried() {
        assertThat(Cli.run("compare", "heun", "--gamma", "2", "--tune", "gamma=1,4", "--out", folder)
                        .exiting(2)
                        .err())
                .contains("Give only one of them");
    }

    private Map<String, Long> timesOfWriting() {
        return Stream.of(folder.resolve("blocks").toFile().listFiles())
                .collect(Collectors.toMap(File::getName, File::lastModified));
    }

    /** Oracle: the printed setting is the only one that gives the printed figure. */
    @Test
    @Tag("long")
    void theWinnersChecksHoldAtThePrintedSettingAndAtNoOther() throws IOException {
        Path comparison = folder.resolve("comparison");
        Cli.run("compare", "BAOAB", "--baselines", "hmc-bcss3", "--target", "double-well", "--out", comparison)
                .exiting(0);
        Path winners = comparison.resolve("winners/double-well.yaml");
        assertThat(Cli.run("run", winners, "--out", folder.resolve("as-printed"))
                        .exiting(0)
                        .text())
                .contains("All 6 checks hold.");
        Files.writeString(winners, Files.readString(winners).replaceFirst("friction: [\\d.]+", "friction: 0.03"));
        Cli.run("run", winners, "--out", folder.resolve("changed")).exiting(1);
    }
}
