package ergobench.experiments.compare;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.part.PartType;
import ergobench.experiments.results.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Oracle: what the manual says of the folder. */
class WinnersFolderTest {
    public record Multiscale(int scales) implements Sampler {
        @Override
        public Transition bind(Setting setting, State state) {
            return () -> {};
        }
    }

    @Test
    void earlierStudiesAreRemovedButNotTheUsers(@TempDir Path folder) throws IOException {
        Path winners = Files.createDirectory(folder.resolve("winners"));
        Files.writeString(winners.resolve("old.yaml"), "# " + OutputFolder.SIGNATURE + "\n");
        Files.writeString(winners.resolve("mine.yaml"), "seed: 1\n");
        new WinnersFolder(folder).removeEarlierStudies();
        assertThat(winners.toFile().list()).containsExactly("mine.yaml");
    }

    @Test
    void aParameterWithTheKeyOfTheUnitsIsNamedAsAnObstacle() {
        Catalog catalog = Catalog.builtIn();
        assertThat(WinnersFolder.obstacle(catalog)).isEmpty();
        assertThat(WinnersFolder.obstacle(catalog.with(PartType.of(Sampler.class, "multiscale", Multiscale.class)))
                        .orElseThrow())
                .contains("\"scales\"", "Rename it");
    }
}
