package ergobench.experiments.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import ergobench.experiments.Samples;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.study.Check;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** Oracle: the loader. The schema must know the same keys, and agree on what is a study. */
class SchemaTest {
    private static JsonNode schema() throws IOException {
        return new ObjectMapper().readTree(new File("study.schema.json"));
    }

    private static boolean accepts(String yaml) throws IOException {
        JsonNode study = new ObjectMapper().valueToTree(new Yaml().load(yaml));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(schema())
                .validate(study)
                .isEmpty();
    }

    @Test
    void hasTheLoadersKeysAndNames() throws IOException {
        JsonNode schema = schema();
        assertThat(schema.at("/properties").fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(Keys.STUDY);
        Map.of(
                        "method",
                        Keys.join(Keys.METHOD, Keys.PARAMETERS),
                        "target",
                        Keys.TARGET,
                        "relaxation",
                        Keys.RELAXATION,
                        "equilibrium",
                        Keys.EQUILIBRIUM,
                        "histogram",
                        Keys.HISTOGRAM,
                        "check",
                        Keys.CHECK,
                        "reference",
                        Keys.REFERENCE,
                        "tolerance",
                        Keys.TOLERANCE)
                .forEach((name, keys) -> assertThat(schema.at("/definitions/" + name + "/properties")
                                .fieldNames())
                        .toIterable()
                        .containsExactlyInAnyOrderElementsOf(keys));
        Map.of(
                        "method/properties/dynamics/anyOf/0",
                        Catalog.builtIn().dynamics(),
                        "target/properties/potential/anyOf/0",
                        Catalog.builtIn().potentials(),
                        "check/properties/quantity",
                        Names.of(Check.Quantity.values()).keySet())
                .forEach((path, names) -> assertThat(schema.at("/definitions/" + path + "/enum"))
                        .extracting(JsonNode::asText)
                        .containsExactlyInAnyOrderElementsOf(names));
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
