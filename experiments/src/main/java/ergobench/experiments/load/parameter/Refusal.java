package ergobench.experiments.load.parameter;

import static java.util.Objects.requireNonNull;

import ergobench.core.model.ParameterException;
import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.part.Declaration;
import ergobench.experiments.part.PartSpec;
import ergobench.experiments.part.PartType;
import ergobench.experiments.part.Value;
import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.yaml.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the line of a study to blame when a part's constructor refuses its values. */
record Refusal(PartType<?> type, PartSpec spec, Catalog catalog) {
    /** {@code places} has the field of each parameter, and {@code name} is where the part is named. */
    void report(Throwable thrown, Field name, Map<String, Field> places) {
        if (thrown instanceof ParameterException refused
                && places.containsKey(refused.keys().get(0))) {
            Field place = requireNonNull(places.get(refused.keys().get(0)));
            for (String key : refused.keys().subList(1, refused.keys().size())) {
                place = place.get(key);
            }
            place.complain(String.valueOf(thrown.getMessage()));
            return;
        }
        String cause = type.codeDigest().isEmpty() || thrown instanceof InputException
                ? String.valueOf(thrown.getMessage())
                : type.name() + " refuses this: " + PlugIns.describe(thrown);
        culprit(String.valueOf(thrown.getMessage()), places).orElse(name).complain(cause);
    }

    /** The parameter whose default would have been accepted, or else one that the message mentions. */
    private Optional<Field> culprit(String message, Map<String, Field> places) {
        List<Declaration> given = type.parameters().stream()
                .filter(parameter -> places.containsKey(parameter.key())
                        && places.get(parameter.key()).isPresent())
                .toList();
        Stream<Declaration> mendedByDefault = given.stream().filter(this::isAcceptedWithout);
        Stream<Declaration> mentioned =
                given.stream().filter(parameter -> Names.canonical(message).contains(Names.canonical(parameter.key())));
        return Stream.concat(mendedByDefault, mentioned).findFirst().map(parameter -> places.get(parameter.key()));
    }

    private boolean isAcceptedWithout(Declaration parameter) {
        Map<String, Value> others = new TreeMap<>(spec.parameters());
        others.remove(parameter.key());
        try {
            type.make(new PartSpec(spec.name(), others), catalog);
            return true;
        } catch (RuntimeException | LinkageError | AssertionError stillRefused) {
            return false;
        }
    }
}
