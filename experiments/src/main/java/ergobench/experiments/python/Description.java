package ergobench.experiments.python;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import ergobench.core.api.Order;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.FileCopies;
import ergobench.experiments.part.ParameterKind;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.Value;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Json;
import ergobench.experiments.text.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a Python file says of itself.
 *
 * @param function {@code sample}, {@code bind} or {@code energy_and_gradient}. A module that only helps another has none
 * @param sources the file, the user's modules that it imports, and the data that it read as it was loaded
 * @param flags those of its settings that are true, such as {@code exact}
 */
record Description(
        @Nullable String function,
        List<String> sources,
        List<Keyword> parameters,
        List<String> flags,
        @Nullable Integer fewestVariables,
        @Nullable Order order,
        @Nullable List<String> coordinates,
        @Nullable Integer dimension) {

    /** An argument of the function that a study can set. {@code fallback} is its default, as Python prints it. */
    record Keyword(
            String name,
            ParameterKind kind,
            boolean required,
            @Nullable String fallback) {
        String key() {
            return Names.dashed(name).replace('_', '-');
        }

        Declaration declaration() {
            Class<?> type = switch (kind) {
                case WHOLE -> long.class;
                case FLAG -> boolean.class;
                case TEXT -> String.class;
                case FILE -> Path.class;
                default -> double.class;
            };
            Optional<Value> value = Optional.ofNullable(fallback).map(text -> switch (kind) {
                case WHOLE -> new Value.Whole(Long.parseLong(text));
                case FLAG -> new Value.Flag(Boolean.parseBoolean(text));
                case TEXT -> new Value.Text(text);
                case FILE -> null;
                default -> new Value.Real(Double.parseDouble(text));
            });
            return new Declaration(key(), kind, type, required, value, Optional.empty());
        }
    }

    static Description parse(String json) {
        return Json.convert(Json.parse(json), Description.class);
    }

    /** The sources, and the files that its defaults name. */
    List<Path> files() {
        Stream<Path> defaults = parameters.stream()
                .filter(keyword -> keyword.kind == ParameterKind.FILE)
                .flatMap(keyword -> Stream.ofNullable(keyword.fallback))
                .map(Path::of)
                .filter(Files::isRegularFile);
        return Stream.concat(sources.stream().map(Path::of), defaults)
                .distinct()
                .toList();
    }

    /** The keyword arguments for the function. One that the spec leaves out has its default. */
    ObjectNode argumentsOf(PartSpec spec) {
        ObjectNode arguments = JsonNodeFactory.instance.objectNode();
        for (Keyword keyword : parameters) {
            Value value = spec.parameters().get(keyword.key());
            if (value instanceof Value.Real real) {
                arguments.put(keyword.name, real.number());
            } else if (value instanceof Value.Whole whole) {
                arguments.put(keyword.name, whole.number());
            } else if (value instanceof Value.Flag flag) {
                arguments.put(keyword.name, flag.on());
            } else if (value instanceof Value.Text text) {
                arguments.put(keyword.name, text.text());
            } else if (value instanceof Value.File file) {
                arguments.put(keyword.name, FileCopies.of(file).toString());
            } else if (keyword.required) {
                throw new InputException(
                        spec.name() + " has no default for its parameter " + Names.quote(keyword.key()));
            }
        }
        return arguments;
    }
}
