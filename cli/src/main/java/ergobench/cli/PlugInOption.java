package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --plugin} option. Code of the user's is loaded only from the command line, and never because a study names it. */
final class PlugInOption {
    @Option(
            names = "--plugin",
            paramLabel = "FILE",
            description = "A .java file, a jar, or a splitting such as BAOAB, for studies to name. May be repeated.")
    private List<String> arguments = new ArrayList<>();

    List<String> arguments() {
        return arguments;
    }

    Catalog catalog() {
        return PlugIns.load(arguments);
    }
}
