package ergobench.experiments.results;

import com.fasterxml.jackson.databind.JsonNode;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.text.Json;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A part in manifest.json. Its parameters are plain JSON values, so that a new part needs no new format. */
record StoredPart(String name, SortedMap<String, JsonNode> parameters) {
    record StoredConstants(SortedMap<String, Double> constants) {}

    record StoredData(String file, String formula, int rows, String digest) {}

    record StoredFile(String file, String digest) {}

    static StoredPart of(PartSpec spec) {
        SortedMap<String, JsonNode> parameters = new TreeMap<>();
        spec.parameters().forEach((key, value) -> parameters.put(key, Json.tree(stored(value))));
        return new StoredPart(spec.name(), parameters);
    }

    PartSpec open() {
        Map<String, Value> values = new TreeMap<>();
        parameters.forEach((key, node) -> values.put(key, opened(node)));
        return new PartSpec(name, values);
    }

    private static Object stored(Value value) {
        if (value instanceof Value.Real real) {
            return real.number();
        }
        if (value instanceof Value.Whole whole) {
            return whole.number();
        }
        if (value instanceof Value.Flag flag) {
            return flag.on();
        }
        if (value instanceof Value.Text text) {
            return text.text();
        }
        if (value instanceof Value.NamedNumbers named) {
            return new StoredConstants(new TreeMap<>(named.numbers()));
        }
        if (value instanceof Value.Data data) {
            return new StoredData(data.file(), data.formula(), data.rows(), data.digest());
        }
        if (value instanceof Value.File file) {
            return new StoredFile(file.name(), file.digest());
        }
        return of((PartSpec) value);
    }

    private static Value opened(JsonNode node) {
        if (node.isNumber()) {
            return node.isIntegralNumber() ? new Value.Whole(node.longValue()) : new Value.Real(node.doubleValue());
        }
        if (node.isBoolean()) {
            return new Value.Flag(node.booleanValue());
        }
        if (node.isTextual()) {
            return new Value.Text(node.textValue());
        }
        if (node.has("constants")) {
            return new Value.NamedNumbers(Json.convert(node, StoredConstants.class).constants);
        }
        if (node.has("rows")) {
            StoredData data = Json.convert(node, StoredData.class);
            return new Value.Data(data.file, data.formula, data.rows, data.digest, null);
        }
        if (node.has("file")) {
            StoredFile file = Json.convert(node, StoredFile.class);
            return new Value.File(file.file, file.digest, null);
        }
        return Json.convert(node, StoredPart.class).open();
    }
}
