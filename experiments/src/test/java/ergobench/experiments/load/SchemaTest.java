package ergobench.experiments.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import ergobench.core.model.Model;
import ergobench.experiments.Samples;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.claim.ClaimRules;
import ergobench.experiments.quantity.Quantities;
import ergobench.experiments.text.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** Oracle: the loader. The schema must know the same keys, and agree on what is a study. */
class SchemaTest {
    private static JsonNode schema() throws IOException {
        return new ObjectMapper().readTree(StudySchema.of(Catalog.builtIn()));
    }

    private static boolean accepts(String yaml) throws IOException {
        JsonNode study = new ObjectMapper().valueToTree(new Yaml().load(yaml));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(schema())
                .validate(study)
                .isEmpty();
    }

    @Test
    void hasTheLoadersKeys() throws IOException {
        JsonNode schema = schema();
        Catalog catalog = Catalog.builtIn();

        assertThat(schema.at("/properties").fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(Keys.STUDY);
        Map.ofEntries(
                        Map.entry(
                                "settings",
                                Keys.join(Keys.join(Keys.INHERITED, List.of("start-y")), Keys.ofSamplers(catalog))),
                        Map.entry("target", Keys.join(Keys.TARGET, Keys.of(catalog.types(Model.class)))),
                        Map.entry("check", Keys.join(Keys.CHECK, Keys.of(Quantities.ALL))),
                        Map.entry(
                                "claim",
                                Keys.join(Keys.CLAIM, Keys.of(ClaimRules.ALL)).stream()
                                        .distinct()
                                        .toList()),
                        Map.entry("tuning", Keys.TUNING),
                        Map.entry("tuned-target", Keys.TUNED_TARGET),
                        Map.entry("data", Keys.DATA),
                        Map.entry("relaxation", Keys.RELAXATION),
                        Map.entry("equilibrium", Keys.EQUILIBRIUM),
                        Map.entry("accuracy", Keys.ACCURACY),
                        Map.entry("exchange", Keys.EXCHANGE),
                        Map.entry("histogram", Keys.HISTOGRAM),
                        Map.entry("reference", Keys.REFERENCE),
                        Map.entry("tolerance", Keys.TOLERANCE))
                .forEach((name, keys) -> assertThat(schema.at("/definitions/" + name + "/properties")
                                .fieldNames())
                        .toIterable()
                        .containsExactlyInAnyOrderElementsOf(keys));
    }

    @Test
    void acceptsTheExamplesAndAPlugInsOwnKeys() throws IOException {
        File[] examples = new File("../examples").listFiles((folder, name) -> name.endsWith(".yaml"));
        assertThat(examples).isNotEmpty();
        for (File example : examples) {
            assertThat(accepts(Files.readString(example.toPath())))
                    .as(example.getName())
                    .isTrue();
        }
        assertThat(accepts(Samples.edited("dynamics: hmc", "dynamics: mine, knob: 1")))
                .isTrue();
        assertThat(accepts(Samples.edited("dynamics: hmc", "dynamics: hmc, integrator: mine, knob: 1")))
                .isTrue();
    }

    @Test
    void acceptsEveryBuiltInStudy() throws IOException {
        assertThat(new File("studies").list())
                .containsExactlyInAnyOrderElementsOf(
                        BuiltInStudies.ALL.stream().map(name -> name + ".yaml").toList());
        for (String name : BuiltInStudies.ALL) {
            assertThat(accepts(BuiltInStudies.text(name))).as(name).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gamma: 10, gama: 10",
        "dt: 0.001, dt: -1",
        "waiting-time: 0.01, waiting-time: -1",
        "gamma: 10, friction: 1",
        "replicas: 1000, replicas: 2.5",
        "seed: 10, title: t",
        "{value: 0}, {source: s}",
        "quantity: average, quantity: mean"
    })
    void refusesWhatTheLoaderRefuses(String plain, String wrong) throws IOException {
        assertThat(accepts(Samples.WELL)).isTrue();
        assertThat(accepts(Samples.edited(plain, wrong))).isFalse();
        assertThatThrownBy(() -> Samples.parse(Samples.edited(plain, wrong))).isInstanceOf(InputException.class);
    }
}
