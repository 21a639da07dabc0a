package ergobench.experiments.part;

import java.util.Collections;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A part as a study gives it: its name in the catalog, and the values of its parameters by their keys. */
public record PartSpec(String name, Map<String, Value> parameters) implements Value {
    public PartSpec {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    /** With its defaults. */
    public static PartSpec of(String name) {
        return new PartSpec(name, Map.of());
    }

    public PartSpec with(String key, Value value) {
        Map<String, Value> more = new TreeMap<>(parameters);
        more.put(key, value);
        return new PartSpec(name, more);
    }

    public PartSpec with(String key, double number) {
        return with(key, new Value.Real(number));
    }

    public boolean is(String partName) {
        return name.equals(partName);
    }

    /** Empty where the part has no numeric parameter of that name. */
    public OptionalDouble findNumber(String key) {
        Value value = parameters.get(key);
        return value == null ? OptionalDouble.empty() : value.asNumber();
    }

    public double number(String key) {
        return findNumber(key).orElseThrow(() -> new NoSuchElementException(name + " has no number " + key));
    }

    /** This part, and those that its parameters name. */
    public Stream<PartSpec> withInnerParts() {
        return Stream.concat(Stream.of(this), valuesOf(PartSpec.class).flatMap(PartSpec::withInnerParts));
    }

    /** The tables that the part, or a part within it, sums over. */
    public Stream<Value.Data> data() {
        return withInnerParts().flatMap(part -> part.valuesOf(Value.Data.class));
    }

    /** The files that the part, or a part within it, is given. */
    public Stream<Value.File> files() {
        return withInnerParts().flatMap(part -> part.valuesOf(Value.File.class));
    }

    private <V extends Value> Stream<V> valuesOf(Class<V> kind) {
        return parameters.values().stream().filter(kind::isInstance).map(kind::cast);
    }
}
