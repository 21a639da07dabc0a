package ergobench.experiments.load;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import ergobench.core.api.HamiltonianIntegrator;
import ergobench.core.api.Integrator;
import ergobench.core.api.Sampler;
import ergobench.core.model.Model;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.assertion.CheckReader;
import ergobench.experiments.load.assertion.ClaimReader;
import ergobench.experiments.load.parameter.PartEntry;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.ParameterKind;
import ergobench.experiments.part.PartType;
import ergobench.experiments.text.Json;
import ergobench.experiments.text.TextFiles;
import ergobench.experiments.text.WholeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The JSON Schema of a study: the keys that belong to no part, and those that the parts of a catalog declare. */
public record StudySchema(Catalog catalog) {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    /** The build calls this to keep the file that the argument names up to date. */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        String schema = of(Catalog.builtIn());
        if (!Files.exists(file) || !Files.readString(file).equals(schema)) {
            WholeFiles.write(file, schema);
        }
    }

    public static String of(Catalog catalog) {
        ObjectNode schema = (ObjectNode)
                Json.parse(TextFiles.resource("schema-without-parts.json").orElseThrow());
        new StudySchema(catalog).addParts(schema.withObjectProperty("definitions"));
        return Json.write(schema);
    }

    private void addParts(ObjectNode definitions) {
        List<PartType<?>> integrators = new ArrayList<>(catalog.types(Integrator.class));
        integrators.addAll(catalog.types(HamiltonianIntegrator.class));
        List<PartType<?>> inAMethod = new ArrayList<>(catalog.types(Sampler.class));
        inAMethod.addAll(integrators);
        addParameters(definitions.withObjectProperty("settings"), inAMethod);
        List<String> besideASampler = Keys.join(
                Keys.join(Keys.METHOD, Keys.join(List.of("start-y"), Keys.SCALES_AND_CLUSTER)), Keys.of(integrators));
        addChoice(definitions.withObjectProperty("method"), "dynamics", catalog.types(Sampler.class), besideASampler);

        addParameters(definitions.withObjectProperty("target"), catalog.types(Model.class));
        addChoice(definitions.withObjectProperty("target"), "potential", catalog.types(Model.class), Keys.TARGET);

        addEntry(definitions.withObjectProperty("check"), CheckReader.ENTRY);
        addEntry(definitions.withObjectProperty("claim"), ClaimReader.ENTRY);
    }

    /** No plug-in brings a quantity or a rule, so only the known names are accepted. */
    private void addEntry(ObjectNode mapping, PartEntry<?> entry) {
        addParameters(mapping, entry.types());
        addChoice(mapping, entry.key(), entry.types(), entry.ownKeys());
        mapping.withObjectProperty("properties").set(entry.key(), oneOf(PartType.names(entry.types())));
    }

    /** Parts may share a key, and mean different things by it. */
    private void addParameters(ObjectNode mapping, List<? extends PartType<?>> types) {
        Map<String, Set<JsonNode>> meanings = new LinkedHashMap<>();
        for (PartType<?> type : types) {
            for (Declaration parameter : type.parameters()) {
                meanings.computeIfAbsent(parameter.key(), key -> new LinkedHashSet<>())
                        .add(described(parameter));
            }
        }
        ObjectNode properties = mapping.withObjectProperty("properties");
        meanings.forEach((key, schemas) -> properties.putIfAbsent(key, anyOf(List.copyOf(schemas))));
    }

    /** A known part admits its own keys alone. Any other name may be a plug-in's, whose keys are not known. */
    private void addChoice(ObjectNode mapping, String key, List<? extends PartType<?>> types, List<String> otherKeys) {
        mapping.withObjectProperty("properties").set(key, nameAmong(PartType.names(types)));
        for (PartType<?> type : types) {
            ObjectNode rule = mapping.withArrayProperty("allOf").addObject();
            ObjectNode condition = rule.putObject("if");
            condition.putArray("required").add(key);
            ObjectNode named = condition.putObject("properties");
            named.putObject(key).put("const", type.name());
            List<String> keys = new ArrayList<>(Keys.join(type.keys(), otherKeys));
            for (Declaration parameter : type.parameters()) {
                if (parameter.kind() == ParameterKind.PART) {
                    named.set(
                            parameter.key(), anyOf(List.of(oneOf(catalog.names(parameter.type())), ofType("object"))));
                    keys.addAll(Keys.of(catalog.types(parameter.type())));
                }
            }
            rule.putObject("then")
                    .set("propertyNames", oneOf(keys.stream().distinct().toList()));
        }
    }

    private ObjectNode described(Declaration parameter) {
        ObjectNode schema = JSON.objectNode();
        parameter.details().ifPresent(details -> schema.put("description", details.value()));
        JsonNode one = valueOf(parameter);

        ObjectNode list = ofType("array").put("minItems", 1).set("items", one);
        schema.putArray("anyOf").addAll(parameter.kind().canBeAList() ? List.of(one, list) : List.of(one));
        return schema;
    }

    private JsonNode valueOf(Declaration parameter) {
        return switch (parameter.kind()) {
            case REAL, WHOLE -> anyOf(List.of(number(parameter), definition("typed-number")));
            case FLAG -> ofType("boolean");
            case TEXT, FILE -> ofType("string");
            case CHOICE -> oneOf(parameter.choices());
            case CONSTANTS -> definition("constants");
            case DATA -> definition("data");
            case PART ->
                parameter.type() == Model.class
                        ? anyOf(List.of(nameAmong(catalog.names(Model.class)), definition("target")))
                        : nameAmong(catalog.names(parameter.type()));
        };
    }

    private static ObjectNode number(Declaration parameter) {
        ObjectNode number = ofType("number");
        if (parameter.kind() == ParameterKind.WHOLE) {
            number.put("multipleOf", 1);
        }
        if (parameter.positive()) {
            number.put("exclusiveMinimum", 0);
        }
        if (Double.isFinite(parameter.least())) {
            number.put("minimum", parameter.least());
        }
        return Double.isFinite(parameter.most()) ? number.put("maximum", parameter.most()) : number;
    }

    /** An editor offers the names, and accepts a plug-in's too. */
    private static JsonNode nameAmong(List<String> names) {
        return anyOf(List.of(oneOf(names), ofType("string")));
    }

    private static ObjectNode oneOf(List<String> words) {
        return JSON.objectNode().set("enum", Json.tree(words));
    }

    private static JsonNode anyOf(List<JsonNode> schemas) {
        return schemas.size() == 1
                ? schemas.get(0)
                : JSON.objectNode().set("anyOf", JSON.arrayNode().addAll(schemas));
    }

    private static ObjectNode ofType(String type) {
        return JSON.objectNode().put("type", type);
    }

    private static ObjectNode definition(String name) {
        return JSON.objectNode().put("$ref", "#/definitions/" + name);
    }
}
