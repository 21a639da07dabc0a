package ergobench.cli;

import ergobench.experiments.catalog.Catalog;
import ergobench.experiments.load.StudyLoader;
import ergobench.experiments.reference.ExactTable;
import ergobench.experiments.study.Study;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** For the project's own script, which stores what this prints. */
@Command(
        name = "hamiltonian-path",
        hidden = true,
        description = "Print the path that the study hamiltonian-limit tends to.")
final class HamiltonianPathCommand implements Callable<Integer> {
    private final Terminal terminal;

    HamiltonianPathCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Catalog catalog = Catalog.builtIn();
        Study study = new StudyLoader(catalog, false).builtIn("hamiltonian-limit");
        terminal.out().print(ExactTable.hamiltonianPath(study.methods().get(0), catalog));
        return Main.HOLDS;
    }
}
