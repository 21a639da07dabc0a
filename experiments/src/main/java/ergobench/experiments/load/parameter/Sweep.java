package ergobench.experiments.load.parameter;

import ergobench.experiments.study.Method;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.yaml.Field;
import ergobench.experiments.yaml.Range;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * One point of a sweep: a choice of one value from each list that a reader comes upon. The reader is run once for each
 * point, so whatever it reads through {@link #pick} can be swept.
 */
public final class Sweep {
    /** Ends a sweep whose mistake has been noted. */
    private static final class Abandoned extends RuntimeException {}

    private final List<Integer> positions;
    private final int room;
    private final String limit;
    private final List<Field> lists = new ArrayList<>();
    private final List<Method.Swept> labels = new ArrayList<>();
    private long points = 1;

    private Sweep(List<Integer> positions, int room, String limit) {
        this.positions = new ArrayList<>(positions);
        this.room = room;
        this.limit = limit;
    }

    /**
     * Reads every point, with the list that is met last running fastest. There are none if a list is empty, or if there
     * would be more than {@code room}; {@code limit} then says what was passed.
     */
    public static <T> List<T> expand(int room, String limit, Function<Sweep, Optional<T>> reader) {
        List<T> all = new ArrayList<>();
        try {
            Optional<Sweep> point = Optional.of(new Sweep(List.of(), room, limit));
            for (int count = 1; point.isPresent(); count++) {
                Sweep sweep = point.get();
                reader.apply(sweep).ifPresent(all::add);
                if (count > room && !sweep.lists.isEmpty()) {
                    throw sweep.tooLarge(sweep.lists.get(0));
                }
                point = sweep.next();
            }
        } catch (Abandoned noted) {
            return List.of();
        }
        return all;
    }

    /** The chosen value if the field is a list, and otherwise the field. A reader picks each field once. */
    public Field pick(Field field) {
        return pick(field, Sweep::label);
    }

    /** For text, in which 1.10 and 1.1 are two values. */
    Field pickText(Field field) {
        return pick(field, Field::text);
    }

    private Field pick(Field field, Function<Field, String> label) {
        if (!field.isList()) {
            return field;
        }
        List<Field> values = field.items();
        if (values.isEmpty()) {
            field.complain("the list is empty");
            throw new Abandoned();
        }
        points *= values.size();
        if (points > room) {
            throw tooLarge(field);
        }
        if (labels.stream().anyMatch(earlier -> earlier.key().equals(field.key()))) {
            field.complain("another " + Names.quote(field.key())
                    + " is swept too, and the methods' names could not tell them apart. Rename one");
        }
        if (positions.size() == lists.size()) {
            positions.add(0);
            Set<String> seen = new HashSet<>();
            values.stream()
                    .filter(value -> !seen.add(label.apply(value)))
                    .forEach(value -> value.complain(
                            label.apply(value) + " stands twice in the list. Remove the repeated value"));
        }
        Field value = values.get(positions.get(lists.size()));
        lists.add(field);
        labels.add(new Method.Swept(field.key(), label.apply(value)));

        return value;
    }

    public List<Method.Swept> labels() {
        return List.copyOf(labels);
    }

    public String name(String family) {
        return Method.Swept.name(family, labels);
    }

    private static String label(Field value) {
        if (value.is("uniform")) {
            return "uniform";
        }
        // A whole number of 16 digits or more may not fit a double.
        boolean fitsADouble = Range.isNumber(value.text()) && !value.text().matches("-?\\d{16,}");
        return fitsADouble ? Numbers.brief(Range.ANY.read(value), 17) : value.text();
    }

    private Abandoned tooLarge(Field list) {
        list.complain("the sweeps pass the limit of " + limit);
        return new Abandoned();
    }

    private Optional<Sweep> next() {
        for (int last = lists.size() - 1; last >= 0; last--) {
            if (positions.get(last) + 1 < lists.get(last).items().size()) {
                List<Integer> advanced = new ArrayList<>(positions.subList(0, last));
                advanced.add(positions.get(last) + 1);
                return Optional.of(new Sweep(advanced, room, limit));
            }
        }
        return Optional.empty();
    }
}
