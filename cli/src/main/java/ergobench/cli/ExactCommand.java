package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.reference.ExactTable;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "exact",
        description = "Print a study's exact answers as a file of references.",
        footer = "  ergobench exact double-well")
final class ExactCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "STUDY", description = "A YAML file, or the name of a built-in study.")
    private String study = "";

    @Mixin
    private PlugInOption plugIns = new PlugInOption();

    ExactCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Catalog catalog = plugIns.catalog();
        terminal.print(
                terminal.out(),
                ExactTable.of(
                        new StudyLoader(catalog, false).load(study),
                        catalog,
                        refusal -> terminal.print(terminal.err(), refusal + "\n")));
        return Main.HOLDS;
    }
}
