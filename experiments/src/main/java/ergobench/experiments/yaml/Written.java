package ergobench.experiments.yaml;

import ergobench.experiments.yaml.Node.FilePlace;
import java.util.List;

/**
 * A value as the file has it, before aliases are written out and merges are made. An alias is the very object that its
 * anchor names, so a value may occur many times, and even inside itself. Walk it with a limit, and do not compare,
 * hash or print it.
 */
sealed interface Written {
    /** What every standard tag starts with. A file abbreviates it as {@code !!}. */
    String STANDARD = "tag:yaml.org,2002:";

    Opening start();

    /** Where a value starts, and its tag: the one in the file, or else the one that YAML implies. */
    record Opening(int line, int column, String tag) {
        FilePlace place(String path) {
            return new FilePlace(line, column, path);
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
    record RawScalar(Opening start, String text) implements Written {}

    /** A list. */
    record RawSequence(Opening start, List<Written> items) implements Written {}

    /** Pairs in the order of the file. A key may occur twice. */
    record RawMapping(Opening start, List<Pair> pairs) implements Written {}

    /** YAML lets any value be a key. */
    record Pair(Written key, Written value) {}
}
