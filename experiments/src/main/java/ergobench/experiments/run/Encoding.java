package ergobench.experiments.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import ergobench.core.simulation.BlockResult;
import ergobench.experiments.text.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.util.function.Function;
import org.apache.commons.lang3.SerializationUtils;

/** How the result of a task is kept in a file that has this ending. {@code read} throws {@link IllegalArgumentException} if it cannot. */
public record Encoding<T>(String ending, Function<T, byte[]> write, Function<byte[], T> read) {
    private static final ObjectInputFilter ONLY_BLOCK_RESULTS = ObjectInputFilter.Config.createFilter(
            "maxdepth=16;ergobench.core.simulation.*;ergobench.core.statistics.*;java.util.CollSer;java.util.ImmutableCollections$*;"
                    + "java.util.ArrayList;java.util.TreeMap;java.lang.Integer;java.lang.Number;java.lang.Object;!*");

    public static final Encoding<BlockResult> OF_A_BLOCK =
            new Encoding<>(".block", SerializationUtils::serialize, Encoding::block);

    /** One line of text, as in the file of results that ships with the program. {@code what} is for a reader. */
    record Line(String what, String definition, JsonNode result) {
        static Line parse(String text) {
            return Json.convert(Json.parse(text), Line.class);
        }
    }

    public static <T> Encoding<T> asALine(String what, String key, Class<T> type) {
        return new Encoding<>(
                ".result",
                result -> (Json.oneLine(new Line(what, key, Json.tree(result))) + "\n").getBytes(UTF_8),
                bytes -> Json.convert(Line.parse(new String(bytes, UTF_8)).result, type));
    }

    private static BlockResult block(byte[] bytes) {
        try (ObjectInputStream objects = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            objects.setObjectInputFilter(ONLY_BLOCK_RESULTS);
            return (BlockResult) objects.readObject();
        } catch (IOException | ClassNotFoundException | ClassCastException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
