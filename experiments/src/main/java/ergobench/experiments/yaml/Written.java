package ergobench.experiments.yaml;

import ergobench.experiments.yaml.Node.Place;
import java.util.List;

/**
 * A value as the file has it, before aliases are written out and merges are made. An alias is the very object that its
 * anchor names, so a value may occur many times, and even inside itself. Walk it with a limit, and do not compare,
 * hash or print it.
 */
sealed interface Written {
    /** What every standard tag starts with. A file abbreviates it as {@code !!}. */
    String STANDARD = "tag:yaml.org,2002:";

    Start start();

    /** Where a value starts, and its tag: the one in the file, or else the one that YAML implies. */
    record Start(int line, int column, String tag) {
        Place place(String path) {
            return new Place(line, column, path);
        }

        boolean hasStandardTag() {
            return tag.startsWith(STANDARD);
        }

        /** Nothing at all, {@code ~} or {@code null}. */
        boolean isNull() {
            return tag.equals(STANDARD + "null");
        }

        /** {@code <<} without quotes. */
        boolean isMerge() {
            return tag.equals(STANDARD + "merge");
        }
    }

    /** Text, with its quotes and escapes taken out. */
    record Scalar(Start start, String text) implements Written {}

    /** A list. */
    record Sequence(Start start, List<Written> items) implements Written {}

    /** Pairs in the order of the file. A key may occur twice. */
    record Mapping(Start start, List<Pair> pairs) implements Written {}

    /** YAML lets any value be a key. */
    record Pair(Written key, Written value) {}
}
