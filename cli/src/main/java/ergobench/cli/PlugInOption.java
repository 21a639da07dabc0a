package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.catalog.PlugIns;
import ergobench.experiments.results.OutputFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --plugin} option. Code of the user's is loaded only from the command line, and never because a study names it. */
final class PlugInOption {
    @Option(
            names = "--plugin",
            paramLabel = "FILE",
            description =
                    "A .java or .py file, a jar, a pattern for such files, or a splitting such as BAOAB, for studies to name. May be repeated.")
    private List<String> arguments = new ArrayList<>();

    List<String> arguments(Terminal terminal) {
        return terminal.expand(arguments);
    }

    /** The program cannot see all that a plug-in reads, so a run that may reuse its work says so. */
    static void warnOfReuse(Path folder, Collection<String> plugIns, Terminal terminal) {
        if (!plugIns.isEmpty() && OutputFolder.holdsEarlierWork(folder)) {
            terminal.warn(
                    "Earlier work in " + folder + " is reused where the code and the parameters of "
                            + String.join(", ", plugIns)
                            + " are the same. If a plug-in reads anything else, such as a file that is no parameter, give --fresh.");
        }
    }

    Catalog catalog(Terminal terminal) {
        return PlugIns.load(arguments(terminal));
    }
}
