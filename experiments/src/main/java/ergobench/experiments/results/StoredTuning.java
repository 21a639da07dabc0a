package ergobench.experiments.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.Value;
import ergobench.experiments.study.Tuning;
import ergobench.experiments.text.Json;
import ergobench.experiments.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A tuned method in manifest.json. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record StoredTuning(
        String target,
        StoredMethod first,
        List<StoredVaried> varied,
        double bias,
        double effort,
        @Nullable Boolean inStandardUnits) {
    /** Each value is a number, a truth value or a word. A range also has the smallest and the largest number that its parameter allows. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record StoredVaried(
            String key,
            String owner,
            List<JsonNode> values,
            @Nullable List<Double> rangeWithin) {
        static StoredVaried of(Tuning.Varied varied) {
            return new StoredVaried(
                    varied.key(),
                    Names.of(varied.owner()),
                    varied.values().stream().map(StoredVaried::stored).toList(),
                    varied.range()
                            .map(allowed -> List.of(allowed.least(), allowed.most()))
                            .orElse(null));
        }

        Tuning.Varied open() {
            return new Tuning.Varied(
                    key,
                    Tuning.Owner.valueOf(owner.toUpperCase(Locale.ROOT)),
                    values.stream().map(StoredVaried::opened).toList(),
                    Optional.ofNullable(rangeWithin).map(ends -> new Tuning.Allowed(ends.get(0), ends.get(1))));
        }

        private static JsonNode stored(Value value) {
            if (value instanceof Value.Real real) {
                return Json.tree(real.number());
            }
            return value instanceof Value.Text text ? Json.tree(text.text()) : Json.parse(Declaration.text(value));
        }

        private static Value opened(JsonNode value) {
            if (value.isNumber()) {
                return value.isIntegralNumber() ? new Value.Whole(value.asLong()) : new Value.Real(value.asDouble());
            }
            return value.isBoolean() ? new Value.Flag(value.asBoolean()) : new Value.Text(value.asText());
        }
    }

    static StoredTuning of(Tuning tuning) {
        return new StoredTuning(
                tuning.target(),
                StoredMethod.of(tuning.first()),
                tuning.varied().stream().map(StoredVaried::of).toList(),
                tuning.bias(),
                tuning.effort(),
                tuning.inStandardUnits() ? true : null);
    }

    Tuning open() {
        return new Tuning(
                target,
                first.open(),
                varied.stream().map(StoredVaried::open).toList(),
                bias,
                effort,
                inStandardUnits != null);
    }
}
