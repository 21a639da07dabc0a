package ergobench.experiments.yaml;

import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.yaml.Node.Entry;
import ergobench.experiments.yaml.Node.FilePlace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Turns text into {@link Node}s: it writes out the aliases of what {@link DocumentReader} has read, and makes the merges.
 * No tag can make it build an object.
 */
public final class YamlParser {
    private static final int MOST_VALUES = 100_000;
    private static final int LONGEST_KEY = 200;

    private final Complaints problems;
    private int values;

    private YamlParser(Complaints problems) {
        this.problems = problems;
    }

    /** Throws at once where the text is not YAML. Lesser mistakes are added to {@code problems}. */
    public static Field parse(String text, Complaints problems) {
        try {
            Node root = new YamlParser(problems).expand(DocumentReader.read(text), "", 0);
            if (!(root instanceof Node.Mapping)) {
                throw new Mistake(root.place(), "expected keys with values, such as \"replicas: 1000\"");
            }
            return new Field(root, root.place(), "", problems);
        } catch (Mistake mistake) {
            mistake.addTo(problems);
            throw problems.exception();
        }
    }

    private Node expand(Written value, String path, int depth) throws Mistake {
        FilePlace place = value.start().place(path);
        if (++values > MOST_VALUES || depth > DocumentReader.DEEPEST) {
            throw new Mistake(
                    place,
                    "with its aliases written out, the file passes the limit of " + Numbers.count(MOST_VALUES)
                            + " values or " + DocumentReader.DEEPEST + " levels");
        }
        if (!value.start().hasStandardTag()) {
            problems.add(
                    place,
                    "tags such as " + Names.quote(value.start().tag())
                            + " have no meaning here. Remove it, or put the text in quotes");
        }
        if (value instanceof Written.RawSequence sequence) {
            return new Node.Sequence(place, items(sequence, path, depth));
        }
        if (value instanceof Written.RawMapping mapping) {
            return new Node.Mapping(place, entries(mapping, path, depth));
        }
        return new Node.Scalar(place, ((Written.RawScalar) value).text().strip());
    }

    private List<Node> items(Written.RawSequence sequence, String path, int depth) throws Mistake {
        List<Node> items = new ArrayList<>();
        for (Written item : sequence.items()) {
            items.add(expand(item, path + "[" + (items.size() + 1) + "]", depth + 1));
        }
        return List.copyOf(items);
    }

    private List<Entry> entries(Written.RawMapping mapping, String path, int depth) throws Mistake {
        Map<String, Entry> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (Written.Pair pair : mapping.pairs()) {
            if (pair.key().start().isMerge()) {
                Node value = expand(pair.value(), path, depth + 1);
                merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
            } else if (expand(pair.key(), path, depth + 1) instanceof Node.Scalar key
                    && key.text().length() <= LONGEST_KEY) {
                Node value = expand(pair.value(), path.isEmpty() ? key.text() : path + "." + key.text(), depth + 1);
                Entry earlier = entries.putIfAbsent(key.text(), new Entry(key, value));
                if (earlier != null) {
                    problems.add(key.place(), Field.twice(key, earlier.key()));
                }
            } else {
                problems.add(
                        pair.key().start().place(path),
                        "a key must be plain text of at most " + LONGEST_KEY + " characters");
            }
        }
        merged.forEach(source -> merge(source, entries));
        return List.copyOf(entries.values());
    }

    /** Adds the keys that {@code entries} lacks, in any spelling. */
    private void merge(Node source, Map<String, Entry> entries) {
        if (source instanceof Node.Mapping defaults) {
            Set<String> present =
                    entries.keySet().stream().map(source.place()::formOfKey).collect(Collectors.toSet());
            defaults.entries().stream()
                    .filter(entry -> !present.contains(
                            source.place().formOfKey(entry.key().text())))
                    .forEach(entry -> entries.put(entry.key().text(), entry));
        } else {
            problems.add(source.place(), "<< must be followed by an alias of keys with values");
        }
    }
}
