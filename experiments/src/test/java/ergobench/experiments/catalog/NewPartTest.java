package ergobench.experiments.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ergobench.core.api.Parameter;
import ergobench.core.api.Sampler;
import ergobench.core.api.Setting;
import ergobench.core.api.State;
import ergobench.experiments.Samples;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.load.StudySchema;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.part.Value;
import ergobench.experiments.quantity.QuantityCatalog;
import ergobench.experiments.results.Results;
import ergobench.experiments.service.StudyRun;
import ergobench.experiments.study.Study;
import ergobench.experiments.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A part needs its own type and one line in the catalog. Oracle: what its record declares. */
class NewPartTest {
    /** Stands for a sampler that a later version adds. */
    record Lazy(
            @Parameter(value = "A rate.", positive = true) double decayRate, int tries) implements Sampler {
        Lazy() {
            this(0.5, 3);
        }

        Lazy {
            if (tries > 9) {
                throw new IllegalArgumentException("that is too many");
            }
        }

        @Override
        public Transition bind(Setting setting, State state) {
            return () -> Arrays.fill(state.x(), decayRate * tries);
        }
    }

    private static final Catalog LATER = Catalog.builtIn().with(PartType.of(Sampler.class, Lazy.class));

    private static Study study(String method) {
        return new StudyLoader(LATER, false)
                .parse(Samples.edited("dynamics: hmc, waiting-time: 0.01", method), Path.of("well.yaml"));
    }

    @Test
    void itsParametersAreSetSweptAndStored(@TempDir Path folder) {
        StudyRun.inMemory(study("dynamics: lazy, decay_rate: [1, 2]"), LATER).write(folder);
        Results stored = Results.read(folder);

        assertThat(stored.measurements()
                        .curve("hmc[decay-rate=2]", "x")
                        .get(0)
                        .mean()
                        .value())
                .isCloseTo(6, within(1e-12));
        assertThat(stored.study().method("hmc[decay-rate=1]").sampler())
                .isEqualTo(PartSpec.of("lazy").with("decay-rate", 1).with("tries", new Value.Whole(3)));
        assertThatThrownBy(() -> stored.measurements().tau("hmc[decay-rate=3]", "energy"))
                .isInstanceOf(NoSuchElementException.class);
        assertThat(StudySchema.of(LATER)).contains("\"decay-rate\"", "A rate.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "decay-rat: 1 | well.yaml:9:25: methods.hmc: unknown key \"decay-rat\". Did you mean \"decay-rate\"?",
                "decay-rate: 0 | well.yaml:9:37: methods.hmc.decay-rate: must be above 0",
                "tries: 1.5 | well.yaml:9:32: methods.hmc.tries: must be a whole number",
                "decay-rate: 1, tries: 10 | well.yaml:9:47: methods.hmc.tries: that is too many",
                "gamma: 1 | \"gamma\" does not apply to lazy. Remove it: lazy takes decay-rate, tries"
            })
    void aWrongParameterIsToldWithItsLine(String parameters, String message) {
        assertThatThrownBy(() -> study("dynamics: lazy, " + parameters))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void everyBuiltInPartHasARowInTheManual() throws IOException {
        List<String> manual = Files.readAllLines(Path.of("../docs/studies.md"));
        for (PartType<?> type : Stream.concat(BuiltInParts.ALL.stream(), QuantityCatalog.ALL.stream())
                .toList()) {
            List<String> words = Stream.concat(Stream.of(type.name()), type.keys().stream())
                    .map(word -> "`" + word + "`")
                    .toList();
            assertThat(manual)
                    .as("a row with %s", words)
                    .anyMatch(line -> line.startsWith("|") && words.stream().allMatch(line::contains));
        }
    }
}
