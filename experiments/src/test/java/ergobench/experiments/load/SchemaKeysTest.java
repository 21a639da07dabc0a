package ergobench.experiments.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import ergobench.core.model.Model;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.assertion.ClaimReader;
import ergobench.experiments.quantity.QuantityCatalog;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Oracle: the loader. The schema must know the same keys. */
class SchemaKeysTest {
    private static JsonNode schema() throws IOException {
        return new ObjectMapper().readTree(StudySchema.of(Catalog.builtIn()));
    }

    @Test
    void hasTheLoadersKeys() throws IOException {
        JsonNode schema = schema();
        Catalog catalog = Catalog.builtIn();

        assertThat(schema.at("/properties").fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(Keys.STUDY);
        Map.ofEntries(
                        Map.entry(
                                "settings",
                                Keys.join(
                                        Keys.join(
                                                Keys.INHERITED, Keys.join(List.of("start-y"), Keys.SCALES_AND_CLUSTER)),
                                        Keys.ofSamplers(catalog))),
                        Map.entry("target", Keys.join(Keys.TARGET, Keys.of(catalog.types(Model.class)))),
                        Map.entry("check", Keys.join(Keys.CHECK, Keys.of(QuantityCatalog.ALL))),
                        Map.entry(
                                "claim",
                                Keys.join(Keys.CLAIM, Keys.of(ClaimReader.ENTRY.types())).stream()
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
}
