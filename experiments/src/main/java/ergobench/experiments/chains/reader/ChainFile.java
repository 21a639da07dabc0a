package ergobench.experiments.chains.reader;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The chains in one file, whatever its format.
 *
 * @param variables by their names, each with one array of draws for each chain
 * @param leftOut why each column that is of no use was left out, by its name
 * @param understood how the file was read, in sentences
 * @param spacing the step of the column that the user named for it
 * @param divergent for each chain, 1 at each draw that diverged and 0 at the others, if the file tells
 */
public record ChainFile(
        Path path,
        Map<String, List<double[]>> variables,
        Map<String, String> leftOut,
        List<String> understood,
        OptionalDouble spacing,
        Optional<List<double[]>> divergent) {
    public static final String NO_ROOM =
            "the draws do not fit in Java's memory. Choose variables with --variable, or raise -Xmx in JAVA_OPTS";

    /** A draw is held as it was read, then in its chain, then in a sorted copy. */
    private static final long BYTES_FOR_A_DRAW = 20;

    /** The most draws of so many variables that fit in Java's memory. */
    public static int roomFor(long variables) {
        return (int)
                Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / (BYTES_FOR_A_DRAW * variables + 8));
    }
}
