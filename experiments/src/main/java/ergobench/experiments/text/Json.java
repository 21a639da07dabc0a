package ergobench.experiments.text;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Records as JSON, with the same text on every JDK. */
public final class Json {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE)
            .enumNamingStrategy(com.fasterxml.jackson.databind.EnumNamingStrategies.KEBAB_CASE)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .annotationIntrospector(new RequiredUnlessNullable())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .build();

    /** A file that lacks a component of a record is damaged, unless that component may be null. */
    private static final class RequiredUnlessNullable extends JacksonAnnotationIntrospector {
        @Override
        public @Nullable Boolean hasRequiredMarker(AnnotatedMember member) {
            if (member instanceof AnnotatedParameter parameter
                    && member.getDeclaringClass().isRecord()) {
                RecordComponent component = member.getDeclaringClass().getRecordComponents()[parameter.getIndex()];
                return !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            }
            return super.hasRequiredMarker(member);
        }

        @Override
        public JsonSetter.Value findSetterInfo(Annotated annotated) {
            boolean required =
                    annotated instanceof AnnotatedMember member && Boolean.TRUE.equals(hasRequiredMarker(member));
            return required ? JsonSetter.Value.forValueNulls(Nulls.FAIL) : super.findSetterInfo(annotated);
        }
    }

    private Json() {}

    public static String write(Object value) {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return write(value, MAPPER.writer(layout)) + "\n";
    }

    private static String write(Object value, ObjectWriter writer) {
        try {
            return writer.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String oneLine(Object value) {
        return write(value, MAPPER.writer());
    }

    /** For text of the program's own. */
    public static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** Throws {@link IllegalArgumentException} where the tree is not of this type. */
    public static <T> T convert(JsonNode tree, Class<T> type) {
        try {
            return MAPPER.treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e.getOriginalMessage(), e);
        }
    }

    /** Refuses a file of a newer format, so that it is not overwritten. */
    public static void requireReadable(Path file, int newestFormat) {
        Matcher format = Pattern.compile("\"format\"\\s*:\\s*(\\d{1,9})").matcher(TextFiles.read(file, 1 << 27));
        if (format.find()) {
            requireKnown(file, Integer.parseInt(format.group(1)), newestFormat);
        }
    }

    private static void requireKnown(Path file, int format, int newestFormat) {
        if (format > newestFormat) {
            throw new InputException(file + ": written in format " + format
                    + ", and this ergobench reads formats up to " + newestFormat + ". Upgrade ergobench");
        }
    }

    /** Reads a file whose {@code format} must not be newer than {@code newestFormat}. */
    public static <T> T read(Path file, int newestFormat, Function<JsonNode, T> open) {
        try {
            JsonNode tree = MAPPER.readTree(TextFiles.read(file, 1 << 27));
            int format = tree.path("format").asInt();
            requireKnown(file, format, newestFormat);
            if (format < 1) {
                throw new InputException(file + ": not a file of ergobench, for it has no format number");
            }
            return open.apply(tree);
        } catch (JsonProcessingException e) {
            throw damaged(file, e.getOriginalMessage(), e);
        } catch (IllegalArgumentException e) {
            throw damaged(file, String.valueOf(e.getMessage()), e);
        }
    }

    private static InputException damaged(Path file, String detail, Exception cause) {
        return new InputException(file + ": damaged, so run it again (" + Names.quote(detail) + ")", cause);
    }
}
