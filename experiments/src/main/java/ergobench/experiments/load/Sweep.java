package ergobench.experiments.load;

import ergobench.experiments.study.Method;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One choice of a value for each key of a method that holds a list. */
final class Sweep {
    private final Map<String, Field> chosen;
    private final List<Method.Swept> labels;

    private Sweep(Map<String, Field> chosen, List<Method.Swept> labels) {
        this.chosen = chosen;
        this.labels = labels;
    }

    /** Every combination, with the last key running fastest. None if there would be more than {@code most}. */
    static List<Sweep> expand(List<Field> fields, int most) {
        List<Sweep> sweeps = List.of(new Sweep(Map.of(), List.of()));
        for (Field field : fields.stream().filter(Field::isList).toList()) {
            List<Field> values = field.items();
            if (values.isEmpty() || (long) sweeps.size() * values.size() > most) {
                field.complain(
                        values.isEmpty()
                                ? "the list is empty"
                                : "the sweeps pass the limit of " + Limits.METHODS
                                        + " methods in a study. Split the study");
                return List.of();
            }
            sweeps = sweeps.stream()
                    .flatMap(sweep -> values.stream().map(sweep::with))
                    .toList();
        }
        return sweeps;
    }

    private Sweep with(Field value) {
        Map<String, Field> more = new HashMap<>(chosen);
        more.put(value.key(), value);
        String label = value.is("uniform") ? "uniform" : Numbers.brief(Range.ANY.read(value), 17);
        return new Sweep(
                more,
                Stream.concat(labels.stream(), Stream.of(new Method.Swept(value.key(), label)))
                        .toList());
    }

    /** The chosen value if the field is swept, and otherwise the field. */
    Field pick(Field field) {
        return chosen.getOrDefault(field.key(), field);
    }

    List<Method.Swept> labels() {
        return labels;
    }

    String name(String family) {
        return labels.isEmpty()
                ? family
                : labels.stream()
                        .map(each -> each.key() + "=" + each.value())
                        .collect(Collectors.joining(",", family + "[", "]"));
    }
}
