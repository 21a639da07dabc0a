package ergobench.experiments.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Records as JSON, with the same text on every JDK. */
public final class Json {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE)
            .enumNamingStrategy(com.fasterxml.jackson.databind.EnumNamingStrategies.KEBAB_CASE)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .build();

    private Json() {}

    public static String write(Object value) {
        try {
            return MAPPER.writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
                            .writeValueAsString(value)
                    + "\n";
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Reads back what {@link #write} wrote. */
    public static <T> T parse(String text, Class<T> type) {
        try {
            return MAPPER.readValue(text, type);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Refuses a file of a newer format, so that it is not overwritten. */
    public static void requireReadable(Path file, int newestFormat) {
        Matcher format = Pattern.compile("\"format\"\\s*:\\s*(\\d{1,9})").matcher(TextFiles.read(file, 1 << 27));
        requireKnown(file, format.find() ? Integer.parseInt(format.group(1)) : 0, newestFormat);
    }

    private static void requireKnown(Path file, int format, int newestFormat) {
        if (format > newestFormat) {
            throw new InputException(file + ": written in format " + format
                    + ", and this ergobench reads formats up to " + newestFormat + ". Upgrade ergobench");
        }
    }

    /** Reads a file whose {@code format} must not be newer than {@code newestFormat}. */
    public static <T> T read(Path file, Class<T> type, int newestFormat) {
        try {
            JsonNode tree = MAPPER.readTree(TextFiles.read(file, 1 << 27));
            int format = tree.path("format").asInt();
            requireKnown(file, format, newestFormat);
            if (format < 1) {
                throw new InputException(file + ": not a file of ergobench, for it has no format number");
            }
            return MAPPER.treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            throw new InputException(
                    file + ": damaged, so run it again (" + Names.quote(e.getOriginalMessage()) + ")", e);
        }
    }
}
