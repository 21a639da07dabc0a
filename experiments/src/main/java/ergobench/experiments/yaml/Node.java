package ergobench.experiments.yaml;

import ergobench.experiments.text.Names;
import java.util.List;

/** A YAML value with aliases and merges resolved. Scalars stay text until a reader says what they are meant to be. */
sealed interface Node {
    FilePlace place();

    /** {@code path} is the keys that lead to a value, such as {@code methods.hybrid}. */
    record FilePlace(int line, int column, String path) {
        /** The keys under {@code parameters} are a formula's names, in which a and A are two. All others are matched loosely. */
        String formOfKey(String key) {
            String last = path.substring(path.lastIndexOf('.') + 1);
            return Names.canonical(last).equals("parameters") ? key : Names.canonical(key);
        }
    }

    /** {@code text} is empty where a key has no value. */
    record Scalar(FilePlace place, String text) implements Node {}

    /** A list. */
    record Sequence(FilePlace place, List<Node> items) implements Node {}

    /** Entries in the order of the file. */
    record Mapping(FilePlace place, List<Entry> entries) implements Node {}

    /** A key and its value. */
    record Entry(Scalar key, Node value) {}
}
