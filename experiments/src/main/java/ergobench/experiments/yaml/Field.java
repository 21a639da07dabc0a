package ergobench.experiments.yaml;

import static java.util.Objects.requireNonNull;

import ergobench.experiments.text.Names;
import ergobench.experiments.yaml.Node.Entry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place in a YAML file that may hold a value. Asking for the wrong kind of value notes a problem and gives a harmless
 * stand-in, so that reading goes on and finds the other mistakes too.
 */
public final class Field {
    private final @Nullable Node node;
    private final Node.FilePlace place;
    private final String key;
    private final Complaints problems;

    /** An absent field has the place of its parent. */
    Field(@Nullable Node node, Node.FilePlace place, String key, Complaints problems) {
        this.node = node;
        this.place = place;
        this.key = key;
        this.problems = problems;
    }

    public String key() {
        return key;
    }

    public boolean isPresent() {
        return node != null;
    }

    public boolean isMapping() {
        return node instanceof Node.Mapping;
    }

    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    /** Whether it is this word, however it is typed. */
    public boolean is(String word) {
        return node instanceof Node.Scalar scalar
                && Names.canonical(scalar.text()).equals(Names.canonical(word));
    }

    public void complain(String cause) {
        if (node == null) {
            problems.addOfAnAbsentKey(place, cause);
        } else {
            problems.add(place, cause);
        }
    }

    /** Complains at a key of this mapping and not at its value. The cause follows the key's name. */
    public void complainOfKey(String name, String cause) {
        entry(name)
                .ifPresent(entry -> problems.add(
                        entry.key().place(), Names.quote(entry.key().text()) + " " + cause));
    }

    public Field get(String name) {
        return entry(name)
                .map(entry -> child(entry.value(), name))
                .orElseGet(() -> new Field(null, place, name, problems));
    }

    /** For text from a file that this field names, whose mistakes are then told at this place. */
    public Field withText(String text) {
        return child(new Node.Scalar(place, text), key);
    }

    /** A field at this place with no value. */
    public Field absent() {
        return new Field(null, place, key, problems);
    }

    public Field or(Field other) {
        return isPresent() || !other.isPresent() ? this : other;
    }

    /** This field's keys, and those of {@code base} that it lacks, at every depth. */
    public Field over(Field base) {
        if (!(node instanceof Node.Mapping mine && base.node instanceof Node.Mapping theirs)) {
            return or(base);
        }
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : theirs.entries()) {
            Optional<Entry> own = counterpart(entry, base);
            entries.add(own.map(found -> new Entry(
                            found.key(), requireNonNull(child(found.value(), "").over(child(entry.value(), "")).node)))
                    .orElse(entry));
        }
        mine.entries().stream()
                .filter(entry -> base.counterpart(entry, this).isEmpty())
                .forEach(entries::add);
        return new Field(new Node.Mapping(place, entries), place, key, problems);
    }

    /** The entry here for one of another mapping. A formula's a and A are two coordinates, so an exact match is never taken away. */
    private Optional<Entry> counterpart(Entry wanted, Field other) {
        String name = wanted.key().text();
        return entry(name)
                .filter(found -> found.key().text().equals(name)
                        || other.rawEntries().stream()
                                .noneMatch(each ->
                                        each.key().text().equals(found.key().text())));
    }

    /** The values of a mapping whose keys the user chooses. */
    public List<Field> entries() {
        requireMapping();
        return rawEntries().stream()
                .map(entry -> child(entry.value(), entry.key().text()))
                .toList();
    }

    /** The items of a list. A lone value is a list of one, and an absent field an empty one. */
    public List<Field> items() {
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(item -> child(item, key)).toList();
        }
        return node == null ? List.of() : List.of(this);
    }

    public void allowOnly(List<String> keys) {
        allowOnly(keys, List.of(), "");
    }

    /** A key among {@code others} is known, but does not apply to {@code what}. */
    public void allowOnly(List<String> keys, List<String> others, String what) {
        allowOnly(keys, others, what, List.of());
    }

    /** {@code hints} are sentences that say which keys fit. */
    public void allowOnly(List<String> keys, List<String> others, String what, List<String> hints) {
        requireMapping();
        Map<String, Node.Scalar> seen = new HashMap<>();
        for (Entry entry : rawEntries()) {
            Node.Scalar name = entry.key();
            Node.Scalar earlier = seen.putIfAbsent(Names.canonical(name.text()), name);
            if (earlier != null) {
                problems.add(name.place(), twice(name, earlier));
            } else if (Names.find(name.text(), keys).isEmpty()) {
                String advice = adviceForKey(name.text(), keys);
                problems.add(
                        name.place(),
                        Names.find(name.text(), others).isPresent()
                                ? Names.quote(name.text()) + " does not apply to " + what + ". Remove it"
                                        + (hints.isEmpty() ? "" : ": " + String.join("; ", hints))
                                : "unknown key " + Names.quote(name.text()) + ". " + advice);
            }
        }
    }

    private static String adviceForKey(String name, List<String> keys) {
        if (name.matches("\\d+")) {
            return "Between braces a comma starts a new key: write decimals with a point.";
        }
        return name.contains(":") ? "Put a space after the colon." : Names.advice(name, keys);
    }

    /** Empty after a problem. */
    public String text() {
        if (node == null) {
            complain(Names.quote(key) + " is missing");
        } else if (!(node instanceof Node.Scalar scalar)) {
            complain("expected one value, but found " + (isList() ? "a list" : "keys with values"));
        } else if (scalar.text().isEmpty()) {
            complain("the value is missing");
        } else if (!Names.printable(scalar.text().replaceAll("\\s", " "))
                .equals(scalar.text().replaceAll("\\s", " "))) {
            complain("remove the control characters from " + Names.quote(scalar.text()));
        } else {
            return scalar.text().replaceAll("\\s+", " ");
        }
        return "";
    }

    public String text(String fallback) {
        return isPresent() ? text() : fallback;
    }

    /** Empty if the field is absent, and after a problem. */
    public Optional<String> optionalText() {
        String text = text("");
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    /** The one of {@code known} that is meant; empty after a problem. */
    public Optional<String> choice(String what, Collection<String> known) {
        if (node == null) {
            complain(Names.quote(key) + " is missing. " + Names.choices(known));
            return Optional.empty();
        }
        String text = text();
        Optional<String> found = Names.find(text, known);
        if (found.isEmpty() && !text.isEmpty()) {
            complain("unknown " + what + " " + Names.quote(text) + ". " + Names.advice(text, known));
        }
        return found;
    }

    /** False where it is absent. */
    public boolean flag() {
        return isPresent()
                && choice("truth value", List.of("true", "false", "yes", "no", "on", "off"))
                        .filter(List.of("true", "yes", "on")::contains)
                        .isPresent();
    }

    static String twice(Node.Scalar key, Node.Scalar earlier) {
        return Names.quote(key.text()) + " is given twice, first on line "
                + earlier.place().line() + ". Keep one";
    }

    private void requireMapping() {
        if (node != null && !isMapping()) {
            complain("expected keys with values here, as in {key: value}");
        }
    }

    private List<Entry> rawEntries() {
        return node instanceof Node.Mapping mapping ? mapping.entries() : List.of();
    }

    private Optional<Entry> entry(String name) {
        String wanted = place.formOfKey(name);
        return rawEntries().stream()
                .filter(entry -> entry.key().text().equals(name))
                .findFirst()
                .or(() -> rawEntries().stream()
                        .filter(entry -> place.formOfKey(entry.key().text()).equals(wanted))
                        .findFirst());
    }

    private Field child(Node value, String name) {
        return new Field(value, value.place(), name, problems);
    }
}
