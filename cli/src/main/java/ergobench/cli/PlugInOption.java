package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --plugin} option: the only way by which code of the user's is loaded. */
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
