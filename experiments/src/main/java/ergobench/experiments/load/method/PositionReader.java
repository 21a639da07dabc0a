package ergobench.experiments.load.method;

import ergobench.core.model.Coordinates;
import ergobench.core.model.Model;
import ergobench.experiments.text.Names;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Reads {@code start}, {@code start-y} and {@code scales}. */
final class PositionReader {
    private PositionReader() {}

    /** One number for all coordinates, or a mapping with one for each. */
    static List<Double> read(Field position, Optional<Model> target, Range range) {
        if (!position.isMapping()) {
            return List.of(range.read(position));
        }
        if (target.isEmpty()) {
            return List.of();
        }
        Coordinates coordinates = target.get().coordinates();
        if (coordinates instanceof Coordinates.Named named) {
            return readNamed(position, named.names(), range);
        }
        return readNumbered(position, coordinates, range);
    }

    /** A formula's a and A are two coordinates, so a key is matched loosely only where that leaves no doubt. */
    private static List<Double> readNamed(Field position, List<String> names, Range range) {
        Map<String, Double> given = new HashMap<>();
        for (Field entry : position.entries()) {
            Optional<String> name = Names.find(entry.key(), names);
            if (name.isEmpty()) {
                position.complainOfKey(entry.key(), "is no coordinate. " + Names.advice(entry.key(), names));
            } else if (given.put(name.get(), range.read(entry)) != null) {
                position.complainOfKey(entry.key(), "is given twice. Keep one");
            }
        }
        names.stream()
                .filter(name -> !given.containsKey(name))
                .forEach(name -> position.complain(Names.quote(name) + " is missing"));
        return names.stream().map(name -> given.getOrDefault(name, Double.NaN)).toList();
    }

    /** Such as {x: 0, x1: 3}, where x stands for the coordinates that are not given. */
    private static List<Double> readNumbered(Field position, Coordinates coordinates, Range range) {
        Map<Integer, Double> given = new HashMap<>();
        for (Field entry : position.entries()) {
            OptionalInt row = coordinates.rowOf(entry.key());
            if (row.isPresent()) {
                given.put(row.getAsInt(), range.read(entry));
            } else if (!entry.key().equalsIgnoreCase("x")) {
                position.complainOfKey(
                        entry.key(),
                        "is no coordinate. They are " + coordinates.describe() + ", and x stands for the rest");
            }
        }
        if (given.size() < coordinates.dimension() && !position.get("x").isPresent()) {
            position.complain("\"x\" is missing. It stands for the coordinates that are not named here");
        }
        double rest = range.read(position.get("x"), 0);
        return given.isEmpty()
                ? List.of(rest)
                : IntStream.range(0, coordinates.dimension())
                        .mapToObj(row -> given.getOrDefault(row, rest))
                        .toList();
    }
}
