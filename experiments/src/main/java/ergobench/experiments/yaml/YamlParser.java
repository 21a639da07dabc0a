package ergobench.experiments.yaml;

import ergobench.experiments.text.InputException;
import ergobench.experiments.text.Names;
import ergobench.experiments.text.Numbers;
import ergobench.experiments.yaml.Node.Entry;
import ergobench.experiments.yaml.Node.Place;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/** Turns text into {@link Node}s. It only composes: no tag can make it build an object. */
public final class YamlParser {
    private static final int DEEPEST = 32;
    private static final int MOST_ALIASES = 1000;
    private static final int MOST_VALUES = 100_000;
    private static final int LONGEST_KEY = 200;
    private static final Place TOP = new Place(1, 1, "");

    private final Problems problems;
    private int values;

    private YamlParser(Problems problems) {
        this.problems = problems;
    }

    /** Throws at once where the text is not YAML. Lesser mistakes are added to {@code problems}. */
    public static Field parse(String text, Problems problems) {
        YamlParser parser = new YamlParser(problems);
        Node root = parser.convert(parser.compose(text), "", 0);
        if (!(root instanceof Node.Mapping)) {
            throw parser.fatal(root.place(), "expected keys with values, such as \"replicas: 1000\"");
        }
        return new Field(root, root.place(), "", problems);
    }

    private org.yaml.snakeyaml.nodes.Node compose(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(DEEPEST);
        options.setMaxAliasesForCollections(MOST_ALIASES);
        List<org.yaml.snakeyaml.nodes.Node> documents = new ArrayList<>();
        try {
            // A no-break space, pasted from a web page, looks like any other.
            for (org.yaml.snakeyaml.nodes.Node document :
                    new Yaml(options).composeAll(new StringReader(text.replace('\u00A0', ' ')))) {
                if (!document.getTag().equals(Tag.NULL)) {
                    documents.add(document);
                }
                if (documents.size() > 1) {
                    throw fatal(
                            place(document.getStartMark(), ""),
                            "a second document starts here. Keep one study in a file");
                }
            }
        } catch (MarkedYAMLException e) {
            throw fatal(e.getProblemMark() == null ? TOP : place(e.getProblemMark(), ""), explain(e));
        } catch (ReaderException e) {
            int line = 1
                    + (int) text.chars()
                            .limit(Math.max(0, text.indexOf(e.getCodePoint())))
                            .filter(c -> c == '\n')
                            .count();
            throw fatal(
                    new Place(line, 1, ""),
                    String.format(Locale.ROOT, "remove the control character U+%04X", e.getCodePoint()));
        } catch (YAMLException | IllegalArgumentException e) {
            throw fatal(
                    TOP, e.getMessage() + ". The limits are " + DEEPEST + " levels and " + MOST_ALIASES + " aliases");
        }
        if (documents.isEmpty()) {
            throw fatal(TOP, "the file is empty");
        }
        return documents.get(0);
    }

    private static String explain(MarkedYAMLException e) {
        String problem = String.valueOf(e.getProblem());
        if (problem.contains("TAB")) {
            return "a tab is not allowed here. Indent with spaces";
        }
        String context = e.getContext() == null || e.getContextMark() == null
                ? ""
                : ", " + e.getContext() + " from line " + (e.getContextMark().getLine() + 1);
        return "not valid YAML: " + problem + context
                + ". Check the indentation and brackets, and put text that has \": \" in quotes";
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, String path, int depth) {
        Place place = place(node.getStartMark(), path);
        if (++values > MOST_VALUES || depth > DEEPEST) {
            throw fatal(
                    place,
                    "with its aliases written out, the file passes the limit of " + Numbers.count(MOST_VALUES)
                            + " values or " + DEEPEST + " levels");
        }
        if (!node.getTag().startsWith(Tag.PREFIX)) {
            problems.add(
                    place,
                    "tags such as " + Names.quote(node.getTag().getValue())
                            + " have no meaning here. Remove it, or put the text in quotes");
        }
        if (node instanceof SequenceNode sequence) {
            List<org.yaml.snakeyaml.nodes.Node> items = sequence.getValue();
            return new Node.Sequence(
                    place,
                    IntStream.range(0, items.size())
                            .mapToObj(i -> convert(items.get(i), path + "[" + (i + 1) + "]", depth + 1))
                            .toList());
        }
        if (node instanceof MappingNode mapping) {
            return new Node.Mapping(place, entries(mapping, path, depth));
        }
        return new Node.Scalar(place, ((ScalarNode) node).getValue().strip());
    }

    private List<Entry> entries(MappingNode mapping, String path, int depth) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (NodeTuple tuple : mapping.getValue()) {
            if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
                Node value = convert(tuple.getValueNode(), path, depth + 1);
                merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
            } else if (convert(tuple.getKeyNode(), path, depth + 1) instanceof Node.Scalar key
                    && key.text().length() <= LONGEST_KEY) {
                Node value =
                        convert(tuple.getValueNode(), path.isEmpty() ? key.text() : path + "." + key.text(), depth + 1);
                Entry earlier = entries.putIfAbsent(key.text(), new Entry(key, value));
                if (earlier != null) {
                    problems.add(key.place(), Field.twice(key, earlier.key()));
                }
            } else {
                problems.add(
                        place(tuple.getKeyNode().getStartMark(), path),
                        "a key must be plain text of at most " + LONGEST_KEY + " characters");
            }
        }
        for (Node source : merged) {
            if (source instanceof Node.Mapping defaults) {
                Set<String> present =
                        entries.keySet().stream().map(Names::canonical).collect(Collectors.toSet());
                defaults.entries().stream()
                        .filter(entry ->
                                !present.contains(Names.canonical(entry.key().text())))
                        .forEach(entry -> entries.put(entry.key().text(), entry));
            } else {
                problems.add(source.place(), "<< must be followed by an alias of keys with values");
            }
        }
        return List.copyOf(entries.values());
    }

    private static Place place(Mark mark, String path) {
        return new Place(mark.getLine() + 1, mark.getColumn() + 1, path);
    }

    private InputException fatal(Place place, String cause) {
        problems.add(place, cause);
        return problems.exception();
    }
}
