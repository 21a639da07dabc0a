package ergobench.reports.check;

import static org.assertj.core.api.Assertions.assertThat;

import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.part.PartType;
import ergobench.experiments.results.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Oracle: the stored fingerprints, which are found by these digests. */
class LaterPartTest {
    /** Stands for a sampler that a later version adds. */
    record Lazy(double rate) implements Sampler {
        @Override
        public Transition bind(Setting setting, State state) {
            return () -> Arrays.fill(state.x(), rate);
        }
    }

    @Test
    void changesNoOtherDefinition() throws IOException {
        Catalog later = Catalog.builtIn().with(PartType.of(Sampler.class, Lazy.class));
        String stored = Files.readString(Path.of("references/fingerprints.csv"));
        for (String name : List.of("gibbs", "auxiliary", "xy-size", "suite")) {
            String definition = Manifest.definition(
                    new StudyLoader(later, true).builtIn(name).methods());
            assertThat(stored).contains(name + ",quick," + definition.substring(0, 16));
        }
    }
}
