package ergobench.experiments.chains.reader;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The chains in one file, whatever its format.
 *
 * @param variables by their names, each with one array of draws for each chain
 * @param leftOut why each column that is of no use was left out, by its name
 * @param understood how the file was read, in sentences
 * @param spacing the step of the column that the user named for it
 */
public record ChainFile(
        Path path,
        Map<String, List<double[]>> variables,
        Map<String, String> leftOut,
        List<String> understood,
        OptionalDouble spacing) {}
