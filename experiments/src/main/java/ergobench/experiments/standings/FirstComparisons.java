package ergobench.experiments.standings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.Set;

/** Migrates a comparison of format 1 to format 2, in memory. Its one search on each target served as the ladder too. */
final class FirstComparisons {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private FirstComparisons() {}

    /** Throws {@link IllegalArgumentException} where a field is missing. */
    static JsonNode migrate(JsonNode original) {
        ObjectNode comparison = object(original).deepCopy();
        Set<String> targets = new LinkedHashSet<>();
        for (JsonNode entry : comparison.required("entries")) {
            if (entry.required("paths") instanceof ObjectNode paths) {
                paths.put("highest-visible-order", 1.0)
                        .put("draws-its-own-noise", false)
                        .putArray("elsewhere");
            }
            if (entry.required("flow") instanceof ObjectNode flow) {
                flow.putArray("elsewhere");
            }
            ArrayNode ladders = object(entry).putArray("ladders");
            ArrayNode standings = object(entry).putArray("standings");
            for (JsonNode search : entry.required("searches")) {
                search.required("trials").forEach(trial -> addOutcome(object(trial)));
                targets.add(search.required("target").asText());
                ladders.add(object(search)
                        .deepCopy()
                        .put("becomes-accurate", !search.required("best").isNull()));
                standings.add(standing(object(search)));
            }
        }
        ArrayNode listed = comparison.putArray("targets");
        targets.forEach(name -> listed.addObject()
                .put("name", name)
                .put("reference", "Its true values were built into the program.")
                .put("converged", true));
        return comparison;
    }

    /** A trial that had not diverged, and had no bias either, was stuck. */
    private static void addOutcome(ObjectNode trial) {
        boolean measured = trial.required("bias").required("value").isNumber();
        trial.put("outcome", trial.required("diverged").asBoolean() ? "diverged" : measured ? "measured" : "stuck");
    }

    private static ObjectNode standing(ObjectNode search) {
        ObjectNode standing = search.deepCopy()
                .put("stored", false)
                .put("trials-used", search.required("trials").size());
        if (!standing.required("seconds-per-call").isNumber()) {
            standing.remove("seconds-per-call");
        }
        if (standing.required("best") instanceof ObjectNode best) {
            ObjectNode setting = JSON.objectNode().set("dt", best.required("dt"));
            setting.putArray("parameters");
            setting.putArray("at-the-edge");
            best.set("setting", setting);
        }
        return standing;
    }

    private static ObjectNode object(JsonNode node) {
        if (node instanceof ObjectNode object) {
            return object;
        }
        throw new IllegalArgumentException("expected an object, but found " + node.getNodeType());
    }
}
