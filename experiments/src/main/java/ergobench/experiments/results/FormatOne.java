package ergobench.experiments.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import ergobench.experiments.text.Json;
import java.util.List;
import java.util.Map;

/**
 * Migrates a manifest of format 1 to format 2, in memory. Format 1 gave every sampler, potential and check the same
 * fields, so the tables below say which of them counted. They describe files that exist, and must never change.
 */
final class FormatOne {
    private static final Map<String, List<String>> SAMPLER_FIELDS = Map.of(
            "gradient", List.of(),
            "ohzeki-ichiki", List.of("gamma"),
            "hybrid", List.of("gamma", "mass"),
            "generalized", List.of("gamma"),
            "hmc", List.of("mass", "waiting-time", "metropolis"),
            "underdamped", List.of("mass", "friction"),
            "mala", List.of());
    private static final Map<String, List<String>> POTENTIAL_FIELDS =
            Map.of("xy", List.of("side"), "formula", List.of("formula"));
    private static final Map<String, List<String>> RELAXATION_QUANTITY_FIELDS =
            Map.of("relaxation", List.of("from"), "convergence-time", List.of("threshold", "towards"));

    private FormatOne() {}

    /** Throws {@link IllegalArgumentException} where a field is missing. */
    static JsonNode migrate(JsonNode original) {
        ObjectNode manifest = object(original).deepCopy();
        manifest.set("notes", Json.tree(Notes.NONE));
        ObjectNode plugIns = manifest.putObject("plug-ins");
        manifest.required("study").required("methods").forEach(method -> migrateMethod(object(method)));
        manifest.required("study").required("checks").forEach(check -> migrateCheck(object(check)));
        for (JsonNode part : manifest.required("study").required("methods").findParents("parameters")) {
            noteIfPlugIn(part, plugIns);
        }
        return manifest;
    }

    /** Format 1 kept no digest, but whatever it had no name for was a plug-in, even if a built-in part has that name now. */
    private static void noteIfPlugIn(JsonNode part, ObjectNode plugIns) {
        String name = part.required("name").asText();
        if (!Manifest.FIRST_PARTS.contains(name)) {
            plugIns.put(name, Manifest.DIGEST_NOT_STORED);
        }
        part.required("parameters").findParents("parameters").forEach(inner -> noteIfPlugIn(inner, plugIns));
    }

    private static void migrateMethod(ObjectNode method) {
        ObjectNode target = object(method.required("target"));
        target.set("potential", potential(target.required("potential")));
        method.set("sampler", sampler(method.required("scheme")));
        for (String phase : List.of("relaxation", "equilibrium")) {
            for (JsonNode observable : method.required(phase).path("observables")) {
                if (observable.required("formula").asText().isEmpty()) {
                    object(observable).remove("formula");
                }
            }
        }
        if (method.required("equilibrium") instanceof ObjectNode equilibrium) {
            equilibrium.put("draws", 0);
        }
    }

    /** The field "integrator" held the name of an integrator, of a splitting, or of a plug-in's sampler. */
    private static ObjectNode sampler(JsonNode scheme) {
        String dynamics = scheme.required("dynamics").asText();
        String integrator = scheme.required("integrator").asText();
        List<String> fields = SAMPLER_FIELDS.get(dynamics);
        if (fields == null) {
            return part(integrator, scheme, List.of());
        }
        ObjectNode sampler = part(dynamics, scheme, fields);
        ObjectNode parameters = object(sampler.required("parameters"));
        if (dynamics.equals("underdamped")) {
            parameters.put("splitting", integrator);
        } else if (!dynamics.equals("mala")) {
            parameters.set("integrator", part(integrator, scheme, List.of()));
        }
        if (dynamics.equals("generalized")) {
            parameters.set("auxiliary", potential(scheme.required("auxiliary")));
        }
        return sampler;
    }

    private static ObjectNode potential(JsonNode potential) {
        String name = potential.required("name").asText();
        return part(name, potential, POTENTIAL_FIELDS.getOrDefault(name, List.of()));
    }

    private static void migrateCheck(ObjectNode check) {
        String quantity = check.required("quantity").asText();
        check.putArray("sweep");
        check.put("phase", RELAXATION_QUANTITY_FIELDS.containsKey(quantity) ? "relaxation" : "equilibrium");
        check.set("quantity", part(quantity, check, RELAXATION_QUANTITY_FIELDS.getOrDefault(quantity, List.of())));
    }

    private static ObjectNode part(String name, JsonNode from, List<String> fields) {
        ObjectNode part = JsonNodeFactory.instance.objectNode().put("name", name);
        ObjectNode parameters = part.putObject("parameters");
        fields.forEach(field -> parameters.set(field, from.required(field)));
        return part;
    }

    private static ObjectNode object(JsonNode node) {
        if (node instanceof ObjectNode object) {
            return object;
        }
        throw new IllegalArgumentException("expected an object, but found " + node.getNodeType());
    }
}
