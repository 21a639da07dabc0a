package ergobench.experiments.load.parameter;

import ergobench.experiments.load.Keys;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartType;
import ergobench.experiments.text.Names;
import ergobench.experiments.yaml.Field;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A mapping in which the parameters of some parts stand beside keys of its own. Each key may have one owner. */
public final class SharedKeys {
    private final Field mapping;
    private final Function<String, Field> ownValue;
    private final List<String> ownKeys;
    private final Map<String, String> owners = new HashMap<>();
    private final Set<String> parameterKeys = new LinkedHashSet<>();
    private final Set<String> hints = new LinkedHashSet<>();
    private boolean complete = true;

    /** {@code ownValue} finds the value of an own key, which may be inherited from another mapping. */
    public SharedKeys(Field mapping, List<String> ownKeys, Function<String, Field> ownValue) {
        this.mapping = mapping;
        this.ownKeys = ownKeys;
        this.ownValue = ownValue;
    }

    public SharedKeys(Field mapping, List<String> ownKeys) {
        this(mapping, ownKeys, mapping::get);
    }

    /** A parameter that is left out but varied has the first of its values, so that a search needs no start. */
    public Field get(String key) {
        Field varied = ownKeys.contains("vary") && mapping.get("vary").isMapping()
                ? mapping.get("vary").get(key)
                : mapping.absent();
        if (mapping.get(key).isPresent() || varied.items().isEmpty()) {
            return mapping.get(key);
        }
        Field first = varied.items().get(0);
        return TunedValues.endsOf(first).stream().findFirst().orElse(first);
    }

    /** Lets a part's parameters stand here. */
    void admit(PartType<?> type) {
        parameterKeys.addAll(type.keys());
        if (!type.keys().isEmpty() || hints.isEmpty()) {
            hints.add(type.describeKeys());
        }
    }

    /** A part was named that is not known, so there is no telling which keys are wrong. */
    void admitAnything() {
        complete = false;
    }

    /** Gives a key to a part. False, after a complaint, if it is another's too and would have to serve both. */
    boolean claim(PartType<?> type, Declaration parameter) {
        String key = parameter.key();
        boolean own = Names.find(key, ownKeys).isPresent();
        String other = own ? "the study" : owners.putIfAbsent(Names.canonical(key), type.name());
        Field value = own ? ownValue.apply(key) : mapping.get(key);
        if (other == null || !(value.isPresent() || parameter.required())) {
            return true;
        }
        value.complain(Names.quote(key) + " is a parameter of " + type.name() + ", and also a key of " + other
                + ". Rename that parameter of the plug-in. " + String.join("; ", hints));
        return false;
    }

    /** Complains of every other key. One among {@code others} is known, but does not apply to {@code what}. */
    public void refuseTheRest(List<String> others, String what) {
        if (complete) {
            List<String> allowed = Stream.concat(parameterKeys.stream(), ownKeys.stream())
                    .distinct()
                    .toList();
            mapping.allowOnly(allowed, others, what, List.copyOf(hints));
        }
    }

    /** For a mapping whose part could not be told. If its name is missing, a misspelt key is the likely cause. */
    public void refuseUnknownKeys(Field name, List<String> keysOfAnyPart) {
        if (!name.isPresent()) {
            mapping.allowOnly(Keys.join(ownKeys, keysOfAnyPart));
        }
    }
}
