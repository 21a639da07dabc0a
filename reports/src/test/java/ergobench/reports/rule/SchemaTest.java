package ergobench.reports.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.BuiltInStudies;
import ergobench.experiments.load.RuleProvider;
import ergobench.experiments.load.StudySchema;
import ergobench.experiments.text.InputException;
import ergobench.reports.Studies;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** Oracle: the loader. The schema must agree on what is a study. */
class SchemaTest {
    private static final String WELL = """
            format: 1
            seed: 10
            replicas: 1000
            dt: 0.001
            target: {potential: double-well, temperature: 1}
            start: 1
            methods:
              oi: {dynamics: ohzeki-ichiki, gamma: 10}
              hmc: {dynamics: hmc, waiting-time: 0.01}
            relaxation: {observables: [x], duration: 0.3, window: 0.1, sample-every: 0.01}
            equilibrium: {observables: [energy], burn-in: 0, duration: 1, sample-every: 0.01}
            checks:
              - {method: oi, quantity: average, observable: energy, reference: {value: 0}, tolerance: {sigmas: 4}}
            """;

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

    private static String edited(String from, String to) {
        assertThat(WELL).contains(from);
        return WELL.replace(from, to);
    }

    @Test
    void knowsTheThresholdsOfEveryRule() throws IOException {
        assertThat(schema().at("/definitions/claim/properties").fieldNames())
                .toIterable()
                .containsAll(RuleProvider.installed().stream()
                        .flatMap(rule -> rule.keys().stream())
                        .toList())
                .contains("max-error");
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
        assertThat(accepts(edited("dynamics: hmc", "dynamics: mine, knob: 1"))).isTrue();
        assertThat(accepts(edited("dynamics: hmc", "dynamics: hmc, integrator: mine, knob: 1")))
                .isTrue();
    }

    @Test
    void acceptsEveryBuiltInStudy() throws IOException {
        assertThat(new File("../experiments/studies").list())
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
        assertThat(accepts(WELL)).isTrue();
        assertThat(accepts(edited(plain, wrong))).isFalse();
        assertThatThrownBy(() -> Studies.parse(edited(plain, wrong))).isInstanceOf(InputException.class);
    }
}
